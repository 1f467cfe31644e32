package id.kokoh.analysis;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.Plans;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * The shape of one floor.
 *
 * @param slabs its slabs, less their openings
 * @param enclosed all that its slabs' outlines and its beams enclose
 * @param volume of its slabs, m³
 */
public record FloorPlan(Geometry slabs, Geometry enclosed, double volume) {
  /** For each floor, from the base up. */
  public static ImmutableList<FloorPlan> of(Structure structure) {
    Map<Integer, List<Element>> beams =
        structure.frame().elements().stream()
            .filter(Element::isHorizontal)
            .collect(Collectors.groupingBy(Element::level));
    return structure.floors().parallelStream()
        .map(
            floor ->
                of(
                    structure.plates().stream()
                        .filter(plate -> plate.slab().level() == floor.level())
                        .toList(),
                    beams.getOrDefault(floor.level(), List.of()).stream()
                        .filter(beam -> beam.member().to().z() == floor.storey().top())
                        .toList()))
        .collect(toImmutableList());
  }

  private static FloorPlan of(List<Plate> plates, List<Element> beams) {
    Geometry slabs = Plans.union(plates.stream().map(Plate::area).toList());
    Geometry filled = Plans.filled(slabs);
    List<LineString> lines =
        beams.stream()
            .map(beam -> Plans.line(beam.member().from().plan(), beam.member().to().plan()))
            .toList();
    List<Geometry> parts = new ArrayList<>(Plans.polygons(filled));
    if (!filled.isRectangle() || !lines.stream().allMatch(filled::covers)) {
      Polygonizer rings = new Polygonizer();
      rings.add(lines);
      parts.addAll(Plans.polygons(rings.getGeometry()));
    }
    return new FloorPlan(
        slabs,
        Plans.filled(Plans.union(parts)),
        plates.stream().mapToDouble(p -> p.area().getArea() * p.slab().thickness() / 1000).sum());
  }
}
