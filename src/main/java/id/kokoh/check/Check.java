package id.kokoh.check;

import id.kokoh.model.Phrase;
import java.util.function.Supplier;

/**
 * One provision applied to one subject. Demand and capacity are NaN where there is no such number.
 *
 * @param note where it governs, or why it is unchecked
 * @param working the formulas with their numbers put in, made only when they are shown
 */
public record Check(
    Subject subject,
    Provision provision,
    String combination,
    double demand,
    double capacity,
    Status status,
    Phrase note,
    Remedy remedy,
    Supplier<Phrase> working) {
  /** Rounding must not fail what lies exactly on its limit. */
  private static final double ROUNDING = 1e-9;

  static final Phrase NOT_COMPUTED = Phrase.of("it could not be computed");

  /** Passes if the demand does not exceed the capacity. What could not be computed never passes. */
  public static Check atMost(
      Subject subject, Provision provision, String combination, double demand, double capacity) {
    Status status = status(demand, capacity);
    return new Check(
        subject,
        provision,
        combination,
        demand,
        capacity,
        status,
        status == Status.UNCHECKED ? NOT_COMPUTED : Phrase.NONE,
        Remedy.NONE,
        () -> Phrase.NONE);
  }

  static Status status(double demand, double capacity) {
    if (Double.isNaN(demand) || Double.isNaN(capacity)) {
      return Status.UNCHECKED;
    }
    return Double.isFinite(demand) && demand <= capacity + ROUNDING * Math.abs(capacity)
        ? Status.PASS
        : Status.FAIL;
  }

  /** A rule that is met or not, with no ratio. */
  public static Check holds(Subject subject, Provision provision, boolean met, Phrase note) {
    return new Check(
        subject,
        provision,
        "",
        Double.NaN,
        Double.NaN,
        met ? Status.PASS : Status.FAIL,
        note,
        Remedy.NONE,
        () -> Phrase.NONE);
  }

  public static Check unchecked(Subject subject, Provision provision, Phrase reason) {
    return new Check(
        subject,
        provision,
        "",
        Double.NaN,
        Double.NaN,
        Status.UNCHECKED,
        reason,
        Remedy.NONE,
        () -> Phrase.NONE);
  }

  /** An unchecked one keeps its reason. */
  public Check noting(Phrase text) {
    return status == Status.UNCHECKED
        ? this
        : new Check(
            subject, provision, combination, demand, capacity, status, text, remedy, working);
  }

  public Check mendedBy(Remedy mend) {
    return new Check(
        subject, provision, combination, demand, capacity, status, note, mend, working);
  }

  public Check showing(Supplier<Phrase> formulas) {
    return new Check(
        subject, provision, combination, demand, capacity, status, note, remedy, formulas);
  }

  /** What would mend it. Of all that more hoops can mean, some rules want one thing only. */
  public Phrase advice() {
    String id = provision.id();
    if (id.endsWith(".hoop-spacing")) {
      return Phrase.of("closer stirrups or hoops there");
    }
    return id.endsWith(".bar-support")
        ? Phrase.of("more legs there, so that more bars are held")
        : Phrase.of(remedy.advice());
  }

  /** Demand over capacity; infinite where there is a demand and no capacity. */
  public double ratio() {
    return ratio(demand, capacity);
  }

  static double ratio(double demand, double capacity) {
    return demand == 0 && capacity == 0 ? 0 : demand / Math.max(capacity, 0);
  }
}
