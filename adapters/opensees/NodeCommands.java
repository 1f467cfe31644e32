package id.kokoh.adapters.opensees;

import static java.util.stream.Collectors.joining;

import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.analysis.Body;
import id.kokoh.analysis.Floor;
import id.kokoh.analysis.Lump;
import id.kokoh.analysis.Restraint;
import id.kokoh.analysis.StaticCase;
import id.kokoh.analysis.Structure;
import id.kokoh.analysis.SwayLink;
import id.kokoh.model.Building;
import id.kokoh.model.Numbers;
import id.kokoh.model.Xyz;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The Tcl for joints, supports, floors and the loads on them. */
record NodeCommands(Structure structure, Tags tags) {
  /** Loads are written to this, kN and kNm. */
  private static final double LOAD_RESOLUTION = 1e-8;

  private static final double LENGTH_RESOLUTION = 1e-10;

  String joints() {
    Tcl tcl = new Tcl();
    Building building = structure.building();
    for (int joint = 0; joint < structure.frame().joints().size(); joint++) {
      Xyz at = structure.frame().joints().get(joint);
      tcl.labelled(
          building.grid().name(at.plan())
              + "@"
              + building.levels().name(building.levels().reaching(at.z())),
          "node",
          tags.joint(joint),
          place(at));
    }
    return tcl.toString();
  }

  static String place(Xyz at) {
    return Tcl.number(at.x(), LENGTH_RESOLUTION)
        + " "
        + Tcl.number(at.y(), LENGTH_RESOLUTION)
        + " "
        + Tcl.number(at.z(), LENGTH_RESOLUTION);
  }

  String supports() {
    Tcl tcl = new Tcl();
    int material = 0;
    for (int i = 0; i < structure.restraints().size(); i++) {
      Restraint restraint = structure.restraints().get(i);
      int joint = tags.joint(restraint.joint());
      if (IntStream.range(0, 6).anyMatch(restraint::isFixed)) {
        tcl.line(
            "fix",
            joint,
            words(IntStream.range(0, 6).map(freedom -> restraint.isFixed(freedom) ? 1 : 0)));
      }
      int[] sprung = IntStream.range(0, 6).filter(restraint::isSprung).toArray();
      if (sprung.length > 0) {
        tcl.line("node", tags.ground(i), place(structure.frame().joints().get(restraint.joint())));
        tcl.line("fix", tags.ground(i), "1 1 1 1 1 1");
        for (int freedom : sprung) {
          tcl.line("uniaxialMaterial Elastic", ++material, restraint.stiffness().get(freedom));
        }
        tcl.line(
            "element zeroLength",
            tags.spring(i),
            tags.ground(i),
            joint,
            "-mat",
            words(IntStream.rangeClosed(material - sprung.length + 1, material)),
            "-dir",
            words(Arrays.stream(sprung).map(freedom -> freedom + 1)));
      }
    }
    return tcl.toString();
  }

  String floors() {
    Tcl tcl = new Tcl();
    for (Floor floor : structure.floors()) {
      for (Body body : floor.bodies()) {
        int tag = tags.body(body);
        if (body.rigid()) {
          tcl.labelled(
              (floor.name() + " " + body.name()).strip(), "node", tag, place(body.centre()));
          tcl.line("fix", tag, "0 0 1 1 1 0");
          tcl.line("mass", tag, body.mass(), body.mass(), "0 0 0", body.inertia());
          tcl.line("rigidDiaphragm 3", tag, words(body.joints().stream().map(tags::joint)));
        } else {
          tcl.line(
              "mass",
              tag,
              body.mass(),
              body.mass(),
              body.joints().get(0) < structure.frame().memberJoints()
                  ? "1e-6 1e-6 1e-6 0"
                  : "0 0 0 0");
        }
      }
    }
    return tcl.toString();
  }

  /** With E = G = 1, these inertias give a sway stiffness of −P/h and a twisting one of −P r²/h. */
  String swayLinks(int orientation) {
    Tcl tcl = new Tcl();
    for (int i = 0; i < structure.swayLinks().size(); i++) {
      SwayLink link = structure.swayLinks().get(i);
      Lump load = link.load();
      int head = tags.linkHead(i);
      double top = link.head().centre().z();
      tcl.heading(link.storey() + ": P = " + Numbers.fixed(load.weight(), 1) + " kN");
      tcl.line("node", head, place(load.centre().at(top)));
      tcl.line(
          "node",
          head + 1,
          place(
              load.centre()
                  .at(link.foot().map(body -> body.centre().z()).orElse(top - link.height()))));
      tcl.line("fix", head, "0 0 1 1 1 0");
      tcl.line("fix", head + 1, link.foot().isEmpty() ? "1 1 1 1 1 1" : "0 0 1 1 1 0");
      tcl.line("rigidDiaphragm 3", tags.body(link.head()), head);
      link.foot().ifPresent(body -> tcl.line("rigidDiaphragm 3", tags.body(body), head + 1));
      double inertia = -load.weight() * link.height() * link.height() / 12;
      tcl.line(
          "element elasticBeamColumn",
          tags.link(i),
          head + 1,
          head,
          "1 1 1",
          -load.weight() * load.gyration(),
          inertia,
          inertia,
          orientation);
    }
    return tcl.toString();
  }

  String loads(StaticCase loads) {
    Tcl tcl = new Tcl();
    if (loads instanceof StaticCase.Gravity gravity) {
      for (int joint = 0; joint < structure.frame().joints().size(); joint++) {
        load(
            tcl,
            tags.joint(joint),
            gravity.jointLoads().subArray(6 * joint, 6 * joint + 6).toArray());
      }
    } else if (loads instanceof StaticCase.OnFloors lateral) {
      for (Body body : structure.bodies()) {
        ImmutableDoubleArray values = lateral.floorLoads();
        load(
            tcl,
            tags.body(body),
            values.get(body.freedom(0)),
            values.get(body.freedom(1)),
            0,
            0,
            0,
            values.get(body.freedom(Floor.TURN)));
      }
    }
    return tcl.toString();
  }

  private static void load(Tcl tcl, int node, double... values) {
    if (Arrays.stream(values).anyMatch(value -> Math.abs(value) > LOAD_RESOLUTION)) {
      tcl.line(
          "        load",
          node,
          Arrays.stream(values)
              .mapToObj(value -> Tcl.number(value, LOAD_RESOLUTION))
              .collect(joining(" ")));
    }
  }

  static String words(IntStream numbers) {
    return numbers.mapToObj(Integer::toString).collect(joining(" "));
  }
}
