package id.kokoh.page;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import id.kokoh.analysis.Floor;
import id.kokoh.model.Keywords;
import id.kokoh.model.Xy;
import id.kokoh.report.Fields;
import id.kokoh.sni1726.StoreyResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A chart of lines and points, as data for the page to draw. */
final class Chart {
  /** How a series is drawn, so that colour is never all that tells two apart. */
  enum Stroke {
    SOLID,
    DASHED,
    DOTTED,
    POINTS,
    LIMIT
  }

  private final Fields fields = new Fields();
  private final List<Fields> series = new ArrayList<>();

  Chart(String title, String xAxis, String yAxis) {
    fields.with("title", title).with("x", xAxis).with("y", yAxis).with("series", series);
  }

  /** Up the height of a building, with its floors named. */
  static Chart byStorey(String title, String xAxis, List<Floor> floors) {
    Chart chart = new Chart(title, xAxis, "");
    chart.fields.with(
        "levels",
        floors.stream().map(floor -> List.of(floor.storey().top(), floor.name())).toList());
    return chart;
  }

  /** A value for each storey, held over its height. */
  static Stream<Xy> steps(List<StoreyResponse> storeys, ToDoubleFunction<StoreyResponse> value) {
    return storeys.stream()
        .flatMap(
            each ->
                Stream.of(each.floor().storey().bottom(), each.floor().storey().top())
                    .map(z -> new Xy(value.applyAsDouble(each), z)));
  }

  static Stroke stroke(int fromLast) {
    return Stroke.values()[fromLast];
  }

  @CanIgnoreReturnValue
  Chart with(String name, Stroke stroke, Stream<Xy> points) {
    return with(name, stroke, points, List.of());
  }

  @CanIgnoreReturnValue
  Chart with(String name, Stroke stroke, Stream<Xy> points, List<String> labels) {
    series.add(
        new Fields()
            .with("name", name)
            .with("stroke", Keywords.of(stroke))
            .with("points", points.map(p -> List.of(p.x(), p.y())).toList())
            .with("labels", labels));
    return this;
  }

  Fields fields() {
    return fields;
  }
}
