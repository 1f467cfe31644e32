package id.kokoh.analysis;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableIntArray;
import id.kokoh.model.Building;
import id.kokoh.model.Levels;
import id.kokoh.model.Loads;
import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.Problems;
import id.kokoh.model.Storey;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Makes the rigid floors: which joints each holds, and its mass, computed or stated. */
final class Floors {
  /** Below this share of the mass times a square metre, an inertia is rounding noise. */
  private static final double NO_GYRATION = 1e-9;

  private Floors() {}

  static ImmutableList<Floor> of(
      Building building,
      Frame frame,
      List<Plate> plates,
      List<Restraint> restraints,
      Problems problems) {
    List<Lump> seismic =
        LevelWeights.of(building, frame, plates, building.analysis()::seismicWeight);
    List<Lump> gravity =
        LevelWeights.of(
            building,
            frame,
            plates,
            loads -> loads.of(Loads.DEAD) + loads.of(Loads.LIVE) + loads.of(Loads.ROOF_LIVE));
    List<List<Integer>> held = heldJoints(building.levels(), frame, restraints, problems);
    ImmutableList.Builder<Floor> floors = ImmutableList.builder();
    for (int level = 1; level <= building.levels().top(); level++) {
      Storey storey = building.levels().storeys().get(level - 1);
      if (held.get(level).isEmpty()) {
        problems.add(storey.origin(), "no member reaches the floor of storey " + storey.name());
        continue;
      }
      List<Xy> points =
          new ArrayList<>(held.get(level).stream().map(j -> frame.joints().get(j).plan()).toList());
      for (Plate plate : plates) {
        if (plate.slab().level() == level) {
          points.addAll(Plans.corners(plate.area()));
        }
      }
      ImmutableList<Xy> outline = Plans.corners(Plans.hull(points));
      Lump computed = seismic.get(level);
      Lump spread =
          computed.weight() > 0
              ? computed
              : outline.stream().map(p -> Lump.of(1, p, 0)).reduce(Lump.NOTHING, Lump::plus);
      Storey.StatedMass stated = storey.stated();
      if (computed.weight() <= 0
          && stated.mass().orElse(0) > 0
          && (stated.inertia().isEmpty() || stated.centre().isEmpty())) {
        problems.add(
            storey.origin(),
            "storey "
                + storey.name()
                + " has no weight of its own to place its mass by; state its inertia and centre"
                + " too");
      }
      double mass = stated.mass().orElse(Math.max(0, computed.weight()) / Physics.G);
      double inertia =
          stated.inertia().orElse(spread.gyration() < NO_GYRATION ? 0 : mass * spread.gyration());
      floors.add(
          new Floor(
              level,
              storey,
              ImmutableIntArray.copyOf(held.get(level)),
              mass,
              inertia,
              stated.centre().orElse(spread.centre()),
              outline,
              gravity.get(level)));
    }
    return floors.build();
  }

  /** A column foot on a stepped foundation stays out of the floor at its level. */
  private static List<List<Integer>> heldJoints(
      Levels levels, Frame frame, List<Restraint> restraints, Problems problems) {
    BitSet anchored = new BitSet();
    for (Restraint restraint : restraints) {
      int joint = restraint.joint();
      if (restraint.fixesPlan() && levels.at(frame.joints().get(joint).z()).orElse(0) > 0) {
        anchored.set(joint);
        frame.at(joint).stream()
            .filter(Element::isHorizontal)
            .findFirst()
            .ifPresent(
                beam ->
                    problems.add(
                        restraint.origin(),
                        "this support would hold a whole rigid floor still, through "
                            + beam.describe()
                            + "; give it springs for ux and uy, and leave rz free"));
      }
    }
    List<List<Integer>> held =
        Stream.<List<Integer>>generate(ArrayList::new).limit(levels.top() + 1).toList();
    for (int joint = 0; joint < frame.joints().size(); joint++) {
      OptionalInt level = levels.at(frame.joints().get(joint).z());
      if (level.isPresent() && !anchored.get(joint)) {
        held.get(level.getAsInt()).add(joint);
      }
    }
    return held;
  }
}
