package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

/** A point or a vector in a plane. */
public record Xy(double x, double y) {
  public Xy {
    checkArgument(Double.isFinite(x) && Double.isFinite(y), "coordinates must be finite");
  }

  public Xy plus(Xy other) {
    return new Xy(x + other.x, y + other.y);
  }

  public Xy minus(Xy other) {
    return new Xy(x - other.x, y - other.y);
  }

  public Xy times(double factor) {
    return new Xy(x * factor, y * factor);
  }

  public double dot(Xy other) {
    return x * other.x + y * other.y;
  }

  public double cross(Xy other) {
    return x * other.y - y * other.x;
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distance(Xy other) {
    return minus(other).length();
  }

  public Xy unit() {
    return times(1 / length());
  }

  /** This vector turned a quarter turn anticlockwise. */
  public Xy left() {
    return new Xy(-y, x);
  }

  public Xy towards(Xy other, double fraction) {
    return plus(other.minus(this).times(fraction));
  }

  public double along(Direction direction) {
    return direction == Direction.X ? x : y;
  }

  public Xyz at(double z) {
    return new Xyz(x, y, z);
  }
}
