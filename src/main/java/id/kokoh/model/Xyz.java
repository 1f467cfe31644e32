package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

/** A point or a vector in space, z upwards. */
public record Xyz(double x, double y, double z) implements Comparable<Xyz> {
  public static final Xyz UP = new Xyz(0, 0, 1);
  private static final double SAME = 1e-6;

  public Xyz {
    checkArgument(
        Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z),
        "coordinates must be finite");
  }

  public Xyz plus(Xyz other) {
    return new Xyz(x + other.x, y + other.y, z + other.z);
  }

  public Xyz minus(Xyz other) {
    return new Xyz(x - other.x, y - other.y, z - other.z);
  }

  public Xyz times(double factor) {
    return new Xyz(x * factor, y * factor, z * factor);
  }

  public double dot(Xyz other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Xyz cross(Xyz other) {
    return new Xyz(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distance(Xyz other) {
    return minus(other).length();
  }

  public Xyz unit() {
    return times(1 / length());
  }

  public Xyz towards(Xyz other, double fraction) {
    return plus(other.minus(this).times(fraction));
  }

  public Xy plan() {
    return new Xy(x, y);
  }

  /** The shortest distance to the straight piece between two points. */
  public double distanceToSegment(Xyz start, Xyz end) {
    double sx = end.x - start.x;
    double sy = end.y - start.y;
    double sz = end.z - start.z;
    double dx = x - start.x;
    double dy = y - start.y;
    double dz = z - start.z;
    double t =
        Math.max(0, Math.min(1, (dx * sx + dy * sy + dz * sz) / (sx * sx + sy * sy + sz * sz)));
    return new Xyz(dx - t * sx, dy - t * sy, dz - t * sz).length();
  }

  /** Orders by z, then x, then y, to the micrometre, so that rounding cannot decide. */
  @Override
  public int compareTo(Xyz other) {
    int order = compare(z, other.z);
    order = order != 0 ? order : compare(x, other.x);
    return order != 0 ? order : compare(y, other.y);
  }

  private static int compare(double first, double second) {
    return Long.compare(Math.round(first / SAME), Math.round(second / SAME));
  }
}
