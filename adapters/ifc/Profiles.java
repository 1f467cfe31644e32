package id.kokoh.adapters.ifc;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import id.kokoh.adapters.draft.SteelShapes;
import id.kokoh.model.Plans;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;

/** The outlines of profiles and curves, in the file's unit of length. */
final class Profiles {
  private static final int SIDES = 24;

  private Profiles() {}

  /** Where a profile of a standard shape has its centre. */
  static Placement position(Entity profile) {
    return profile.type().startsWith("IFCARBITRARY")
        ? Placement.WORLD
        : Placement.ofAxes(profile.ref(2));
  }

  /** Of a solid profile; for a thin-walled one, the rectangle that bounds it. */
  static List<Xyz> outline(Entity profile) {
    if (profile.type().startsWith("IFCARBITRARY")) {
      return curve(profile.need(2), 0);
    }
    checkArgument(
        profile.type().matches("IFC(RECTANGLE|CIRCLE|[ITULC]SHAPE)(HOLLOW)?PROFILEDEF"),
        "its profile is an %s",
        profile.type());
    if (profile.type().startsWith("IFCCIRCLE")) {
      return circle(position(profile), profile.number(3));
    }
    boolean depthFirst = profile.type().matches("IFC[TULC]SHAPE.*");
    double x = profile.optional(depthFirst ? 4 : 3).orElse(profile.number(3)) / 2;
    double y = profile.number(depthFirst ? 3 : 4) / 2;
    return Stream.of(new Xyz(-x, -y, 0), new Xyz(x, -y, 0), new Xyz(x, y, 0), new Xyz(-x, y, 0))
        .map(position(profile)::point)
        .toList();
  }

  static List<List<Xyz>> holes(Entity profile) {
    return profile.is("IFCARBITRARYPROFILEDEFWITHVOIDS")
        ? profile.refs(3).stream().map(hole -> curve(hole, 0)).toList()
        : List.of();
  }

  /** The keys of a general section for a thin-walled profile, given its unit in mm. */
  static Optional<Map<String, Object>> thinWalled(Entity profile, double mm) {
    IntToDoubleFunction size = index -> mm * profile.number(index);
    return Optional.ofNullable(
        switch (profile.type()) {
          case "IFCISHAPEPROFILEDEF" ->
              SteelShapes.flanged(
                  size.applyAsDouble(4),
                  size.applyAsDouble(3),
                  size.applyAsDouble(6),
                  size.applyAsDouble(5),
                  false);
          case "IFCUSHAPEPROFILEDEF" ->
              SteelShapes.flanged(
                  size.applyAsDouble(3),
                  size.applyAsDouble(4),
                  size.applyAsDouble(6),
                  size.applyAsDouble(5),
                  true);
          case "IFCCSHAPEPROFILEDEF" ->
              SteelShapes.flanged(
                  size.applyAsDouble(3),
                  size.applyAsDouble(4),
                  size.applyAsDouble(5),
                  size.applyAsDouble(5),
                  true);
          case "IFCTSHAPEPROFILEDEF" ->
              SteelShapes.tee(
                  size.applyAsDouble(3),
                  size.applyAsDouble(4),
                  size.applyAsDouble(6),
                  size.applyAsDouble(5),
                  false);
          case "IFCLSHAPEPROFILEDEF" ->
              SteelShapes.tee(
                  size.applyAsDouble(3),
                  mm * profile.optional(4).orElse(profile.number(3)),
                  size.applyAsDouble(5),
                  size.applyAsDouble(5),
                  true);
          case "IFCRECTANGLEHOLLOWPROFILEDEF" ->
              SteelShapes.box(
                  size.applyAsDouble(4),
                  size.applyAsDouble(3),
                  size.applyAsDouble(5),
                  size.applyAsDouble(5));
          case "IFCCIRCLEHOLLOWPROFILEDEF" ->
              SteelShapes.pipe(2 * size.applyAsDouble(3), size.applyAsDouble(4));
          default -> null;
        });
  }

  private static List<Xyz> circle(Placement centre, double radius) {
    return IntStream.range(0, SIDES)
        .mapToDouble(i -> 2 * Math.PI * i / SIDES)
        .mapToObj(angle -> centre.point(new Xyz(Math.cos(angle), Math.sin(angle), 0).times(radius)))
        .toList();
  }

  private static List<Xyz> curve(Entity curve, int depth) {
    checkArgument(depth < 3, "its curve is made of itself");
    List<Xyz> points =
        switch (curve.type()) {
          case "IFCPOLYLINE" -> curve.refs(0).stream().map(Entity::vector).toList();
          case "IFCINDEXEDPOLYCURVE" -> indexed(curve);
          case "IFCCIRCLE" -> circle(Placement.ofAxes(curve.ref(0)), curve.number(1));
          case "IFCCOMPOSITECURVE" ->
              curve.refs(0).stream()
                  .flatMap(
                      part -> {
                        List<Xyz> own = curve(part.need(2), depth + 1);
                        return (part.text(1).equals("F") ? Lists.reverse(own) : own).stream();
                      })
                  .toList();
          case "IFCTRIMMEDCURVE" -> Stream.of(1, 2).map(end -> trimmed(curve, end)).toList();
          default -> throw new IllegalArgumentException("its outline is an " + curve.type());
        };
    List<Xyz> distinct = new ArrayList<>();
    points.stream()
        .filter(point -> distinct.stream().noneMatch(other -> other.distance(point) < 1e-6))
        .forEachOrdered(distinct::add);
    checkArgument(distinct.size() >= (depth == 0 ? 3 : 1), "its outline has no area");
    return distinct;
  }

  private static Xyz trimmed(Entity curve, int end) {
    Entity basis = curve.need(0);
    checkArgument(basis.is("IFCLINE"), "its outline has an arc");
    return curve.refs(end).stream()
        .findFirst()
        .map(Entity::vector)
        .orElseGet(
            () ->
                basis
                    .need(0)
                    .vector()
                    .plus(
                        basis
                            .need(1)
                            .need(0)
                            .vector()
                            .unit()
                            .times(
                                basis.need(1).number(1)
                                    * curve.list(end).stream()
                                        .filter(Double.class::isInstance)
                                        .mapToDouble(Double.class::cast)
                                        .sum())));
  }

  private static List<Xyz> indexed(Entity curve) {
    List<Xyz> points = curve.need(0).list(0).stream().map(Entity::coordinates).toList();
    Function<Object, List<Xyz>> named =
        indexes -> {
          checkArgument(
              indexes instanceof List<?> all
                  && all.stream()
                      .allMatch(
                          each ->
                              each instanceof Double index && index >= 1 && index <= points.size()),
              "its outline names a point that it lacks");
          return ((List<?>) indexes)
              .stream().map(index -> points.get(((Double) index).intValue() - 1)).toList();
        };
    return curve.list(1).isEmpty()
        ? points
        : curve.list(1).stream()
            .flatMap(
                segment ->
                    (segment instanceof Entity.Arc arc
                            ? arc(named.apply(arc.indexes()))
                            : named.apply(segment))
                        .stream())
            .toList();
  }

  /** Through three points, in steps like a circle's. */
  private static List<Xyz> arc(List<Xyz> through) {
    checkArgument(through.size() == 3, "an arc needs three points");
    List<Coordinate> at = through.stream().map(point -> Plans.coordinate(point.plan())).toList();
    int sense = Orientation.index(at.get(0), at.get(1), at.get(2));
    if (sense == 0) {
      return through;
    }
    Coordinate centre = Triangle.circumcentre(at.get(0), at.get(1), at.get(2));
    double start = Angle.angle(centre, at.get(0));
    double sweep = Angle.normalizePositive(sense * (Angle.angle(centre, at.get(2)) - start));
    int steps = Math.max(2, (int) Math.ceil(SIDES * sweep / (2 * Math.PI) - 1e-6));
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> start + sense * sweep * i / steps)
        .mapToObj(
            angle ->
                new Xyz(centre.x, centre.y, 0)
                    .plus(
                        new Xyz(Math.cos(angle), Math.sin(angle), 0)
                            .times(centre.distance(at.get(0)))))
        .toList();
  }
}
