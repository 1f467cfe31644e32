package id.kokoh.sni2847;

import id.kokoh.adapters.batch.Entry;
import id.kokoh.check.Provision;
import id.kokoh.model.Edition;

/** The provisions of SNI 2847 for slabs. */
public enum SlabProvision implements Provision {
  PUNCHING(
      "slab.punching",
      "MPa",
      "Punching shear at columns",
      "13.12",
      "11.11",
      "22.6, 8.4.4",
      Coverage.PARTLY,
      "Without shear steel; not at the ends of walls; unchecked under a column that stands on a"
          + " slab"),
  SLAB_DRIFT(
      "slab.column-drift",
      "",
      "Gravity shear and drift of flat slabs",
      "",
      "21.3.6.8, 21.13.6",
      "18.4.5.8, 18.14.5",
      Coverage.YES,
      ""),
  SLAB_THICKNESS(
      "slab.thickness",
      "mm",
      "Least thickness of slabs",
      "11.5",
      "9.5.2.1, 9.5.3",
      "7.3.1.1, 8.3.1",
      Coverage.YES,
      "A thinner slab passes if its deflections do"),
  SLAB_FLEXURE(
      "slab.flexure",
      "kNm/m",
      "Flexural strength of slabs",
      "12.2, 15.5",
      "10.2, 13.5",
      "7.5.2, 8.5.2, 22.3",
      Coverage.PARTLY,
      "Rectangles on beams, cantilevers and shells. The bars of flat slabs are taken to run through"
          + " the columns"),
  SLAB_SHEAR(
      "slab.shear",
      "kN/m",
      "Shear strength of slabs",
      "13.3",
      "11.2",
      "7.5.3, 8.5.3, 22.5",
      Coverage.YES,
      ""),
  SLAB_MIN_STEEL(
      "slab.min-steel",
      "mm2/m",
      "Least steel of slabs",
      "9.12",
      "7.12.2, 10.5.4",
      "7.6.1, 8.6.1, 24.4.3",
      Coverage.YES,
      ""),
  SLAB_MAX_STEEL(
      "slab.max-steel",
      "",
      "Most steel of slabs",
      "12.3.3",
      "10.3.5",
      "7.3.3.1, 8.3.3.1",
      Coverage.YES,
      ""),
  SLAB_SPACING(
      "slab.spacing",
      "mm",
      "Spacing of the bars of slabs",
      "9.6, 15.3",
      "7.6.5, 13.3.2",
      "7.7.2, 8.7.2, 24.4.3.3",
      Coverage.YES,
      ""),
  SLAB_COVER(
      "slab.cover",
      "mm",
      "Cover of slabs",
      "9.7",
      "7.7.1",
      "20.6.1.3.1",
      Coverage.PARTLY,
      "As for interior members"),
  SLAB_MATERIALS(
      "slab.materials",
      "MPa",
      "Concrete and steel of slabs",
      "",
      "5.1.1, 9.4",
      "19.2.1.1, 20.2.2.4",
      Coverage.YES,
      ""),
  SLAB_DEFLECTION(
      "slab.deflection",
      "mm",
      "Immediate deflection of slabs",
      "11.5",
      "9.5.2, 9.5.3.4",
      "24.2.2, 24.2.3",
      Coverage.YES,
      "Where a slab is thinner than the table, or carries partitions"),
  SLAB_LONG_TERM(
      "slab.long-term-deflection",
      "mm",
      "Long-term deflection of slabs",
      "11.5",
      "9.5.2.5",
      "24.2.2, 24.2.4",
      Coverage.YES,
      ""),
  DIAPHRAGMS(
      "",
      "",
      "Slabs as diaphragms, with their chords and collectors",
      "",
      "21.11",
      "12, 18.12",
      Coverage.NO,
      "Their forces are reported");

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings.
  private final Entry entry;

  SlabProvision(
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
