package id.kokoh.sni1726;

import id.kokoh.check.Remarks;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Building;
import id.kokoh.model.ByDirection;
import id.kokoh.model.Choice;
import id.kokoh.model.Direction;
import id.kokoh.model.Edition;
import id.kokoh.model.LateralSystem;
import id.kokoh.model.Problems;
import id.kokoh.model.Seismic;
import java.util.Optional;

/**
 * All that an edition fixes before any analysis.
 *
 * @param category absent in 2002, which has none
 */
public record DesignBasis(
    Edition edition,
    Seismic seismic,
    Seismicity seismicity,
    Importance importance,
    Optional<DesignCategory> category,
    ByDirection<SystemFactors> systems) {
  /**
   * Reads the basis off a building.
   *
   * @throws BadInputException if the building lacks what the edition needs
   */
  public static DesignBasis of(Building building, Edition edition, Remarks remarks) {
    Problems problems = new Problems();
    if (building.site().isEmpty()) {
      problems.add(
          building.origin(),
          "`site` is missing: the site class, and the hazard for " + edition.year());
    }
    if (building.seismic().isEmpty()) {
      problems.add(building.origin(), "`seismic` is missing: the risk category and the system");
    }
    problems.throwIfAny();
    Seismic seismic = building.seismic().orElseThrow();
    if (edition == Edition.SNI_2002
        && !seismic.system().stream()
            .allMatch(system -> !system.isCantilever() && system != LateralSystem.INTERACTIVE)) {
      throw new BadInputException(
          seismic.origin(),
          "Kokoh has no factors of 2002 for cantilever columns or the interactive system");
    }
    Seismicity seismicity =
        Seismicity.of(
            building.site().orElseThrow(),
            edition,
            seismic.chooses(Choice.RISING_SPECTRUM_2002),
            remarks);
    Importance importance = Importance.of(seismic, edition, remarks);
    Optional<DesignCategory> category =
        edition == Edition.SNI_2002
            ? Optional.empty()
            : Optional.of(DesignCategory.of(seismicity.spectrum(), importance.risk()));
    return new DesignBasis(
        edition,
        seismic,
        seismicity,
        importance,
        category,
        ByDirection.of(d -> SystemFactors.of(seismic.system().get(d), edition)));
  }

  public Spectrum spectrum() {
    return seismicity.spectrum();
  }

  public boolean is2002() {
    return edition == Edition.SNI_2002;
  }

  /** Never true in 2002. */
  public boolean categoryAtLeast(DesignCategory least) {
    return category.filter(c -> c.atLeast(least)).isPresent();
  }

  /** What turns an elastic drift into a design drift: Cd/Ie, or 0.7 R in 2002. */
  public double driftFactor(Direction direction) {
    return systems.get(direction).cd() / (is2002() ? 1 : importance.factor());
  }

  /** The inputs of the base shear in a direction. */
  public ShearRule shearRule(Direction direction) {
    return new ShearRule(
        spectrum(),
        importance.factor(),
        systems.get(direction),
        edition,
        seismic.chooses(Choice.PERIOD_BELOW_TA));
  }
}
