package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

/** Yield strengths of the longitudinal bars, and of stirrups and hoops, MPa. */
public record Steel(double main, double transverse) {
  public Steel {
    checkArgument(main > 0 && transverse > 0, "steel needs a yield strength");
  }
}
