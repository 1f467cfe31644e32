package id.kokoh.analysis;

import id.kokoh.model.AreaProperties;
import id.kokoh.model.Building;
import id.kokoh.model.Levels;
import id.kokoh.model.Loading;
import id.kokoh.model.Loads;
import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.Xyz;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Sums weight by level from where it really lies. What is between two levels is shared by the lever
 * rule, so half of a column goes to each of its floors however it is split.
 */
final class LevelWeights {
  private static final double GAUSS = 0.5 / Math.sqrt(3);

  private final Levels levels;
  private final Lump[] lumps;

  private LevelWeights(Levels levels) {
    this.levels = levels;
    lumps = new Lump[levels.top() + 1];
    Arrays.fill(lumps, Lump.NOTHING);
  }

  /** By level, the base first, for whatever part of each load {@code counted} picks. */
  static List<Lump> of(
      Building building, Frame frame, List<Plate> plates, ToDoubleFunction<Loads> counted) {
    LevelWeights sum = new LevelWeights(building.levels());
    for (Element element : frame.elements()) {
      Ramp stretch = element.weighing(building.analysis());
      sum.addLine(
          element.pointAt(stretch.from()),
          element.pointAt(stretch.to()),
          counted.applyAsDouble(element.ownLoads()));
    }
    for (Shell shell : frame.shells()) {
      Cell cell = shell.cell();
      double z = (cell.low() + cell.high()) / 2;
      sum.addPiece(
          cell.from().at(z),
          cell.to().at(z),
          counted.applyAsDouble(Loads.own(cell.weight(), cell.weight()))
              / cell.from().distance(cell.to()));
    }
    plates.forEach(plate -> sum.addPlate(plate, counted.applyAsDouble(plate.slab().loads())));
    Loading loading = building.loading();
    Stream.concat(
            loading.lines().stream(),
            loading.partitions().stream().map(p -> p.asLoad(building.levels())))
        .forEach(line -> sum.addLine(line.from(), line.to(), counted.applyAsDouble(line.loads())));
    loading
        .points()
        .forEach(point -> sum.addPoint(point.at(), counted.applyAsDouble(point.loads())));
    return List.of(sum.lumps);
  }

  private void addPlate(Plate plate, double pressure) {
    int level = plate.slab().level();
    for (Polygon polygon : Plans.polygons(plate.area())) {
      addRing(level, polygon.getExteriorRing(), pressure);
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        addRing(level, polygon.getInteriorRingN(hole), -pressure);
      }
    }
  }

  private void addRing(int level, LinearRing ring, double pressure) {
    AreaProperties area = AreaProperties.of(Plans.corners(ring));
    lumps[level] =
        lumps[level].plus(
            Lump.of(pressure * area.area(), area.centroid(), pressure * area.polar()));
  }

  /** Two Gauss points between each pair of levels make the polar moment exact. */
  private void addLine(Xyz from, Xyz to, double perMetre) {
    Xyz low = from.z() <= to.z() ? from : to;
    Xyz high = from.z() <= to.z() ? to : from;
    for (int level = levels.reaching(low.z());
        level <= levels.top() && levels.elevation(level) < high.z() - Physics.TOLERANCE;
        level++) {
      double z = levels.elevation(level);
      if (z > low.z() + Physics.TOLERANCE) {
        Xyz cut = low.towards(high, (z - low.z()) / (high.z() - low.z()));
        addPiece(low, cut, perMetre);
        low = cut;
      }
    }
    addPiece(low, high, perMetre);
  }

  private void addPiece(Xyz from, Xyz to, double perMetre) {
    double half = perMetre * from.distance(to) / 2;
    addPoint(from.towards(to, 0.5 - GAUSS), half);
    addPoint(from.towards(to, 0.5 + GAUSS), half);
  }

  private void addPoint(Xyz point, double weight) {
    int above = levels.reaching(point.z());
    double share = 1;
    if (above > 0 && point.z() < levels.elevation(above)) {
      share = (point.z() - levels.elevation(above - 1)) / levels.storeys().get(above - 1).height();
      lumps[above - 1] = lumps[above - 1].plus(Lump.of(weight * (1 - share), point.plan(), 0));
    }
    lumps[above] = lumps[above].plus(Lump.of(weight * share, point.plan(), 0));
  }
}
