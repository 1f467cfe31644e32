package id.kokoh.adapters.ifc;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import id.kokoh.adapters.draft.Draft;
import id.kokoh.adapters.draft.Face;
import id.kokoh.adapters.draft.Gravity;
import id.kokoh.adapters.draft.SteelShapes;
import id.kokoh.analysis.Axes;
import id.kokoh.model.AreaProperties;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Numbers;
import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.Shape;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Adds the members, walls and slabs of an IFC file to a draft, each named after its instance. */
final class Parts {
  private static final double SMALLEST = 50;

  final Draft draft;
  final Substances substances;
  private final Map<Map<String, Object>, String> sectionNames = new HashMap<>();

  Parts(Draft draft, Substances substances) {
    this.draft = draft;
    this.substances = substances;
  }

  /** A member with a profile whose axes are placed in space, m. */
  void member(
      Entity element, Xyz from, Xyz to, Entity profile, Placement axes, Map<String, Object> more) {
    Placement own = axes.then(Profiles.position(profile));
    double mm = 1000 * own.x().length();
    Optional<Map<String, Object>> thin = Profiles.thinWalled(profile, mm);
    Substances.Substance material = substances.of(element, thin.isPresent());
    if (thin.isPresent() || profile.is("IFCCIRCLEPROFILEDEF")) {
      double diameter = Numbers.rounded(2 * mm * profile.number(3), 0);
      Xy up = plain(from, to).inSection(own.y());
      add(
          element,
          from,
          to,
          thin.orElseGet(
              () ->
                  material.concrete() && diameter >= SMALLEST
                      ? Draft.keys("diameter", diameter)
                      : SteelShapes.of(new Shape.Circle(diameter))),
          material,
          thin.isPresent() ? Math.toDegrees(Math.atan2(up.x(), up.y())) % 180 : 0,
          more);
    } else {
      checkArgument(Profiles.holes(profile).isEmpty(), "its profile is hollow");
      member(element, from, to, Profiles.outline(profile).stream().map(axes::point).toList(), more);
    }
  }

  /** A member with a solid outline, whose corners are placed in space. */
  void member(Entity element, Xyz from, Xyz to, List<Xyz> outline, Map<String, Object> more) {
    Substances.Substance material = substances.of(element, false);
    List<Xy> flat =
        outline.stream()
            .map(corner -> plain(from, to).inSection(corner.minus(from)).times(1000))
            .toList();
    Xy side =
        IntStream.range(1, flat.size())
            .mapToObj(i -> flat.get(i).minus(flat.get(i - 1)))
            .max(Comparator.comparingDouble(Xy::length))
            .orElseThrow()
            .unit();
    // The turn of its sides from the member's axes, within 45° either way.
    double angle = Math.IEEEremainder(Math.atan2(side.x(), side.y()), Math.PI / 2);
    Xy up = new Xy(Math.sin(angle), Math.cos(angle));
    Xy centroid = AreaProperties.of(flat).centroid();
    ImmutableList<Xy> corners =
        flat.stream()
            .map(at -> at.minus(centroid))
            .map(at -> new Xy(Math.rint(at.cross(up)), Math.rint(at.dot(up))))
            .distinct()
            .collect(toImmutableList());
    Envelope box =
        Plans.hull(flat.stream().map(at -> new Xy(at.cross(up), at.dot(up))).toList())
            .getEnvelopeInternal();
    boolean rectangle = AreaProperties.of(flat).area() > 0.99 * box.getArea();
    Shape shape =
        rectangle
            ? new Shape.Rectangle(Math.rint(box.getWidth()), Math.rint(box.getHeight()))
            : new Shape.FreeForm(corners, OptionalDouble.empty());
    add(
        element,
        from,
        to,
        !material.concrete() || Math.min(shape.width(), shape.depth()) < SMALLEST
            ? SteelShapes.of(shape)
            : rectangle
                ? Draft.keys("b", shape.width(), "h", shape.depth())
                : Draft.keys(
                    "outline", corners.stream().map(at -> List.of(at.x(), at.y())).toList()),
        material,
        Math.toDegrees(angle),
        more);
  }

  private static Axes plain(Xyz from, Xyz to) {
    return from.compareTo(to) < 0 ? Axes.of(from, to, 0) : Axes.of(to, from, 0);
  }

  private void add(
      Entity element,
      Xyz from,
      Xyz to,
      Map<String, Object> shape,
      Substances.Substance material,
      double angle,
      Map<String, Object> more) {
    boolean column = Math.abs(to.z() - from.z()) > from.plan().distance(to.plan());
    String kind = column ? "C" : "B";
    String size =
        shape.containsKey("b")
            ? Numbers.trimmed((Double) shape.get("b"), 0)
                + "x"
                + Numbers.trimmed((Double) requireNonNull(shape.get("h")), 0)
            : shape.get("diameter") instanceof Double diameter
                ? "D" + Numbers.trimmed(diameter, 0)
                : shape.containsKey("area") ? "-general" : "-polygon";
    Map<String, Object> keys =
        Draft.keys(
            "name", kind + element.id(), "section", section(kind + size, shape, material, element));
    if (Math.abs(angle) > 0.05) {
      keys.put("angle", Numbers.rounded(angle, 2));
    }
    keys.putAll(more);
    draft.sticks.add(
        new Draft.Stick(
            element.line(), column ? MemberKind.COLUMN : MemberKind.BEAM, from, to, keys));
    draft.log.read(column ? "columns" : "beams", element.line());
    if (shape.containsKey("area")) {
      draft.log.read("members that are analysed but not checked, such as steel", element.line());
    }
  }

  private String section(
      String stem, Map<String, Object> shape, Substances.Substance material, Entity element) {
    Map<String, Object> keys = new LinkedHashMap<>(shape);
    keys.putAll(material.key());
    return sectionNames.computeIfAbsent(
        Draft.keys(stem, keys),
        unused -> {
          String name =
              draft.sections.containsKey(stem) ? stem + "-" + (draft.sections.size() + 1) : stem;
          draft.sections.put(name, new Draft.Sourced(element.line(), keys));
          return name;
        });
  }

  /** Takes its thickness in m. */
  void wall(Entity element, Face face, double thickness) {
    double mm = Math.rint(1000 * thickness);
    String section =
        section(
            "W" + Numbers.trimmed(mm, 0),
            Draft.keys("thickness", mm),
            substances.of(element, false),
            element);
    draft.panes.add(
        face.asPane(
            element.line(), thickness, Draft.keys("section", section, "pier", "W" + element.id())));
    draft.log.read("walls", element.line());
  }

  void slab(
      Entity element, Geometry plan, double z, double thickness, boolean shell, Gravity load) {
    Substances.Substance material = substances.of(element, false);
    double mm = Math.rint(1000 * thickness);
    boolean thin = mm < 20;
    Map<String, Object> keys = Draft.keys("name", "S" + element.id(), "thickness", thin ? 0 : mm);
    keys.putAll(material.key());
    if (shell && !thin) {
      keys.put("model", "shell");
    }
    double weight = thickness * material.weight();
    draft.decks.add(
        new Draft.Deck(
            element.line(),
            z,
            plan,
            thin ? 0 : weight,
            load.plus(Gravity.dead(thin ? weight : 0)),
            keys));
    draft.log.read("slabs", element.line());
  }

  /** An area that cannot be kept leaves its weight. */
  void slope(Entity element, Face face, double thickness, Gravity load) {
    draft.scatter(
        element.line(),
        face.corners(),
        load.plus(Gravity.dead(thickness * Physics.CONCRETE_WEIGHT)).times(face.area()));
    draft.log.skipped(
        "sloping-areas",
        "sloping roofs, ramps, and walls that are not upright rectangles; their weight as concrete"
            + " is put on the nearest joints",
        element.line());
  }
}
