package id.kokoh.sni2847;

import static id.kokoh.check.Provision.Coverage.NO;
import static id.kokoh.check.Provision.Coverage.PARTLY;
import static id.kokoh.check.Provision.Coverage.YES;

import id.kokoh.adapters.batch.Entry;
import id.kokoh.check.Provision;
import id.kokoh.model.Edition;

/** The provisions of SNI 2847 for walls. */
public enum WallProvision implements Provision {
  WALL_MATERIALS(
      "wall.materials",
      "MPa",
      "Concrete and steel of walls",
      "",
      "5.1.1, 21.1.4, 21.1.5",
      "19.2.1.1, 20.2.2.4",
      YES,
      ""),
  WALL_COVER(
      "wall.cover",
      "mm",
      "Cover of walls",
      "",
      "7.7.1",
      "20.6.1.3.1",
      PARTLY,
      "As for interior members"),
  WALL_THICKNESS(
      "wall.thickness",
      "mm",
      "Thickness of walls and their boundaries",
      "",
      "14.5.3",
      "11.3.1.1, 18.10.6.4",
      YES,
      ""),
  WALL_INTERACTION(
      "wall.interaction",
      "kNm",
      "Axial force and bending of whole piers",
      "",
      "14.4, 21.9.5",
      "11.5.2, 18.10.5",
      PARTLY,
      "Unchecked where a flange is wider than may count"),
  WALL_BENDING(
      "wall.out-of-plane",
      "kNm",
      "Bending of a wall across its plane",
      "",
      "14.4, 10.10",
      "11.5.2, 6.6.4.5",
      YES,
      ""),
  WALL_AXIAL(
      "wall.axial",
      "kN",
      "Axial strength of walls, with slenderness",
      "",
      "14.5.2",
      "11.5.3",
      PARTLY,
      "Bearing under a concentrated load is not checked"),
  WALL_SHEAR(
      "wall.shear",
      "kN",
      "Shear strength of walls",
      "",
      "11.9, 21.9.4",
      "11.5.4, 18.10.4",
      PARTLY,
      "Sliding at construction joints is not checked"),
  WALL_MIN_STEEL(
      "wall.min-steel",
      "",
      "Least steel in webs",
      "",
      "14.3, 11.9.9, 21.9.2.1",
      "11.6, 18.10.2.1",
      YES,
      ""),
  WALL_BAR_SPACING(
      "wall.web-spacing",
      "mm",
      "Spacing of bars in webs",
      "",
      "14.3.5, 11.9.9",
      "11.7.2, 11.7.3",
      YES,
      ""),
  WALL_CURTAINS(
      "wall.curtains",
      "",
      "Curtains of steel",
      "",
      "14.3.4, 21.9.2.2",
      "11.7.2.3, 18.10.2.2",
      YES,
      ""),
  WALL_BOUNDARY(
      "wall.boundary",
      "mm",
      "Special boundary elements",
      "",
      "21.9.6",
      "18.10.6",
      PARTLY,
      "Unchecked where it must reach past a column at the end"),
  WALL_CONFINEMENT(
      "wall.confinement",
      "mm2",
      "Confinement of boundary elements",
      "",
      "21.9.6.4",
      "18.10.6.4",
      YES,
      ""),
  WALL_HOOP_SPACING(
      "wall.hoop-spacing",
      "mm",
      "Spacing of hoops in boundaries",
      "",
      "21.9.6.4, 21.9.6.5",
      "18.10.6.4, 18.10.6.5",
      YES,
      ""),
  WALL_BAR_SUPPORT(
      "wall.bar-support",
      "mm",
      "Bars held by hoops in boundaries",
      "",
      "21.9.6.4, 21.9.6.5",
      "18.10.6.4, 18.10.6.5",
      YES,
      ""),
  COUPLING_BEAM(
      "beam.coupling",
      "kN",
      "Coupling beams",
      "",
      "21.9.7",
      "18.10.7",
      PARTLY,
      "With diagonal bars, the whole section must be confined; their embedment is not checked"),
  WALL_SPANDREL(
      "wall.spandrel",
      "kNm",
      "Walls over openings",
      "",
      "21.9.7",
      "18.10.7",
      PARTLY,
      "Unchecked where the wall runs on above the floor"),
  WALL_PIER(
      "wall.narrow-pier", "", "Narrow piers", "", "21.9.8", "18.10.8", NO, "Reported as unchecked"),
  WALL_SUPPORT(
      "wall.support",
      "",
      "Walls that stand on beams or columns",
      "",
      "11.7",
      "9.9",
      NO,
      "Reported as unchecked");

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings.
  private final Entry entry;

  WallProvision(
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
