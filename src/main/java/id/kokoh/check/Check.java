package id.kokoh.check;

/**
 * One provision applied to one subject. Demand and capacity are NaN where there is no such number.
 *
 * @param note why it is unchecked, or what else the reader needs
 */
public record Check(
    Subject subject,
    Provision provision,
    String combination,
    double demand,
    double capacity,
    Status status,
    String note) {
  /** Rounding must not fail what lies exactly on its limit. */
  private static final double ROUNDING = 1e-9;

  /** Passes if the demand does not exceed the capacity. What could not be computed never passes. */
  public static Check atMost(
      Subject subject, Provision provision, String combination, double demand, double capacity) {
    if (Double.isNaN(demand) || Double.isNaN(capacity)) {
      return new Check(
          subject,
          provision,
          combination,
          demand,
          capacity,
          Status.UNCHECKED,
          "it could not be computed");
    }
    boolean passes = Double.isFinite(demand) && demand <= capacity + ROUNDING * Math.abs(capacity);
    return new Check(
        subject, provision, combination, demand, capacity, passes ? Status.PASS : Status.FAIL, "");
  }

  /** A rule that is met or not, with no ratio. */
  public static Check holds(Subject subject, Provision provision, boolean met, String note) {
    return new Check(
        subject, provision, "", Double.NaN, Double.NaN, met ? Status.PASS : Status.FAIL, note);
  }

  public static Check unchecked(Subject subject, Provision provision, String reason) {
    return new Check(subject, provision, "", Double.NaN, Double.NaN, Status.UNCHECKED, reason);
  }

  public Check noting(String text) {
    return new Check(
        subject,
        provision,
        combination,
        demand,
        capacity,
        status,
        note.isEmpty() ? text : note + "; " + text);
  }

  /** Demand over capacity; infinite where there is a demand and no capacity. */
  public double ratio() {
    return demand == 0 && capacity == 0 ? 0 : demand / Math.max(capacity, 0);
  }
}
