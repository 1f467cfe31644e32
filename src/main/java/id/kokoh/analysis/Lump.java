package id.kokoh.analysis;

import id.kokoh.model.Xy;

/** A weight spread over a plan: its sum, and its first and polar moments about the origin. */
public record Lump(double weight, Xy moment, double polarAboutOrigin) {
  static final Lump NOTHING = new Lump(0, new Xy(0, 0), 0);

  /** A weight with its centre, and its own polar moment about that centre. */
  static Lump of(double weight, Xy centre, double polar) {
    return new Lump(weight, centre.times(weight), polar + weight * centre.dot(centre));
  }

  Lump plus(Lump other) {
    return new Lump(
        weight + other.weight,
        moment.plus(other.moment),
        polarAboutOrigin + other.polarAboutOrigin);
  }

  /** Defined only when there is weight. */
  public Xy centre() {
    return moment.times(1 / weight);
  }

  /** The square of the radius of gyration about the centre. */
  public double gyration() {
    return Math.max(0, polarAboutOrigin / weight - centre().dot(centre()));
  }
}
