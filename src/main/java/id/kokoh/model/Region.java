package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.locationtech.jts.geom.Polygon;

/** A piece of a plan, m: an outline less its openings. */
public record Region(ImmutableList<Xy> outline, ImmutableList<ImmutableList<Xy>> openings) {
  public Region {
    checkArgument(isSimple(outline), "the outline must enclose an area and not cross itself");
    checkArgument(
        openings.stream().allMatch(Region::isSimple),
        "an opening must enclose an area and not cross itself");
  }

  static boolean isSimple(List<Xy> corners) {
    if (corners.size() < 3) {
      return false;
    }
    Polygon polygon = Plans.polygon(corners);
    return polygon.isValid() && polygon.getArea() > 0;
  }
}
