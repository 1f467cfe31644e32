package id.kokoh.analysis;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.model.Building;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Origin;
import id.kokoh.model.Problems;
import id.kokoh.model.Slab;
import id.kokoh.model.Support;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A supported joint, with the stiffness of each of its six freedoms as in {@link Support}. */
public record Restraint(int joint, ImmutableDoubleArray stiffness, Origin origin) {
  public boolean isFixed(int freedom) {
    return stiffness.get(freedom) == Support.FIXED;
  }

  public boolean isSprung(int freedom) {
    return holds(freedom) && !isFixed(freedom);
  }

  public boolean holds(int freedom) {
    return stiffness.get(freedom) > 0;
  }

  /** Whether it fixes a freedom that a rigid floor would govern. */
  boolean fixesPlan() {
    return isFixed(0) || isFixed(1) || isFixed(5);
  }

  /**
   * Every foot of a column or a wall at the base is fixed, unless the building's own supports say
   * otherwise.
   */
  static ImmutableList<Restraint> of(Building building, Frame frame, Problems problems) {
    Map<Integer, Restraint> byJoint = new TreeMap<>();
    ImmutableDoubleArray fixed =
        ImmutableDoubleArray.copyOf(DoubleStream.generate(() -> Support.FIXED).limit(6));
    for (Element element : frame.elements()) {
      int foot = element.start();
      if (element.kind() == MemberKind.COLUMN
          && element.member().from().z() == 0
          && !frame.hasColumnBelow(foot)) {
        byJoint.put(foot, new Restraint(foot, fixed, element.member().origin()));
      }
    }
    for (Shell shell : frame.shells()) {
      if (shell.cell().low() == 0) {
        shell
            .joints()
            .subArray(0, 2)
            .forEach(
                foot ->
                    byJoint.put(foot, new Restraint(foot, fixed, shell.cell().wall().origin())));
      }
    }
    Collection<Restraint> soil = onSoil(frame);
    soil.forEach(restraint -> byJoint.remove(restraint.joint));
    for (Support support : building.supports()) {
      int[] joints =
          support.places().stream().flatMapToInt(place -> frame.jointAt(place).stream()).toArray();
      if (joints.length == 0) {
        problems.add(support.origin(), "no member has a joint where this support is");
      }
      for (int joint : joints) {
        byJoint.put(joint, new Restraint(joint, support.stiffness(), support.origin()));
      }
    }
    soil.forEach(
        restraint ->
            byJoint.merge(
                restraint.joint,
                restraint,
                (stated, springs) ->
                    new Restraint(
                        stated.joint,
                        ImmutableDoubleArray.copyOf(
                            IntStream.range(0, 6)
                                .mapToDouble(
                                    i -> stated.stiffness.get(i) + springs.stiffness.get(i))),
                        stated.origin)));
    return byJoint.values().stream()
        .filter(r -> r.stiffness.stream().anyMatch(k -> k > 0))
        .collect(toImmutableList());
  }

  /** A raft rests on springs. At the base, friction holds it sideways. */
  private static Collection<Restraint> onSoil(Frame frame) {
    Map<Integer, Double> springs = new TreeMap<>();
    Map<Integer, Slab> slabs = new HashMap<>();
    for (Facet facet : frame.facets()) {
      Slab slab = facet.plate().slab();
      if (slab.action().subgrade() > 0) {
        facet
            .joints()
            .forEach(
                joint -> {
                  springs.merge(
                      joint,
                      slab.action().subgrade() * facet.area() / facet.joints().length(),
                      Double::sum);
                  slabs.put(joint, slab);
                });
      }
    }
    return springs.entrySet().stream()
        .map(
            spring -> {
              Slab slab = requireNonNull(slabs.get(spring.getKey()));
              double sideways = slab.level() == 0 ? Support.FIXED : 0;
              return new Restraint(
                  spring.getKey(),
                  ImmutableDoubleArray.of(sideways, sideways, spring.getValue(), 0, 0, 0),
                  slab.origin());
            })
        .toList();
  }
}
