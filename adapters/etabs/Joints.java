package id.kokoh.adapters.etabs;

import com.google.common.base.Ascii;
import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.adapters.draft.Draft;
import id.kokoh.adapters.draft.Gravity;
import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.Support;
import id.kokoh.model.Xyz;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads what is assigned to points: supports, springs, diaphragms, masses and loads. */
record Joints(E2kFile file, Draft draft, Layout layout, Patterns patterns, Set<String> rigid) {
  private static final Pattern HARMLESS = Pattern.compile("USERJOINT|GUID|.*MESH.*");

  /** A spring along a direction, as springs along the axes. */
  static Draft.Hold spring(int line, Xyz at, Xyz along, double stiffness) {
    DoubleUnaryOperator share =
        cosine -> Math.abs(cosine) < 1e-3 ? 0 : cosine * cosine * Math.max(0, stiffness);
    return new Draft.Hold(
        line,
        at,
        ImmutableDoubleArray.of(
            share.applyAsDouble(along.x()),
            share.applyAsDouble(along.y()),
            share.applyAsDouble(along.z()),
            0,
            0,
            0));
  }

  void read() {
    Map<String, Attributes> springs = file.objects("POINTSPRING", 1);
    for (Attributes point : file.objects("POINTASSIGN", 2).values()) {
      Xyz at = layout.at(point.name(), point.statement(), 0);
      support(point, at, Optional.ofNullable(springs.get(point.text("SPRINGPROP"))));
      if (rigid.contains(point.text("DIAPH"))) {
        draft.ties.add(
            new Draft.Tie(point.line(), point.text("DIAPH"), at.z(), Plans.point(at.plan())));
      }
      double mass =
          point.optional("MASSUXUY", "MASSUX").orElse(0) * file.force / file.length * Physics.G;
      if (mass > 0 && patterns.countsAddedMass()) {
        draft.spots.add(new Draft.Spot(point.line(), at, new Gravity(0, 0, 0, mass)));
        draft.log.read("masses on joints", point.line());
      }
      point.logUnread(draft.log, HARMLESS);
    }
    for (Attributes load : file.lines("POINTLOAD", 2)) {
      if (!load.choice("TYPE").equals("FORCE")
          || Stream.of("FX", "FY", "MX", "MY", "MZ").anyMatch(key -> load.number(key, 0) != 0)) {
        patterns.skip(
            load.text("LC"),
            "sideways loads, moments and displacements on joints",
            load.statement());
      }
      if (load.number("FZ", 0) != 0) {
        draft.spots.add(
            new Draft.Spot(
                load.line(),
                layout.at(load.name(), load.statement(), 0),
                patterns.of(load.text("LC"), -file.force * load.need("FZ"), load.statement())));
        draft.log.read("loads on joints", load.line());
      }
    }
  }

  private void support(Attributes point, Xyz at, Optional<Attributes> named) {
    String fixed = point.choice("RESTRAINT");
    ImmutableDoubleArray stiffness =
        ImmutableDoubleArray.copyOf(
            Support.FREEDOMS.stream()
                .map(Ascii::toUpperCase)
                .mapToDouble(
                    freedom ->
                        fixed.contains(freedom)
                            ? Support.FIXED
                            : Math.max(
                                    0,
                                    named
                                        .map(spring -> spring.number(freedom, 0))
                                        .orElse(point.number("SPRING" + freedom, 0)))
                                * file.force
                                * (freedom.startsWith("U") ? 1 / file.length : file.length)));
    if (stiffness.stream().anyMatch(k -> k > 0)) {
      draft.holds.add(new Draft.Hold(point.line(), at, stiffness));
      draft.log.read("supports and springs", point.line());
    } else if (!point.text("SPRINGPROP").isEmpty()) {
      draft.log.skipped("springs", "springs that are not given by their stiffness", point.line());
    }
  }
}
