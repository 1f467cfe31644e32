package id.kokoh.analysis;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableList;
import id.kokoh.model.Building;
import id.kokoh.model.Concrete;
import id.kokoh.model.Direction;
import id.kokoh.model.Grid;
import id.kokoh.model.Numbers;
import id.kokoh.model.Origin;
import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.Slab;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Input that is valid, but that more often is a slip than what its author meant. */
final class Plausibility {
  private Plausibility() {}

  static ImmutableList<String> warnings(
      Building building, Frame frame, List<Plate> plates, List<Floor> floors) {
    return Stream.of(
            grid(building.grid()),
            moduli(frame),
            slabs(building, plates),
            statedMasses(building, frame, plates, floors))
        .flatMap(lines -> lines)
        .distinct()
        .collect(toImmutableList());
  }

  private static Stream<String> grid(Grid grid) {
    return Direction.BOTH.stream()
        .filter(
            d -> {
              Collection<Double> lines = (d == Direction.X ? grid.x() : grid.y()).values();
              return !Comparators.isInOrder(lines, Comparator.<Double>naturalOrder())
                  && !Comparators.isInOrder(lines, Comparator.<Double>reverseOrder());
            })
        .map(
            d ->
                "The grid's "
                    + d.label()
                    + " lines are not listed in order. They are coordinates, not spacings, and a"
                    + " rectangle takes the lines between its corners' coordinates.");
  }

  private static Stream<String> moduli(Frame frame) {
    return frame.elements().stream()
        .map(e -> e.section().concrete())
        .distinct()
        .filter(
            c -> Math.abs(Math.log(c.modulus() / Concrete.usualModulus(c.fc()))) > Math.log(1.5))
        .map(
            c ->
                "Concrete "
                    + c.name()
                    + " has E = "
                    + Numbers.fixed(c.modulus(), 0)
                    + " MPa, where its strength suggests "
                    + Numbers.fixed(Concrete.usualModulus(c.fc()), 0)
                    + ".");
  }

  private static Stream<String> slabs(Building building, List<Plate> plates) {
    Set<Origin> left =
        plates.stream().map(plate -> plate.slab().origin()).collect(Collectors.toSet());
    List<Slab> all = building.loading().slabs();
    Stream<String> gone =
        all.stream()
            .map(Slab::origin)
            .filter(origin -> !left.contains(origin))
            .map(
                origin ->
                    "The slab of line "
                        + origin.line()
                        + " has no effect: later slabs replace all of it.");
    Stream<String> thinned =
        IntStream.range(0, all.size())
            .filter(
                i ->
                    all.get(i).thickness() == 0
                        && all.subList(0, i).stream()
                            .anyMatch(
                                earlier ->
                                    earlier.thickness() > 0
                                        && earlier.level() == all.get(i).level()
                                        && !Plans.intersection(
                                                Plans.polygon(earlier.region().outline()),
                                                Plans.polygon(all.get(i).region().outline()))
                                            .isEmpty()))
            .mapToObj(
                i ->
                    "The slab of line "
                        + all.get(i).origin().line()
                        + " has no thickness, and replaces the slab under it with all its loads; it"
                        + " does not add to them.");
    return Stream.concat(gone, thinned);
  }

  private static Stream<String> statedMasses(
      Building building, Frame frame, List<Plate> plates, List<Floor> floors) {
    if (floors.stream().allMatch(floor -> floor.storey().stated().mass().isEmpty())) {
      return Stream.empty();
    }
    List<Lump> computed =
        LevelWeights.of(building, frame, plates, building.analysis()::seismicWeight);
    return floors.stream()
        .filter(floor -> floor.weight() < 0.8 * computed.get(floor.level()).weight())
        .map(
            floor ->
                "Storey "
                    + floor.name()
                    + " states a mass of "
                    + Numbers.fixed(floor.mass(), 1)
                    + " t, but its members and loads weigh "
                    + Numbers.fixed(computed.get(floor.level()).weight() / Physics.G, 1)
                    + " t.");
  }
}
