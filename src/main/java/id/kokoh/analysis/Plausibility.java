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
import id.kokoh.model.Phrase;
import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.Section;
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

  static ImmutableList<Phrase> warnings(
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

  private static Stream<Phrase> grid(Grid grid) {
    return Direction.BOTH.stream()
        .filter(
            d -> {
              Collection<Double> lines = (d == Direction.X ? grid.x() : grid.y()).values();
              return !Comparators.isInOrder(lines, Comparator.<Double>naturalOrder())
                  && !Comparators.isInOrder(lines, Comparator.<Double>reverseOrder());
            })
        .map(
            d ->
                Phrase.of(
                    "The grid's {} lines are not listed in order. They are coordinates, not"
                        + " spacings, and a rectangle takes the lines between its corners'"
                        + " coordinates.",
                    d.label()));
  }

  private static Stream<Phrase> moduli(Frame frame) {
    return Stream.concat(
            frame.sections().stream().map(Section::concrete),
            frame.shells().stream().map(shell -> shell.cell().wall().section().concrete()))
        .distinct()
        .filter(
            c ->
                c.isConcrete()
                    && Math.abs(Math.log(c.modulus() / Concrete.usualModulus(c.fc())))
                        > Math.log(1.5))
        .map(
            c ->
                Phrase.of(
                    "Concrete {} has E = {} MPa, where its strength suggests {}.",
                    c.name(),
                    Numbers.rounded(c.modulus(), 0),
                    Numbers.rounded(Concrete.usualModulus(c.fc()), 0)));
  }

  private static Stream<Phrase> slabs(Building building, List<Plate> plates) {
    Set<Origin> left =
        plates.stream().map(plate -> plate.slab().origin()).collect(Collectors.toSet());
    List<Slab> all = building.loading().slabs();
    Stream<Phrase> gone =
        all.stream()
            .map(Slab::origin)
            .filter(origin -> !left.contains(origin))
            .map(
                origin ->
                    Phrase.of(
                        "The slab of line {} has no effect: later slabs replace all of it.",
                        origin.line()));
    Stream<Phrase> thinned =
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
                    Phrase.of(
                        "The slab of line {} has no thickness, and replaces the slab under it with"
                            + " all its loads; it does not add to them.",
                        all.get(i).origin().line()));
    return Stream.concat(gone, thinned);
  }

  private static Stream<Phrase> statedMasses(
      Building building, Frame frame, List<Plate> plates, List<Floor> floors) {
    if (floors.stream().allMatch(floor -> floor.storey().stated().mass().isEmpty())) {
      return Stream.empty();
    }
    List<Lump> computed =
        LevelWeights.of(building, frame, plates, building.analysis().mass()::standardWeightOf);
    return floors.stream()
        .filter(
            floor ->
                floor.storey().stated().mass().isPresent()
                    && floor.weight() < 0.8 * computed.get(floor.level()).weight())
        .map(
            floor ->
                Phrase.of(
                    "Storey {} states a mass of {} t, but its members and loads weigh {} t.",
                    floor.name(),
                    Numbers.rounded(floor.mass(), 1),
                    Numbers.rounded(computed.get(floor.level()).weight() / Physics.G, 1)));
  }
}
