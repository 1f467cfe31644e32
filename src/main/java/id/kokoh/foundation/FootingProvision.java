package id.kokoh.foundation;

import id.kokoh.adapters.batch.Entry;
import id.kokoh.check.Provision;
import id.kokoh.model.Edition;

/**
 * The provisions for footings: those of SNI 8460 for the soil, and of SNI 2847 for their concrete.
 */
public enum FootingProvision implements Provision {
  PRESSURE(
      "footing.pressure",
      "kPa",
      "Soil pressure, with uplift",
      "SNI 8460:2017 9.2.3",
      "SNI 8460:2017 9.2.3",
      "SNI 8460:2017 9.2.3",
      Coverage.PARTLY,
      "Terzaghi's capacity, without factors for inclined loads or slopes. Overturning and Ev are"
          + " not reduced at the soil"),
  SPRING_PRESSURE(
      "footing.spring-pressure",
      "kPa",
      "Soil pressure under a strip that bends",
      "SNI 8460:2017 9.2.3",
      "SNI 8460:2017 9.2.3",
      "SNI 8460:2017 9.2.3",
      Coverage.YES,
      ""),
  OVERTURNING(
      "footing.overturning",
      "kNm",
      "Overturning of footings",
      "SNI 8460:2017 9.2",
      "SNI 8460:2017 9.2",
      "SNI 8460:2017 9.2",
      Coverage.YES,
      "Under 0.6 D; in 2002, with a factor of 1.5"),
  SLIDING(
      "footing.sliding",
      "kN",
      "Sliding of footings",
      "SNI 8460:2017 9.2",
      "SNI 8460:2017 9.2",
      "SNI 8460:2017 9.2",
      Coverage.YES,
      "Each footing alone, with no passive pressure"),
  SETTLEMENT(
      "footing.settlement",
      "mm",
      "Settlement",
      "SNI 8460:2017 9.2.4",
      "SNI 8460:2017 9.2.4",
      "SNI 8460:2017 9.2.4",
      Coverage.YES,
      "Immediate and by consolidation, under dead and live load"),
  DIFFERENTIAL(
      "footing.differential-settlement",
      "",
      "Differential settlement",
      "SNI 8460:2017 9.2.4",
      "SNI 8460:2017 9.2.4",
      "SNI 8460:2017 9.2.4",
      Coverage.YES,
      "The stiffness of strips and of the frame does not even it out"),
  PILE_LOAD(
      "footing.pile-load",
      "kN",
      "Load on a pile",
      "SNI 8460:2017 9.7",
      "SNI 8460:2017 9.7",
      "SNI 8460:2017 9.7",
      Coverage.PARTLY,
      "Against its stated capacity; the piles themselves are not checked"),
  PILE_TENSION(
      "footing.pile-tension",
      "kN",
      "Tension in a pile",
      "SNI 8460:2017 9.7",
      "SNI 8460:2017 9.7",
      "SNI 8460:2017 9.7",
      Coverage.YES,
      ""),
  PILE_LATERAL(
      "footing.pile-lateral",
      "kN",
      "Shear on a pile",
      "SNI 8460:2017 9.7",
      "SNI 8460:2017 9.7",
      "SNI 8460:2017 9.7",
      Coverage.YES,
      ""),
  PILE_SPACING(
      "footing.pile-spacing",
      "mm",
      "Spacing of piles",
      "SNI 8460:2017 9.7",
      "SNI 8460:2017 9.7",
      "SNI 8460:2017 9.7",
      Coverage.YES,
      ""),
  DEPTH(
      "footing.depth",
      "mm",
      "Least depth of footings",
      "17.7",
      "15.7",
      "13.3.1.2, 13.4.2.1",
      Coverage.YES,
      ""),
  FLEXURE(
      "footing.flexure",
      "kNm/m",
      "Flexural strength of footings",
      "17.4",
      "15.4",
      "13.2.7, 13.3.3",
      Coverage.PARTLY,
      "Pads under one column, and strips. The greater earthquake that 2002 asks of foundations is"
          + " not applied"),
  SHEAR(
      "footing.shear",
      "kN/m",
      "One-way shear of footings",
      "17.5",
      "15.5",
      "13.2.7, 22.5",
      Coverage.YES,
      ""),
  PUNCHING(
      "footing.punching",
      "MPa",
      "Punching shear of footings",
      "13.12",
      "11.11, 15.5",
      "13.2.7, 22.6",
      Coverage.YES,
      "At the column, and at each pile"),
  MIN_STEEL(
      "footing.min-steel",
      "mm2/m",
      "Least steel of footings",
      "9.12",
      "10.5.4",
      "7.6.1.1, 8.6.1.1",
      Coverage.YES,
      ""),
  MAX_STEEL(
      "footing.max-steel",
      "",
      "Most steel of footings",
      "12.3.3",
      "10.3.5",
      "7.3.3.1, 9.3.3.1",
      Coverage.YES,
      ""),
  SPACING(
      "footing.spacing",
      "mm",
      "Spacing of the bars of footings",
      "9.6",
      "7.6, 10.5.4, 11.4.5",
      "7.7.2, 9.7.6, 25.2.1",
      Coverage.YES,
      ""),
  COVER("footing.cover", "mm", "Cover of footings", "9.7", "7.7.1", "20.6.1.3.1", Coverage.YES, ""),
  MATERIALS(
      "footing.materials",
      "MPa",
      "Concrete and steel of footings",
      "",
      "5.1.1, 9.4",
      "19.2.1.1, 20.2.2.4",
      Coverage.YES,
      ""),
  COLUMN_BEARING(
      "footing.bearing",
      "kN",
      "Bearing of a column on its footing",
      "12.17",
      "10.14, 15.8",
      "16.3, 22.8",
      Coverage.YES,
      ""),
  ANCHORAGE(
      "footing.anchorage",
      "mm",
      "Hooks in footings",
      "14.5",
      "12.5, 15.6, 21.12.2",
      "13.2.8, 18.13.2, 25.4.3",
      Coverage.PARTLY,
      "Of columns and of the bottom bars; hoops in the footing are not checked"),
  RIB_FLEXURE(
      "footing.rib-flexure",
      "kNm",
      "Flexural strength of a strip's rib",
      "12.2",
      "10.2, 15.10",
      "13.3.2, 22.3",
      Coverage.YES,
      ""),
  RIB_SHEAR(
      "footing.rib-shear",
      "kN",
      "Shear strength of a strip's rib",
      "13.3, 13.5",
      "11.1",
      "22.5",
      Coverage.YES,
      ""),
  RIB_TORSION(
      "footing.rib-torsion",
      "kNm",
      "Torsion of a strip's rib",
      "13.6",
      "11.5",
      "22.7",
      Coverage.YES,
      ""),
  RIB_MIN_STEEL(
      "footing.rib-min-steel",
      "mm2",
      "Least steel of a strip's rib",
      "12.5",
      "10.5",
      "9.6.1",
      Coverage.YES,
      ""),
  TIE_FORCE(
      "footing.tie-force",
      "kN",
      "Ties between footings",
      "",
      "SNI 1726:2012 7.13",
      "SNI 1726:2019 7.13",
      Coverage.YES,
      "For piles in categories C to F, and on classes SE and SF in D to F");

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings.
  private final Entry entry;

  FootingProvision(
      String id,
      String unit,
      String title,
      String in2002,
      String in2013,
      String in2019,
      Coverage coverage,
      String remark) {
    entry = new Entry(id, unit, title, in2002, in2013, in2019, coverage, remark);
  }

  @Override
  public Entry entry() {
    return entry;
  }

  @Override
  public String standard(Edition edition) {
    return edition.concreteStandard();
  }
}
