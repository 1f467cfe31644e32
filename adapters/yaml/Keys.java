package id.kokoh.adapters.yaml;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import id.kokoh.model.Choice;
import id.kokoh.model.Keywords;
import java.util.Arrays;

/**
 * The keys of each kind of mapping in a model file. The JSON Schema has the same, by these names.
 */
enum Keys {
  MODEL(
      "kokoh name site seismic analysis concrete steel grid storeys sections columns beams walls"
          + " supports slabs line-loads point-loads partitions cases combinations reinforcement"
          + " schedule diaphragms seismic-base materials floor-loads spectrum-cases skipped"
          + " approximated stairs soil footings"),
  SITE("class rock-measured logs hazard"),
  HAZARDS("2002 2012 2019"),
  HAZARD("ss s1 sds sd1 tl spectrum"),
  HAZARD_2002("zone spectrum"),
  SEISMIC("risk-category occupancy system redundancy method importance-2002 neighbours options"),
  BY_DIRECTION("x y"),
  NEIGHBOUR("name direction gap displacement height"),
  OPTIONS(Arrays.stream(Choice.values()).map(Keywords::of).collect(joining(" "))),
  ANALYSIS(
      "stiffness shear-deformation rigid-zone modes damping second-order live-mass mesh editions"
          + " diaphragm mass-source self-mass mass-at beam-weight"),
  EDITIONS("2002 2012 2019"),
  EDITION_ANALYSIS("stiffness live-mass"),
  STIFFNESS("beam column wall slab"),
  CONCRETE("fc e poisson weight"),
  STEEL("main transverse"),
  GRID("x y"),
  STOREY("name height mass inertia centre diaphragm"),
  SECTION(
      "shape b h diameter flange-width flange-thickness outline area i2 i3 j concrete cover support"
          + " midspan bars hoops stiffness weight mass rigid-zone diagonals material"),
  BEAM_ZONE("top bottom side stirrups"),
  FACE_BARS("along-b along-h"),
  PLACED_BAR("at size"),
  HOOPS("end middle joint spiral"),
  OFFSET_POINT("at dz"),
  COLUMN(
      "name at from to storeys section angle releases lateral stiffness weight mass rigid-zone"
          + " offsets"),
  BEAM(
      "name within along from to storeys section angle releases lateral stiffness weight mass"
          + " rigid-zone offsets"),
  WALL("from to storeys section openings stiffness pier"),
  WALL_OPENING("offset width sill height"),
  WALL_SECTION("thickness concrete cover vertical horizontal boundary stiffness spandrel material"),
  BOUNDARY("length bars hoops"),
  MEMBER_STIFFNESS("i2 i3 j area shear2 shear3"),
  SHELL_STIFFNESS("plane bending"),
  DIAPHRAGM("name storeys within outline at"),
  SPANDREL("top bottom stirrups diagonals"),
  MATERIAL("e poisson weight"),
  SPECTRUM_CASE("direction spectrum"),
  FLOOR_LOAD("storeys dead live roof-live live-mass reducible loads"),
  JOISTS("spacing width top-width depth"),
  RIB("b h"),
  RIB_BARS("support midspan"),
  BY_RUN("along across"),
  STAIR(
      "name from to storeys width thickness riser tread lower-landing concrete dead live live-mass"
          + " reducible cover bars fy"),
  SOIL(
      "cone type weight cone-factor friction-by layers water-table bearing safety allowable"
          + " subgrade friction settlement distortion"),
  SOIL_LAYER("thickness weight cohesion phi modulus poisson cc e0"),
  FOOTING(
      "name at length angle offset piles from to overhang rib rib-bars width thickness depth"
          + " concrete blinding cover bars fy"),
  PILES("at diameter capacity tension lateral"),
  RELEASES("from to"),
  SUPPORT("at storeys type springs"),
  SPRINGS("ux uy uz rx ry rz"),
  SLAB(
      "within outline openings storeys thickness concrete bars span dead live roof-live live-mass"
          + " reducible loads model stiffness subgrade cover mass material name joists rib-bars fy"
          + " edges"),
  SLAB_BARS("top bottom"),
  SCHEDULE_ROW("section member storeys cover support midspan bars hoops diagonals"),
  OPENING("within outline"),
  LINE_LOAD("from to storeys dead live roof-live live-mass loads mass"),
  POINT_LOAD("at storeys dead live roof-live live-mass loads mass"),
  PARTITION("from to storeys weight height openings"),
  CASE("type forces"),
  STOREY_FORCE("storeys fx fy mz at"),
  COMBINATION("name kind factors");

  private final ImmutableList<String> known;

  Keys(String words) {
    known = ImmutableList.copyOf(Splitter.on(' ').split(words));
  }

  ImmutableList<String> known() {
    return known;
  }
}
