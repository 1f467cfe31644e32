package id.kokoh.adapters.ifc;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.adapters.draft.Draft;
import id.kokoh.adapters.draft.Face;
import id.kokoh.adapters.draft.Gravity;
import id.kokoh.analysis.Axes;
import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.Support;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Reads the structural analysis view: curve and surface members, and supports. */
final class AnalysisModel {
  /** A stiffness from which a spring is a fixed support, kN/m or kNm/rad. */
  private static final double FIXED = 1e9;

  private final StepFile file;
  private final Measures units;
  private final Parts parts;
  private final Draft draft;
  private final Actions actions;

  AnalysisModel(StepFile file, Measures units, Parts parts) {
    this.file = file;
    this.units = units;
    this.parts = parts;
    draft = parts.draft;
    actions = new Actions(file, units, draft);
  }

  static boolean isIn(StepFile file) {
    return !file.all("IFCSTRUCTURALCURVEMEMBER", "IFCSTRUCTURALSURFACEMEMBER").isEmpty();
  }

  void read() {
    each("members", this::member, "IFCSTRUCTURALCURVEMEMBER");
    each("walls and slabs", this::surface, "IFCSTRUCTURALSURFACEMEMBER");
    each("supports", this::support, "IFCSTRUCTURALPOINTCONNECTION");
    each("loads", action -> actions.addPointLoad(action, this::vertex), "IFCSTRUCTURALPOINTACTION");
    file.all("IFCSTRUCTURALCURVEMEMBERVARYING", "IFCSTRUCTURALSURFACEMEMBERVARYING")
        .forEach(each -> draft.log.skipped("tapers", "members of varying section", each.line()));
    file.all("IFCSTRUCTURALCURVECONNECTION", "IFCSTRUCTURALSURFACECONNECTION").stream()
        .filter(each -> each.ref(7).isPresent())
        .forEach(
            each ->
                draft.log.skipped(
                    "line-supports", "supports along lines and over areas", each.line()));
    actions.logTheRest();
    draft.statesSupports = !draft.holds.isEmpty();
  }

  private void each(String what, Consumer<Entity> reader, String type) {
    file.all(type)
        .forEach(entity -> draft.log.attempt(what, entity.line(), () -> reader.accept(entity)));
  }

  private static Entity topology(Entity product) {
    return product.need(6).refs(2).stream()
        .flatMap(shape -> shape.refs(3).stream())
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("it has no topology"));
  }

  private Xyz vertex(Entity product) {
    return Placement.of(product, units)
        .point(product.ref(6).isPresent() ? topology(product).need(0).vector() : new Xyz(0, 0, 0));
  }

  /** Its ends are those of its connections, which may lie beyond an end zone. */
  private void member(Entity member) {
    Entity edge = topology(member);
    checkArgument(edge.is("IFCEDGE"), "it is not straight");
    Placement place = Placement.of(member, units);
    List<Xyz> drawn =
        Stream.of(0, 1).map(end -> place.point(edge.need(end).need(0).vector())).toList();
    List<Xyz> ends = new ArrayList<>(drawn);
    Map<String, Object> releases = new LinkedHashMap<>();
    for (String type :
        List.of("IFCRELCONNECTSSTRUCTURALMEMBER", "IFCRELCONNECTSWITHECCENTRICITY")) {
      for (Entity link :
          file.naming(member, type, 4).stream()
              .filter(each -> each.need(5).is("IFCSTRUCTURALPOINTCONNECTION"))
              .toList()) {
        Xyz joint = vertex(link.need(5));
        int end = joint.distance(drawn.get(0)) <= joint.distance(drawn.get(1)) ? 0 : 1;
        if (joint.distanceToSegment(drawn.get(0), drawn.get(1))
            >= joint.distance(drawn.get(end)) - Physics.TOLERANCE) {
          ends.set(end, joint);
          link.ref(6)
              .filter(this::hasSprings)
              .ifPresent(
                  condition ->
                      draft.log.skipped(
                          "end-springs",
                          "springs at the ends of members, taken as rigid",
                          condition.line()));
          link.ref(6)
              .map(condition -> released(condition, releases.containsKey("from")))
              .filter(freed -> !freed.isEmpty())
              .ifPresent(freed -> releases.put(end == 0 ? "from" : "to", freed));
        }
      }
    }
    if (member.text(7).equals("PIN_JOINED_MEMBER")) {
      releases.putAll(Draft.keys("from", "pinned", "to", "pinned"));
    }
    Entity profile =
        Stream.concat(
                parts.substances.chain(member).stream()
                    .filter(link -> link.is("IFCMATERIALPROFILE"))
                    .flatMap(link -> link.ref(3).stream()),
                file.naming(member, "IFCRELASSOCIATESPROFILEPROPERTIES", 4).stream()
                    .flatMap(link -> link.need(5).ref(1).stream()))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("it has no profile"));
    Axes plain = Axes.of(ends.get(0), ends.get(1), 0);
    Xyz across =
        member
            .ref(8)
            .map(axis -> place.direction(axis.vector()))
            .orElse(plain.two())
            .cross(plain.one())
            .unit();
    parts.member(
        member,
        ends.get(0),
        ends.get(1),
        profile,
        new Placement(
            ends.get(0),
            across.times(units.length),
            plain.one().cross(across).times(units.length),
            plain.one()),
        releases.isEmpty() ? Map.of() : Draft.keys("releases", releases));
    Gravity load = actions.on(member, units.forcePer(1, "LINEARFORCEUNIT"));
    if (!load.isNone()) {
      draft.strips.add(new Draft.Strip(member.line(), ends.get(0), ends.get(1), load));
    }
  }

  /** A member's y is its axis 3, and its z its axis 2. */
  private List<String> released(Entity condition, boolean otherEndReleased) {
    checkArgument(
        IntStream.rangeClosed(1, 3).noneMatch(i -> isFree(condition, i)),
        "axial force or shear is released");
    return IntStream.range(otherEndReleased ? 1 : 0, 3)
        .filter(i -> isFree(condition, 4 + i))
        .mapToObj(List.of("t", "m3", "m2")::get)
        .toList();
  }

  private boolean hasSprings(Entity condition) {
    return IntStream.range(0, 6)
        .mapToDouble(i -> stiffness(condition, i))
        .anyMatch(k -> k > 0 && k < FIXED);
  }

  private double stiffness(Entity condition, int freedom) {
    return condition.optional(freedom + 1).orElse(0)
        * (freedom < 3
            ? units.forcePer(1, "LINEARSTIFFNESSUNIT")
            : units.forcePer(-1, "ROTATIONALSTIFFNESSUNIT"));
  }

  private static boolean isFree(Entity condition, int index) {
    return condition.text(index).equals("F")
        || condition.optional(index).equals(OptionalDouble.of(0));
  }

  private void support(Entity connection) {
    connection
        .ref(7)
        .ifPresent(
            condition -> {
              ImmutableDoubleArray stiffness =
                  ImmutableDoubleArray.copyOf(
                      IntStream.range(0, 6)
                          .mapToDouble(
                              i -> {
                                double k = stiffness(condition, i);
                                return condition.text(i + 1).equals("T") || k < 0 || k >= FIXED
                                    ? Support.FIXED
                                    : k;
                              }));
              if (stiffness.stream().anyMatch(k -> k > 0)) {
                draft.holds.add(new Draft.Hold(connection.line(), vertex(connection), stiffness));
                draft.log.read("supports and springs", connection.line());
              }
            });
  }

  private void surface(Entity member) {
    Placement place = Placement.of(member, units);
    List<Entity> bounds = topology(member).refs(0);
    boolean marked = bounds.stream().anyMatch(bound -> bound.is("IFCFACEOUTERBOUND"));
    Map<Boolean, List<Face>> faces =
        IntStream.range(0, bounds.size())
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    i -> marked ? bounds.get(i).is("IFCFACEOUTERBOUND") : i == 0,
                    Collectors.mapping(
                        i -> face(bounds.get(i).need(0), place), Collectors.toList())));
    List<Face> solid = requireNonNull(faces.get(true));
    List<Face> holes = requireNonNull(faces.get(false));
    checkArgument(!solid.isEmpty(), "it has no outline");
    double thickness = units.length * member.number(8);
    Gravity load = actions.on(member, units.forcePer(2, "PLANARFORCEUNIT"));
    if (solid.stream().allMatch(face -> face.isLevel(0.02))) {
      Geometry plan =
          holes.stream()
              .map(Face::plan)
              .reduce(
                  Plans.union(
                      solid.stream()
                          .flatMap(face -> Plans.polygons(face.plan()).stream())
                          .toList()),
                  Plans::difference);
      parts.slab(
          member,
          DouglasPeuckerSimplifier.simplify(plan, 1e-4),
          solid.get(0).high(),
          thickness,
          !member.text(7).equals("MEMBRANE_ELEMENT"),
          load);
    } else if (solid.stream().allMatch(Face::isUprightRectangle) && load.isNone()) {
      solid.forEach(face -> parts.wall(member, face, thickness));
      holes.forEach(face -> draft.panes.add(face.asPane(member.line(), 0, Map.of())));
    } else {
      solid.forEach(face -> parts.slope(member, face, thickness, load));
    }
  }

  private static Face face(Entity loop, Placement place) {
    List<Xyz> corners =
        loop.refs(0).stream()
            .map(
                item ->
                    loop.is("IFCPOLYLOOP")
                        ? item
                        : item.need(2).need(item.text(3).equals("F") ? 1 : 0).need(0))
            .map(point -> place.point(point.vector()))
            .distinct()
            .toList();
    checkArgument(corners.size() >= 3, "its outline has no area");
    return new Face(corners);
  }
}
