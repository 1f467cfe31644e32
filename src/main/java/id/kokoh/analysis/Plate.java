package id.kokoh.analysis;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.Slab;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;

/** What is left of a slab once its openings and the slabs entered after it are cut away. */
public record Plate(Slab slab, Geometry area) {
  static ImmutableList<Plate> of(List<Slab> slabs) {
    Map<Integer, Geometry> takenByLevel = new HashMap<>();
    List<Plate> plates = new ArrayList<>();
    for (Slab slab : Lists.reverse(slabs)) {
      Geometry outline = Plans.polygon(slab.region().outline());
      Geometry area = outline;
      for (List<Xy> opening : slab.region().openings()) {
        area = Plans.difference(area, Plans.polygon(opening));
      }
      Geometry taken = takenByLevel.get(slab.level());
      if (taken != null) {
        area = Plans.difference(area, taken);
      }
      takenByLevel.put(
          slab.level(), taken == null ? outline : Plans.union(List.of(taken, outline)));
      if (!area.isEmpty()) {
        plates.add(new Plate(slab, area));
      }
    }
    return ImmutableList.copyOf(plates).reverse();
  }

  boolean holds(Xy point) {
    return area.isWithinDistance(Plans.point(point), Physics.TOLERANCE);
  }
}
