package id.kokoh.adapters.ifc;

import static com.google.common.base.Preconditions.checkArgument;

import id.kokoh.adapters.draft.Face;
import id.kokoh.model.Plans;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Geometry;

/** The body of an element, m: its extrusions, and the points of all its shapes. */
final class Solids {
  private static final int MOST_STEPS = 200_000;

  /** A profile in its own axes, swept along a vector. */
  record Extrusion(Entity profile, Placement axes, Xyz sweep) {
    List<Xyz> outline() {
      return Profiles.outline(profile).stream().map(axes::point).toList();
    }
  }

  final List<Extrusion> extrusions = new ArrayList<>();
  final List<Xyz> points = new ArrayList<>();

  /** Whether it has a shape that is no extrusion, and whether something is cut from one. */
  boolean freeForm;

  boolean clipped;
  private int steps;

  Solids(Entity element, Measures units) {
    Placement place = Placement.of(element, units);
    element.ref(6).stream()
        .flatMap(shape -> shape.refs(2).stream())
        .filter(shape -> shape.text(1).equalsIgnoreCase("Body"))
        .flatMap(shape -> shape.refs(3).stream())
        .forEach(item -> add(item, place, 0));
    checkArgument(points.size() > 3, "it has no body");
  }

  boolean isOneExtrusion() {
    return extrusions.size() == 1 && !freeForm;
  }

  DoubleSummaryStatistics along(Xyz axis) {
    return points.stream().mapToDouble(axis::dot).summaryStatistics();
  }

  Geometry planHull() {
    return Plans.hull(points.stream().map(Xyz::plan).toList());
  }

  /** The long axis of the narrowest rectangle round it in plan. */
  Xy planAxis() {
    List<Xy> box = Plans.corners(new MinimumDiameter(planHull()).getMinimumRectangle());
    checkArgument(box.size() == 4, "it has no thickness");
    Xy first = box.get(1).minus(box.get(0));
    Xy second = box.get(2).minus(box.get(1));
    return (first.length() >= second.length() ? first : second).unit();
  }

  private void add(Entity item, Placement place, int depth) {
    checkArgument(depth < Placement.DEEPEST && ++steps < MOST_STEPS, "its shape is too intricate");
    switch (item.type()) {
      case "IFCEXTRUDEDAREASOLID" -> {
        Placement axes = place.then(Placement.ofAxes(item.ref(1)));
        Extrusion solid =
            new Extrusion(
                item.need(0),
                axes,
                axes.direction(item.need(2).vector().unit().times(item.number(3))));
        extrusions.add(solid);
        solid.outline().forEach(corner -> points.addAll(List.of(corner, corner.plus(solid.sweep))));
      }
      case "IFCMAPPEDITEM" -> {
        Placement mapped =
            place
                .then(Placement.ofOperator(item.need(1)))
                .then(Placement.ofAxes(item.need(0).ref(0)));
        item.need(0).need(1).refs(3).forEach(inner -> add(inner, mapped, depth + 1));
      }
      case "IFCBOOLEANCLIPPINGRESULT", "IFCBOOLEANRESULT" -> {
        clipped = true;
        add(item.need(1), place, depth + 1);
      }
      case "IFCCARTESIANPOINT" -> points.add(place.point(item.vector()));
      case "IFCCARTESIANPOINTLIST3D" ->
          item.list(0).forEach(point -> points.add(place.point(Entity.coordinates(point))));
      default -> {
        checkArgument(
            item.type().matches(".*(BREP|SHELL|FACE|FACESET|BOUND|POLYLOOP|SURFACEMODEL)"),
            "its shape is an %s",
            item.type());
        freeForm = true;
        Stream.concat(item.ref(0).stream(), item.refs(0).stream())
            .forEach(part -> add(part, place, depth + 1));
      }
    }
  }

  /** Whether it is one extrusion that all but fills the box round it, along some axes. */
  boolean fillsBox(List<Xyz> axes) {
    if (!isOneExtrusion()) {
      return false;
    }
    Extrusion solid = extrusions.get(0);
    Face face = new Face(solid.outline());
    return Profiles.holes(solid.profile()).isEmpty()
        && face.area() * Math.abs(solid.sweep().dot(face.normal()))
            >= 0.9
                * axes.stream()
                    .map(this::along)
                    .mapToDouble(range -> range.getMax() - range.getMin())
                    .reduce(1, (a, b) -> a * b);
  }
}
