package id.kokoh.sni1726;

import id.kokoh.check.Remarks;
import id.kokoh.model.Edition;
import id.kokoh.model.Occupancy;
import id.kokoh.model.Phrase;
import id.kokoh.model.RiskCategory;
import id.kokoh.model.Seismic;
import java.util.Comparator;
import java.util.stream.Stream;

/** The risk category and the importance factor: Ie, or I in 2002 (4.1.2). */
public record Importance(RiskCategory risk, double factor) {
  /** Of several occupancies and a stated category, the highest governs. */
  public static Importance of(Seismic seismic, Edition edition, Remarks remarks) {
    RiskCategory risk =
        Stream.concat(
                seismic.riskCategory().stream(),
                seismic.occupancies().stream().map(use -> risk(use, edition)))
            .max(Comparator.naturalOrder())
            .orElseThrow();
    seismic
        .riskCategory()
        .filter(stated -> stated != risk)
        .ifPresent(
            stated ->
                remarks.warn(
                    Phrase.of(
                        "The stated risk category is {}, but the occupancy demands {}, which is"
                            + " used.",
                        stated,
                        risk)));
    if (edition != Edition.SNI_2002) {
      return new Importance(
          risk, risk == RiskCategory.IV ? 1.5 : risk == RiskCategory.III ? 1.25 : 1.0);
    }
    return new Importance(
        risk,
        seismic
            .importance2002()
            .orElseGet(
                () ->
                    seismic.occupancies().stream()
                        .mapToDouble(Importance::factor2002)
                        .max()
                        .orElseGet(
                            () -> {
                              double factor = risk == RiskCategory.IV ? 1.4 : 1.0;
                              remarks.note(
                                  Phrase.of(
                                      "2002 has no risk categories: I = {} stands for category {}."
                                          + " Give `occupancy` or `importance-2002` for the factor"
                                          + " of the building's use.",
                                      factor,
                                      risk));
                              return factor;
                            })));
  }

  static RiskCategory risk(Occupancy use, Edition edition) {
    return switch (use) {
      case FARM, STORAGE_SHED, TEMPORARY, GUARD_HOUSE -> RiskCategory.I;
      case HOUSE, SHOP_HOUSE, MARKET, OFFICE, APARTMENT, HOTEL, MALL, FACTORY, CAR_PARK ->
          RiskCategory.II;
      case CINEMA,
          MEETING_HALL,
          STADIUM,
          CLINIC,
          CHILD_CARE,
          PRISON,
          HOME_FOR_ELDERLY,
          POWER_PLANT,
          WATER_TREATMENT,
          TELECOMMUNICATIONS,
          HAZARDOUS_STORAGE ->
          RiskCategory.III;
      case WORSHIP -> edition == Edition.SNI_2019 ? RiskCategory.IV : RiskCategory.III;
      case MONUMENT,
          SCHOOL,
          UNIVERSITY,
          HOSPITAL,
          FIRE_STATION,
          POLICE_STATION,
          EMERGENCY_FACILITY ->
          RiskCategory.IV;
    };
  }

  /** 2002, Table 1. */
  private static double factor2002(Occupancy use) {
    return switch (use) {
      case MONUMENT, HAZARDOUS_STORAGE -> 1.6;
      case HOSPITAL,
          FIRE_STATION,
          POLICE_STATION,
          EMERGENCY_FACILITY,
          POWER_PLANT,
          WATER_TREATMENT,
          TELECOMMUNICATIONS ->
          1.4;
      default -> 1.0;
    };
  }
}
