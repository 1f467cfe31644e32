package id.kokoh.foundation;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableIntArray;
import id.kokoh.model.ConeLog;
import id.kokoh.model.Items;
import id.kokoh.model.Phrase;
import id.kokoh.model.Physics;
import id.kokoh.model.Soil;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Turns a sondir log into layers, by correlations that the results name.
 *
 * @param clay whether all of it is clay, or all sand; if absent, the friction ratio decides
 * @param coneFactor qc over cu
 */
public record ConeLayers(
    Optional<Boolean> clay, double weight, double coneFactor, Friction friction) {
  /** 1 kg/cm², in kPa. */
  public static final double UNIT = 10 * Physics.G;

  /** Begemann: clays have a friction ratio above this. */
  private static final double CLAYEY = 0.025;

  /** A log that ends at this qc has met hard ground, kg/cm². */
  private static final double REFUSAL = 150;

  /** A layer's readings lie between two of these, kg/cm². */
  private static final ImmutableIntArray BANDS = ImmutableIntArray.of(5, 10, 20, 40, 80, 150);

  /** φ = √(a N) + b. */
  public enum Friction {
    PECK("Peck", 12, 15),
    MEYERHOF("Meyerhof", 12, 20),
    DUNHAM("Dunham", 12, 25),
    OHSAKI("Ohsaki", 20, 15);

    private final String author;
    private final double a;
    private final double b;

    Friction(String author, double a, double b) {
      this.author = author;
      this.a = a;
      this.b = b;
    }

    double of(double blows) {
      return Math.min(45, Math.sqrt(a * blows) + b);
    }
  }

  /**
   * A reading with no friction is of the soil above it. Throws IllegalArgumentException if nothing
   * tells clay from sand.
   */
  public ImmutableList<Soil.Layer> of(ConeLog log) {
    boolean last =
        clay.or(
                () ->
                    log.readings().stream()
                        .flatMap(reading -> isClay(reading).stream())
                        .findFirst())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the log has no friction to tell clay from sand; give `type`"));
    ImmutableList.Builder<Soil.Layer> layers = ImmutableList.builder();
    double top = 0;
    double reached = 0;
    double sum = 0;
    long band = -1;
    for (ConeLog.Reading reading : log.readings()) {
      boolean own = clay.or(() -> isClay(reading)).orElse(last);
      long ownBand =
          BANDS.stream().filter(edge -> reading.cone() > edge * UNIT * (1 + 1e-9)).count();
      if (reached > 0 && (own != last || ownBand != band)) {
        layers.add(layer(top, reached, sum / (reached - top), last));
        top = reached;
        sum = 0;
      }
      sum += reading.cone() * (reading.depth() - reached);
      reached = reading.depth();
      last = own;
      band = ownBand;
    }
    return layers.add(layer(top, reached, sum / (reached - top), last)).build();
  }

  private static Optional<Boolean> isClay(ConeLog.Reading reading) {
    return reading.sleeve().stream()
        .mapToObj(sleeve -> sleeve >= CLAYEY * reading.cone())
        .findAny();
  }

  private Soil.Layer layer(double top, double bottom, double qc, boolean cohesive) {
    return new Soil.Layer(
        top,
        bottom,
        weight,
        cohesive ? qc / coneFactor : 0,
        cohesive ? 0 : friction.of(qc / UNIT / 4),
        OptionalDouble.of(qc),
        OptionalDouble.of(Math.max(1, (cohesive ? 3 : 2.5) * qc)),
        cohesive ? 0.4 : 0.3,
        OptionalDouble.empty(),
        cohesive ? OptionalDouble.of(Math.max(1, 2 * qc)) : OptionalDouble.empty());
  }

  /** Infinite where the log ends in hard ground. */
  public static double explored(ConeLog log) {
    ConeLog.Reading last = Items.last(log.readings());
    return last.cone() >= REFUSAL * UNIT ? Double.POSITIVE_INFINITY : last.depth();
  }

  public Phrase correlations() {
    return Phrase.of(
        "The soil is from a cone log. {} Clay has cu = qc/{}, E = 3 qc (Bowles) and 1/mv = 2 qc"
            + " (Sanglerat). Sand has N = qc/4, φ = √({} N) + {} ({}) and E = 2.5 qc"
            + " (Schmertmann).",
        Phrase.of(
            clay.isPresent()
                ? "Its type is stated."
                : "A friction ratio from 2.5 % is clay (Begemann)."),
        coneFactor,
        friction.a,
        friction.b,
        friction.author);
  }
}
