package id.kokoh.adapters.ifc;

import static com.google.common.base.Preconditions.checkArgument;

import id.kokoh.adapters.draft.Draft;
import id.kokoh.adapters.draft.Face;
import id.kokoh.adapters.draft.Gravity;
import id.kokoh.model.AreaProperties;
import id.kokoh.model.Numbers;
import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/** Reads columns, beams, slabs and walls from their bodies. */
final class PhysicalModel {
  /** A wall that bears no load is taken for brickwork, kN/m³. */
  private static final double MASONRY = 17;

  /** Anything thicker is no slab or straight wall, m. */
  private static final double THICKEST = 1.5;

  private final StepFile file;
  private final Measures units;
  private final Parts parts;
  private final Draft draft;

  /** Walls that are only load, which wait for the floors. */
  final List<Draft.Pane> partitions = new ArrayList<>();

  PhysicalModel(StepFile file, Measures units, Parts parts) {
    this.file = file;
    this.units = units;
    this.parts = parts;
    draft = parts.draft;
  }

  void read() {
    each(
        "members",
        this::member,
        "IFCCOLUMN",
        "IFCCOLUMNSTANDARDCASE",
        "IFCBEAM",
        "IFCBEAMSTANDARDCASE",
        "IFCMEMBER",
        "IFCMEMBERSTANDARDCASE");
    each("slabs", this::slab, "IFCSLAB", "IFCSLABSTANDARDCASE");
    each("walls", this::wall, "IFCWALL", "IFCWALLSTANDARDCASE");
    file
        .all(
            "IFCSTAIR",
            "IFCSTAIRFLIGHT",
            "IFCRAMP",
            "IFCRAMPFLIGHT",
            "IFCROOF",
            "IFCPLATE",
            "IFCCURTAINWALL",
            "IFCBUILDINGELEMENTPROXY",
            "IFCCHIMNEY")
        .stream()
        .filter(element -> element.ref(6).isPresent())
        .forEach(
            element ->
                draft.log.skipped(
                    element.type(),
                    element.type() + " elements, with their weight",
                    element.line()));
    file.all("IFCFOOTING", "IFCPILE")
        .forEach(
            element ->
                draft.log.approximated(
                    "footings and piles, for which fixed supports stand", element.line()));
    file.all(
            "IFCDOOR",
            "IFCWINDOW",
            "IFCCOVERING",
            "IFCRAILING",
            "IFCFURNISHINGELEMENT",
            "IFCREINFORCINGBAR",
            "IFCREINFORCINGMESH")
        .forEach(
            element ->
                draft.log.ignored(
                    "doors, windows, finishes and bars, which the loads and the bars that you"
                        + " supply must cover",
                    element.line()));
  }

  private void each(String what, BiConsumer<Entity, Solids> reader, String... types) {
    file.all(types)
        .forEach(
            element ->
                draft.log.attempt(
                    what,
                    element.line(),
                    () -> {
                      Solids body = new Solids(element, units);
                      reader.accept(element, body);
                      if (body.clipped) {
                        draft.log.approximated(
                            what + " that something is cut from, taken whole", element.line());
                      }
                    }));
  }

  private static double size(DoubleSummaryStatistics range) {
    return range.getMax() - range.getMin();
  }

  private void member(Entity element, Solids body) {
    if (!file.naming(element, "IFCRELVOIDSELEMENT", 4).isEmpty()) {
      draft.log.skipped("holes-in-members", "openings in beams and columns", element.line());
    }
    if (body.isOneExtrusion()) {
      Solids.Extrusion solid = body.extrusions.get(0);
      List<Xyz> outline = solid.outline();
      if (outline.stream()
          .allMatch(corner -> corner.distance(outline.get(0)) < solid.sweep().length())) {
        Xyz from =
            solid
                .axes()
                .point(
                    AreaProperties.of(
                            Profiles.outline(solid.profile()).stream().map(Xyz::plan).toList())
                        .centroid()
                        .at(0));
        parts.member(
            element, from, from.plus(solid.sweep()), solid.profile(), solid.axes(), Map.of());
        return;
      }
    }
    Xyz along = body.planAxis().at(0);
    Xyz across = Xyz.UP.cross(along);
    List<Xyz> axes =
        element.type().startsWith("IFCCOLUMN")
            ? List.of(Xyz.UP, along, across)
            : List.of(along, across, Xyz.UP);
    List<DoubleSummaryStatistics> box = axes.stream().map(body::along).toList();
    checkArgument(
        parts.substances.of(element, false).concrete()
            && Math.max(size(box.get(1)), size(box.get(2))) < 2,
        "it is no straight prism");
    Function<Xyz, Xyz> at =
        share ->
            IntStream.range(0, 3)
                .mapToObj(
                    i ->
                        axes.get(i)
                            .times(
                                box.get(i).getMin()
                                    + size(box.get(i))
                                        * (i == 0 ? share.x() : i == 1 ? share.y() : share.z())))
                .reduce(Xyz::plus)
                .orElseThrow();
    parts.member(
        element,
        at.apply(new Xyz(0, 0.5, 0.5)),
        at.apply(new Xyz(1, 0.5, 0.5)),
        Stream.of(new Xyz(0, 0, 0), new Xyz(0, 1, 0), new Xyz(0, 1, 1), new Xyz(0, 0, 1))
            .map(at)
            .toList(),
        Map.of());
    if (!body.fillsBox(axes)) {
      draft.log.skipped(
          "free-form",
          "the true shape of members that are no prism; the box round each stands for it",
          element.line());
    }
  }

  private Stream<Solids> openings(Entity element) {
    return file.naming(element, "IFCRELVOIDSELEMENT", 4).stream()
        .map(link -> new Solids(link.need(5), units));
  }

  private void slab(Entity element, Solids body) {
    DoubleSummaryStatistics height = body.along(Xyz.UP);
    Optional<Solids.Extrusion> flat =
        body.extrusions.stream()
            .filter(
                solid ->
                    body.isOneExtrusion()
                        && solid.outline().stream()
                            .anyMatch(
                                corner ->
                                    corner.distance(solid.outline().get(0))
                                        > solid.sweep().length())
                        && Math.abs(new Face(solid.outline()).normal().z()) > 0.1)
            .findFirst();
    if (flat.isPresent() && !new Face(flat.get().outline()).isLevel(0.05)) {
      Face face = new Face(flat.get().outline());
      parts.slope(element, face, Math.abs(flat.get().sweep().dot(face.normal())), Gravity.NONE);
      return;
    }
    checkArgument(size(height) < THICKEST, "it is not level");
    Geometry plan =
        flat.map(
                solid ->
                    Profiles.holes(solid.profile()).stream()
                        .map(
                            hole ->
                                new Face(hole.stream().map(solid.axes()::point).toList()).plan())
                        .reduce(new Face(solid.outline()).plan(), Plans::difference))
            .orElseGet(body::planHull);
    if (flat.isEmpty()) {
      draft.log.skipped(
          "free-form-slabs",
          "the true outline of slabs that are no extrusion; the convex figure round each stands for"
              + " it",
          element.line());
    }
    parts.slab(
        element,
        openings(element).map(Solids::planHull).reduce(plan, Plans::difference),
        height.getMax(),
        size(height),
        false,
        Gravity.NONE);
  }

  private void wall(Entity element, Solids body) {
    Xy along = body.planAxis();
    DoubleSummaryStatistics across = body.along(along.left().at(0));
    checkArgument(size(across) < THICKEST, "it is not straight");
    Function<Solids, Face> face =
        solid -> {
          DoubleSummaryStatistics run = solid.along(along.at(0));
          DoubleSummaryStatistics height = solid.along(Xyz.UP);
          Xy line = along.left().times(across.getMin() + size(across) / 2);
          Xy from = line.plus(along.times(run.getMin()));
          Xy to = line.plus(along.times(run.getMax()));
          return new Face(
              List.of(
                  from.at(height.getMin()),
                  to.at(height.getMin()),
                  to.at(height.getMax()),
                  from.at(height.getMax())));
        };
    List<Face> holes = openings(element).map(face).toList();
    Face whole = face.apply(body);
    if (file.property(element, "LoadBearing")
        .map(stated -> stated.text(2).equals("T"))
        .orElseGet(() -> parts.substances.isNamedConcrete(element))) {
      parts.wall(element, whole, size(across));
      if (!body.fillsBox(List.of(along.at(0), along.left().at(0), Xyz.UP))) {
        draft.log.skipped(
            "free-form-walls",
            "the true shape of walls that are no rectangle; the box round each stands for it",
            element.line());
      }
      holes.forEach(hole -> draft.panes.add(hole.asPane(element.line(), 0, Map.of())));
    } else {
      double solid = Math.max(0, 1 - holes.stream().mapToDouble(Face::area).sum() / whole.area());
      double weight = parts.substances.isNamedConcrete(element) ? Physics.CONCRETE_WEIGHT : MASONRY;
      partitions.add(
          whole.asPane(
              element.line(), size(across), Draft.keys("weight", weight * size(across) * solid)));
      draft.log.approximated(
          "walls that are not marked as bearing load, taken as load only at "
              + Numbers.trimmed(weight, 0)
              + " kN/m3 less their openings",
          element.line());
    }
  }
}
