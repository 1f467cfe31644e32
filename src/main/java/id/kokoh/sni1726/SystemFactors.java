package id.kokoh.sni1726;

import id.kokoh.model.Edition;
import id.kokoh.model.LateralSystem;

/** R, Ω0 and Cd of a system (7.2.2). In 2002 they are R, the overstrength f, and 0.7 R. */
public record SystemFactors(LateralSystem system, double r, double omega, double cd) {
  static SystemFactors of(LateralSystem system, Edition edition) {
    if (edition == Edition.SNI_2002) {
      double r =
          switch (system.detailing()) {
            case SRPMK -> 8.5;
            case SRPMM -> 5.5;
            case SRPMB -> 3.5;
          };
      return new SystemFactors(system, r, 2.8, 0.7 * r);
    }
    return switch (system) {
      case SRPMK -> new SystemFactors(system, 8, 3, 5.5);
      case SRPMM -> new SystemFactors(system, 5, 3, 4.5);
      case SRPMB -> new SystemFactors(system, 3, 3, 2.5);
      case CANTILEVER_SRPMK -> new SystemFactors(system, 2.5, 1.25, 2.5);
      case CANTILEVER_SRPMM -> new SystemFactors(system, 1.5, 1.25, 1.5);
      case CANTILEVER_SRPMB -> new SystemFactors(system, 1, 1.25, 1);
    };
  }

  /** The greatest height in a category, m: 0 where the system is not permitted. */
  double heightLimit(DesignCategory category) {
    DesignCategory severest =
        switch (system.detailing()) {
          case SRPMK -> DesignCategory.F;
          case SRPMM -> DesignCategory.C;
          case SRPMB -> DesignCategory.B;
        };
    if (!severest.atLeast(category)) {
      return 0;
    }
    return system.isMomentFrame() || category == DesignCategory.A ? Double.POSITIVE_INFINITY : 10;
  }

  /** 2002, Table 3 with SNI 2847:2002 23.2. */
  boolean permittedIn(int zone) {
    return zone
        <= switch (system.detailing()) {
          case SRPMK -> 6;
          case SRPMM -> 4;
          case SRPMB -> 2;
        };
  }
}
