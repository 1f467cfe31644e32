package id.kokoh.model;

/** A point that the standard leaves to the engineer, or on which its text is in doubt. */
public enum Choice {
  PERIOD_BELOW_TA(false),
  WAIVE_ACCIDENTAL_TORSION(false),
  LOW_RISE_DRIFT_LIMIT(false),
  SCALE_DRIFT_TO_S1_FLOOR(true),
  SCALE_DRIFT_TO_LEAST_SHEAR(false),
  SCALE_DRIFT_LIKE_FORCES(false),
  LIVE_LOAD_REDUCTION(false),
  HALF_LIVE_LOAD(false),
  H5_IF_UNSYMMETRIC_2012(false),
  ELF_BY_HEIGHT_2012(false),
  ALLOWABLE_AS_PRINTED_2012(true),
  RISING_SPECTRUM_2002(false);

  private final boolean usual;

  Choice(boolean usual) {
    this.usual = usual;
  }

  public boolean usual() {
    return usual;
  }
}
