package id.kokoh.adapters.yaml;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.Concrete;
import id.kokoh.model.Keywords;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Shape;
import id.kokoh.model.Xy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** Reads {@code sections}. */
final class SectionReader {
  private static final Concrete SOME_CONCRETE = new Concrete("", 25, 25_000, 0.2, 24);
  private static final ImmutableList<String> DIMENSIONS =
      ImmutableList.of(
          "b",
          "h",
          "diameter",
          "flange-width",
          "flange-thickness",
          "outline",
          "area",
          "i2",
          "i3",
          "j");

  private enum Kind {
    RECTANGLE("b", "h"),
    CIRCLE("diameter"),
    T("b", "h", "flange-width", "flange-thickness"),
    L("b", "h", "flange-width", "flange-thickness"),
    POLYGON("outline", "j"),
    GENERAL("area", "i2", "i3", "j");

    private final ImmutableList<String> keys;

    Kind(String... keys) {
      this.keys = ImmutableList.copyOf(keys);
    }
  }

  private SectionReader() {}

  /**
   * A section with a problem is still there under its name, so that its uses raise nothing more.
   */
  static Map<String, Section> read(Value all, Map<String, Concrete> concretes) {
    Map<String, Section> read = new LinkedHashMap<>();
    all.entries()
        .forEach(
            (name, entry) -> {
              if (WallReader.isWallSection(entry)) {
                return;
              }
              entry.keys(Keys.SECTION);
              Optional<Shape> shape = entry.attempt(() -> shape(entry));
              Concrete concrete = concrete(entry, concretes);
              if (!concrete.isConcrete()
                  && shape.filter(known -> !(known instanceof Shape.General)).isPresent()) {
                entry.problem(
                    "a material other than concrete needs a general section: area, i2, i3 and j");
              }
              Optional<Reinforcement> bars =
                  entry.attempt(() -> BarReader.read(entry)).flatMap(stated -> stated);
              bars.flatMap(stated -> shape.flatMap(stated::misfit)).ifPresent(entry::problem);
              OptionalDouble cover =
                  (bars.isPresent() ? entry.need("cover") : entry.get("cover"))
                      .optional(Quantity.COVER);
              read.put(
                  name,
                  new Section(
                      name,
                      shape.orElse(new Shape.Rectangle(1000, 1000)),
                      concrete,
                      cover,
                      bars,
                      entry.origin()));
            });
    return read;
  }

  static Concrete concrete(Value entry, Map<String, Concrete> concretes) {
    return (concretes.size() == 1 || entry.get("material").present()
            ? MaterialReader.named(entry)
            : entry.need("concrete"))
        .oneOf("concrete", concretes)
        .orElse(concretes.values().stream().findFirst().orElse(SOME_CONCRETE));
  }

  private static Shape shape(Value entry) {
    Kind kind =
        entry
            .get("shape")
            .oneOf("shape", Kind.values(), Keywords::of)
            .orElseGet(() -> implied(entry));
    DIMENSIONS.stream()
        .filter(key -> !kind.keys.contains(key))
        .forEach(
            key ->
                entry.forbid(
                    "does not belong to a section of shape "
                        + Keywords.of(kind)
                        + (key.startsWith("flange") ? "; add `shape: T` or `shape: L`" : ""),
                    key));
    ToDoubleFunction<String> size = key -> entry.need(key).number(Quantity.SECTION_SIZE);
    return switch (kind) {
      case RECTANGLE -> new Shape.Rectangle(size.applyAsDouble("b"), size.applyAsDouble("h"));
      case CIRCLE -> new Shape.Circle(size.applyAsDouble("diameter"));
      case T, L ->
          new Shape.Flanged(
              size.applyAsDouble("b"),
              size.applyAsDouble("h"),
              size.applyAsDouble("flange-width"),
              entry.need("flange-thickness").number(Quantity.THICKNESS),
              kind == Kind.L);
      case POLYGON -> polygon(entry);
      case GENERAL ->
          new Shape.General(
              entry.need("area").number(Quantity.AREA),
              entry.need("i2").number(Quantity.INERTIA),
              entry.need("i3").number(Quantity.INERTIA),
              entry.need("j").number(Quantity.TORSION));
    };
  }

  private static Kind implied(Value entry) {
    if (entry.get("diameter").present()) {
      return Kind.CIRCLE;
    }
    return entry.get("outline").present()
        ? Kind.POLYGON
        : entry.get("area").present() ? Kind.GENERAL : Kind.RECTANGLE;
  }

  private static Shape polygon(Value entry) {
    Shape shape =
        new Shape.FreeForm(
            entry.need("outline").items().stream()
                .map(SectionReader::point)
                .distinct()
                .collect(toImmutableList()),
            entry.get("j").optional(Quantity.TORSION));
    checkArgument(
        shape.properties().area() >= 2500,
        "the outline is smaller than 50 by 50 mm; a bare number is read in mm");
    return shape;
  }

  /** Along b, then along h. */
  static Xy point(Value pair) {
    List<Value> numbers = pair.items();
    if (numbers.size() != 2) {
      pair.problem("expected two coordinates in mm, [along b, along h]");
      return new Xy(0, 0);
    }
    return new Xy(
        numbers.get(0).number(Quantity.SECTION_COORDINATE),
        numbers.get(1).number(Quantity.SECTION_COORDINATE));
  }
}
