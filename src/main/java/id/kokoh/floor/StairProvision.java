package id.kokoh.floor;

import id.kokoh.adapters.batch.Entry;
import id.kokoh.check.Provision;
import id.kokoh.model.Edition;

/**
 * The provisions for stairs: those of a one-way slab in SNI 2847, and what is comfortable to climb.
 */
public enum StairProvision implements Provision {
  STAIR_GEOMETRY(
      "stair.geometry",
      "",
      "Risers, treads and slope",
      "custom",
      "custom",
      "custom",
      Coverage.YES,
      "Two risers and a tread make 600 to 650 mm, at 25° to 40°"),
  STAIR_THICKNESS(
      "stair.thickness",
      "mm",
      "Least thickness of stairs",
      "11.5.2",
      "9.5.2.1",
      "7.3.1.1",
      Coverage.YES,
      "A thinner stair passes if its deflections do"),
  STAIR_FLEXURE(
      "stair.flexure",
      "kNm/m",
      "Flexural strength of stairs",
      "12.2",
      "10.2",
      "7.5.2, 22.3",
      Coverage.PARTLY,
      "Under gravity; what the storey's drift does to a flight is not checked"),
  STAIR_SHEAR(
      "stair.shear",
      "kN/m",
      "Shear strength of stairs",
      "13.3",
      "11.2",
      "7.5.3, 22.5",
      Coverage.YES,
      ""),
  STAIR_MIN_STEEL(
      "stair.min-steel",
      "mm2/m",
      "Least steel of stairs",
      "9.12",
      "7.12.2, 10.5.4",
      "7.6.1, 24.4.3",
      Coverage.YES,
      ""),
  STAIR_MAX_STEEL(
      "stair.max-steel",
      "",
      "Most steel of stairs",
      "12.3.3",
      "10.3.5",
      "7.3.3.1",
      Coverage.YES,
      ""),
  STAIR_SPACING(
      "stair.spacing",
      "mm",
      "Spacing of the bars of stairs",
      "9.6, 9.12",
      "7.6.5, 7.12.2.2",
      "7.7.2, 24.4.3.3",
      Coverage.YES,
      ""),
  STAIR_COVER(
      "stair.cover",
      "mm",
      "Cover of stairs",
      "9.7",
      "7.7.1",
      "20.6.1.3.1",
      Coverage.PARTLY,
      "As for interior members"),
  STAIR_MATERIALS(
      "stair.materials",
      "MPa",
      "Concrete and steel of stairs",
      "",
      "5.1.1, 9.4",
      "19.2.1.1, 20.2.2.4",
      Coverage.YES,
      ""),
  STAIR_DEFLECTION(
      "stair.deflection",
      "mm",
      "Immediate deflection of stairs",
      "11.5.2",
      "9.5.2",
      "24.2.2, 24.2.3",
      Coverage.YES,
      ""),
  STAIR_LONG_TERM(
      "stair.long-term-deflection",
      "mm",
      "Long-term deflection of stairs",
      "11.5.2",
      "9.5.2.5",
      "24.2.2, 24.2.4",
      Coverage.YES,
      "");

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings.
  private final Entry entry;

  StairProvision(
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
