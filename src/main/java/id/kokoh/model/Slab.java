package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;

/**
 * A slab at a level. Where it overlaps an earlier one, it takes its place.
 *
 * @param thickness mm
 * @param unitWeight kN/m³
 * @param concrete the one that it names, or else the model's only one
 * @param imposed kN/m², on top of the slab's own weight
 * @param span the unit vector along which a one-way slab spans
 */
public record Slab(
    String name,
    int level,
    Region region,
    double thickness,
    double unitWeight,
    Optional<Concrete> concrete,
    Loads imposed,
    Optional<Xy> span,
    SlabBars bars,
    Action action,
    Optional<Joists> joists,
    ListItem item,
    Origin origin) {

  /** How it carries its load. */
  public enum Model {
    /** To its beams, by tributary areas. */
    MEMBRANE,
    /** By bending. */
    SHELL,
    /** As a membrane, but it is no solid slab, and is not checked as one. */
    DECK
  }

  /**
   * What it does in the analysis.
   *
   * @param subgrade the modulus of the soil under a shell, kN/m³; 0 where there is none
   * @param fixedEdges whether its supports are stated to clamp it
   */
  public record Action(Model model, ShellStiffness stiffness, double subgrade, boolean fixedEdges) {
    public Action {
      checkArgument(model == Model.SHELL || subgrade == 0, "`subgrade` needs `model: shell`");
    }
  }

  public Slab {
    checkArgument(level >= 0 && thickness >= 0 && unitWeight >= 0, "impossible slab");
    checkArgument(
        action.model != Model.SHELL || (thickness > 0 && span.isEmpty()),
        "a shell has a thickness, and spans both ways");
    checkArgument(
        joists.stream()
            .allMatch(
                ribs ->
                    action.model == Model.MEMBRANE && thickness > 0 && ribs.depth() > thickness),
        "joists lie under a topping that is no shell, and their depth includes it");
    checkArgument(bars.rib().isEmpty() || joists.isPresent(), "`rib-bars` needs `joists`");
  }

  /** All that the slab carries, its own weight included, kN/m². */
  public Loads loads() {
    return imposed.plusOwn(ownWeight());
  }

  /** With its joists, kN/m². */
  public double ownWeight() {
    return unitWeight
        * (thickness / 1000
            + joists
                .map(
                    ribs ->
                        (span.isPresent() ? 1000 : 2000) * ribs.area(thickness) / ribs.spacing())
                .orElse(0.0));
  }

  public boolean isShell() {
    return action.model == Model.SHELL;
  }

  public Slab plus(Loads more) {
    return new Slab(
        name,
        level,
        region,
        thickness,
        unitWeight,
        concrete,
        imposed.plus(more),
        span,
        bars,
        action,
        joists,
        item,
        origin);
  }
}
