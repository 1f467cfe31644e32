package id.kokoh.analysis;

import id.kokoh.model.Xy;

/** The function gradient · p + constant over a plan. As a bound, it keeps what is not positive. */
public record Linear(Xy gradient, double constant) {
  /** Zero at a point, rising along a vector. */
  public static Linear through(Xy point, Xy gradient) {
    return new Linear(gradient, -gradient.dot(point));
  }

  public double at(Xy point) {
    return gradient.dot(point) + constant;
  }

  public Linear plus(Linear other) {
    return new Linear(gradient.plus(other.gradient), constant + other.constant);
  }

  public Linear plus(double value) {
    return new Linear(gradient, constant + value);
  }

  public Linear minus(Linear other) {
    return plus(other.times(-1));
  }

  public Linear times(double factor) {
    return new Linear(gradient.times(factor), constant * factor);
  }
}
