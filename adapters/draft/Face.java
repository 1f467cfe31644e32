package id.kokoh.adapters.draft;

import static com.google.common.base.Preconditions.checkArgument;

import id.kokoh.model.Plans;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;

/** A flat polygon in space. */
public record Face(List<Xyz> corners) {
  /** A wall's corners may be this far from where they would make it an upright rectangle, m. */
  private static final double TRUE = 0.03;

  private Xyz vectorArea() {
    Xyz first = corners.get(0);
    return IntStream.range(2, corners.size())
        .mapToObj(
            i -> corners.get(i - 1).minus(first).cross(corners.get(i).minus(first)).times(0.5))
        .reduce(new Xyz(0, 0, 0), Xyz::plus);
  }

  public double area() {
    return vectorArea().length();
  }

  public Xyz normal() {
    checkArgument(area() > 1e-9, "it has no area");
    return vectorArea().unit();
  }

  public double low() {
    return corners.stream().mapToDouble(Xyz::z).min().orElseThrow();
  }

  public double high() {
    return corners.stream().mapToDouble(Xyz::z).max().orElseThrow();
  }

  public boolean isLevel(double within) {
    return high() - low() <= within;
  }

  public boolean isUpright() {
    return Math.abs(normal().z()) < 0.02;
  }

  public Geometry plan() {
    return Plans.moved(Plans.polygon(corners.stream().map(Xyz::plan).toList()), at -> at);
  }

  private List<Xy> ends() {
    Xy along = normal().plan().left();
    Comparator<Xy> order = Comparator.comparingDouble(along::dot);
    List<Xy> points = corners.stream().map(Xyz::plan).toList();
    return List.of(Collections.min(points, order), Collections.max(points, order));
  }

  public boolean isUprightRectangle() {
    double length = ends().get(0).distance(ends().get(1));
    return isUpright() && length * (high() - low()) - area() <= TRUE * (length + high() - low());
  }

  /** The upright rectangle that bounds it. */
  public Draft.Pane asPane(int line, double thickness, Map<String, Object> keys) {
    return new Draft.Pane(line, ends().get(0), ends().get(1), low(), high(), thickness, keys);
  }
}
