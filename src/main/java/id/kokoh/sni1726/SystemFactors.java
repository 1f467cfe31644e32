package id.kokoh.sni1726;

import id.kokoh.model.Edition;
import id.kokoh.model.FrameSystem;
import id.kokoh.model.LateralSystem;
import java.util.stream.DoubleStream;

/** R, Ω0 and Cd of a system (7.2.2). In 2002 they are R, the overstrength f, and 0.7 R. */
public record SystemFactors(LateralSystem system, double r, double omega, double cd) {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  static SystemFactors of(LateralSystem system, Edition edition) {
    if (edition == Edition.SNI_2002) {
      double r =
          switch (system) {
            case SRPMK, DUAL_SRPMK_SPECIAL, DUAL_SRPMK_ORDINARY -> 8.5;
            case DUAL_SRPMM_SPECIAL, DUAL_SRPMM_ORDINARY -> 6.5;
            case SRPMM, BUILDING_FRAME_SPECIAL, BUILDING_FRAME_ORDINARY -> 5.5;
            case BEARING_SPECIAL, BEARING_ORDINARY -> 4.5;
            case SRPMB -> 3.5;
            default ->
                throw new IllegalArgumentException("2002 has no factors for " + system.label());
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
      case BEARING_SPECIAL -> new SystemFactors(system, 5, 2.5, 5);
      case BEARING_ORDINARY -> new SystemFactors(system, 4, 2.5, 4);
      case BUILDING_FRAME_SPECIAL -> new SystemFactors(system, 6, 2.5, 5);
      case BUILDING_FRAME_ORDINARY -> new SystemFactors(system, 5, 2.5, 4.5);
      case DUAL_SRPMK_SPECIAL -> new SystemFactors(system, 7, 2.5, 5.5);
      case DUAL_SRPMK_ORDINARY -> new SystemFactors(system, 6, 2.5, 5);
      case DUAL_SRPMM_SPECIAL -> new SystemFactors(system, 6.5, 2.5, 5);
      case DUAL_SRPMM_ORDINARY -> new SystemFactors(system, 5.5, 2.5, 4.5);
      case INTERACTIVE -> new SystemFactors(system, 4.5, 2.5, 4);
    };
  }

  /** The greatest height in a category, m: 0 where the system is not permitted. */
  double heightLimit(DesignCategory category) {
    DoubleStream fromBToF =
        switch (system) {
          case SRPMK, DUAL_SRPMK_SPECIAL -> DoubleStream.generate(() -> UNLIMITED);
          case SRPMM,
              BEARING_ORDINARY,
              BUILDING_FRAME_ORDINARY,
              DUAL_SRPMK_ORDINARY,
              DUAL_SRPMM_ORDINARY ->
              DoubleStream.of(UNLIMITED, UNLIMITED);
          case SRPMB, INTERACTIVE -> DoubleStream.of(UNLIMITED);
          case CANTILEVER_SRPMK -> DoubleStream.generate(() -> 10);
          case CANTILEVER_SRPMM -> DoubleStream.of(10, 10);
          case CANTILEVER_SRPMB -> DoubleStream.of(10);
          case BEARING_SPECIAL, BUILDING_FRAME_SPECIAL ->
              DoubleStream.of(UNLIMITED, UNLIMITED, 48, 48, 30);
          case DUAL_SRPMM_SPECIAL -> DoubleStream.of(UNLIMITED, UNLIMITED, 48, 30, 30);
        };
    return category == DesignCategory.A
        ? UNLIMITED
        : fromBToF.skip("BCDEF".indexOf(category.name())).findFirst().orElse(0);
  }

  /** 2002, Table 3 with SNI 2847:2002 23.2. */
  boolean permittedIn(int zone) {
    return (system.walls() != LateralSystem.Walls.ORDINARY || zone <= 4)
        && zone
            <= switch (system.frame().orElse(FrameSystem.SRPMK)) {
              case SRPMK -> 6;
              case SRPMM -> 4;
              case SRPMB -> 2;
            };
  }
}
