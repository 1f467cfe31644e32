package id.kokoh.adapters.html;

import static java.util.stream.Collectors.joining;

import id.kokoh.drawing.Drawing;
import id.kokoh.model.Keywords;
import id.kokoh.model.Numbers;
import id.kokoh.model.Xy;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;

/** A drawing as inline SVG, scaled so that all drawings' text is of one size. */
final class Svg {
  private static final double TEXT_PIXELS = 8.6;

  /** A font's size over the height of its capitals. */
  private static final double FONT = 1.35;

  private Svg() {}

  /** For the template, which escapes the text. */
  static Map<String, Object> values(Drawing drawing) {
    Xy low = drawing.lowerLeft();
    Xy high = drawing.upperRight();
    Xy size = high.minus(low);
    return Map.of(
        "caption", drawing.title(),
        "box", point(new Xy(low.x(), high.y())) + " " + number(size.x()) + " " + number(size.y()),
        "width", number(size.x() * TEXT_PIXELS / drawing.textHeight()),
        "font", number(FONT * drawing.textHeight()),
        "paths",
            Arrays.stream(Drawing.Layer.values())
                .map(layer -> Map.of("layer", Keywords.of(layer), "path", path(drawing, layer)))
                .toList(),
        "rings",
            marks(drawing, Drawing.Ring.class)
                .map(
                    ring ->
                        Map.of(
                            "layer",
                            Keywords.of(ring.layer()),
                            "x",
                            number(ring.centre().x()),
                            "y",
                            number(-ring.centre().y()),
                            "radius",
                            number(ring.radius())))
                .toList(),
        "labels",
            marks(drawing, Drawing.Label.class)
                .map(
                    label ->
                        Map.of(
                            "x",
                            number(label.at().x()),
                            "y",
                            number(-label.at().y()),
                            "anchor",
                            label.centred() ? "middle" : "start",
                            "words",
                            label.text()))
                .toList());
  }

  private static <T extends Drawing.Mark> Stream<T> marks(Drawing drawing, Class<T> kind) {
    return drawing.marks().stream().filter(kind::isInstance).map(kind::cast);
  }

  private static String path(Drawing drawing, Drawing.Layer layer) {
    return marks(drawing, Drawing.Lines.class)
        .filter(lines -> lines.layer() == layer)
        .map(
            lines ->
                lines.points().stream()
                    .map(Svg::point)
                    .collect(joining("L", "M", lines.closed() ? "Z" : "")))
        .collect(joining());
  }

  private static String point(Xy at) {
    return number(at.x()) + " " + number(-at.y());
  }

  private static String number(double value) {
    return Numbers.trimmed(value, 1);
  }
}
