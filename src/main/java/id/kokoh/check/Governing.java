package id.kokoh.check;

import id.kokoh.model.Combination;
import java.util.Collection;
import java.util.function.ToDoubleFunction;

/** The greatest of a demand, and the combination that gives it. */
public record Governing(double value, String combination) {
  public static final Governing NONE = new Governing(0, "");

  public static Governing of(
      Collection<Combination> combinations, ToDoubleFunction<Combination> demand) {
    Governing worst = NONE;
    for (Combination each : combinations) {
      worst = worst.or(demand.applyAsDouble(each), each.name());
    }
    return worst;
  }

  /** What is not a number governs, so that it cannot be lost. */
  public Governing or(double other, String under) {
    return other > value * (1 + 1e-9) + 1e-9 || Double.isNaN(other)
        ? new Governing(other, under)
        : this;
  }

  public Governing or(Governing other) {
    return or(other.value, other.combination);
  }

  public Governing times(double factor) {
    return new Governing(factor * value, combination);
  }
}
