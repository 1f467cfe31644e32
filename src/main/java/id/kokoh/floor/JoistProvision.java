package id.kokoh.floor;

import id.kokoh.adapters.batch.Entry;
import id.kokoh.check.Provision;
import id.kokoh.model.Edition;

/** The provisions of SNI 2847 for one-way joists and waffle floors. */
public enum JoistProvision implements Provision {
  JOIST_LIMITS(
      "joist.limits",
      "mm",
      "Size and spacing of joists",
      "10.11",
      "8.13.2, 8.13.3",
      "8.8.1, 9.8.1",
      Coverage.YES,
      "Ribs outside the limits are checked as beams"),
  JOIST_TOPPING(
      "joist.topping",
      "mm",
      "Thickness of the topping",
      "10.11",
      "8.13.6",
      "8.8.3, 9.8.3",
      Coverage.PARTLY,
      "Its mesh is under the slabs' rules; fillers do not count, and point loads do not punch it"),
  JOIST_DEPTH(
      "joist.depth",
      "mm",
      "Least depth of joists",
      "11.5.2",
      "9.5.2.1",
      "9.3.1.1",
      Coverage.YES,
      "A shallower joist passes if its deflections do"),
  JOIST_FLEXURE(
      "joist.flexure",
      "kNm",
      "Flexural strength of joists",
      "12.2",
      "10.2",
      "22.2, 22.3",
      Coverage.YES,
      "A T at midspan, and the tapered web at a support"),
  JOIST_MIN_STEEL(
      "joist.min-steel", "mm2", "Least steel of joists", "12.5", "10.5", "9.6.1", Coverage.YES, ""),
  JOIST_MAX_STEEL(
      "joist.max-steel",
      "",
      "Most steel of joists",
      "12.3.3",
      "10.3.5",
      "9.3.3.1",
      Coverage.YES,
      ""),
  JOIST_SHEAR(
      "joist.shear",
      "kN",
      "Shear strength of joists",
      "10.11, 13.3",
      "8.13.8, 11.1",
      "9.8.1.5, 22.5",
      Coverage.YES,
      "With 10 % more Vc"),
  JOIST_TORSION(
      "joist.torsion", "kNm", "Torsion of joists", "13.6", "11.5", "22.7", Coverage.YES, ""),
  JOIST_SPACING(
      "joist.spacing",
      "mm",
      "Spacing of the bars of joists",
      "9.6",
      "7.6.1, 11.4.5",
      "25.2.1, 9.7.6",
      Coverage.YES,
      ""),
  JOIST_DEFLECTION(
      "joist.deflection",
      "mm",
      "Immediate deflection of joists",
      "11.5.2",
      "9.5.2",
      "24.2.2, 24.2.3",
      Coverage.YES,
      ""),
  JOIST_LONG_TERM(
      "joist.long-term-deflection",
      "mm",
      "Long-term deflection of joists",
      "11.5.2",
      "9.5.2.5",
      "24.2.2, 24.2.4",
      Coverage.YES,
      "");

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings.
  private final Entry entry;

  JoistProvision(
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
