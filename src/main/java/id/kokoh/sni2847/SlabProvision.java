package id.kokoh.sni2847;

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
  FLAT_SLAB(
      "slab.flat",
      "",
      "Bending of flat slabs",
      "",
      "13.5",
      "8.4, 8.7.4",
      Coverage.NO,
      "Reported as unchecked");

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
