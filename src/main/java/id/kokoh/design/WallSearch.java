package id.kokoh.design;

import com.google.common.collect.ImmutableList;
import id.kokoh.check.Check;
import id.kokoh.check.Remedy;
import id.kokoh.model.Bars;
import id.kokoh.model.Items;
import id.kokoh.model.Ties;
import id.kokoh.model.WallSection;
import id.kokoh.sni2847.WallProvision;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The bars of one wall section. It starts light, and adds what each failing check asks for. */
final class WallSearch {
  private static final ImmutableList<Double> BOUNDARY_SIZES =
      ImmutableList.of(16.0, 19.0, 22.0, 25.0, 29.0, 32.0);

  /** Between the bars along a boundary, each of which a leg holds, mm. */
  private static final double PITCH = 125;

  final WallSection bare;
  private final double longest;
  private final Deque<Ties> vertical;
  private final Deque<Ties> horizontal;
  private final Deque<Ties> hoops;
  private final Deque<Double> sizes = new ArrayDeque<>(BOUNDARY_SIZES);
  private double length;

  /** The longest leg of the section is in mm. */
  WallSearch(WallSection bare, double longestLeg) {
    this.bare = bare;
    longest = 100 * Math.ceil(longestLeg / 200);
    // Over 1 % of vertical steel would need ties in the web.
    vertical =
        ladder(
            List.of(2),
            List.of(10.0, 13.0, 16.0, 19.0, 22.0, 25.0),
            List.of(100.0, 125.0, 150.0, 200.0, 250.0, 300.0),
            0.01 * bare.thickness());
    horizontal =
        ladder(
            List.of(2),
            List.of(10.0, 13.0, 16.0, 19.0, 22.0),
            List.of(100.0, 125.0, 150.0, 200.0, 250.0, 300.0),
            Double.MAX_VALUE);
    int fewest = Math.max(2, (int) Math.ceil(bare.thickness() / 250));
    hoops =
        ladder(
            List.of(fewest, fewest + 1),
            List.of(10.0, 13.0, 16.0),
            List.of(50.0, 75.0, 100.0, 125.0, 150.0),
            Double.MAX_VALUE);
  }

  /** From the lightest, up to an area for each mm; the lightest of all is always there. */
  private static Deque<Ties> ladder(
      List<Integer> legs, List<Double> sizes, List<Double> spacings, double most) {
    ToDoubleFunction<Ties> weight =
        ties -> ties.legsAlongH() * Bars.area(ties.diameter()) / ties.spacing();
    List<Ties> all =
        legs.stream()
            .flatMap(
                count ->
                    sizes.stream()
                        .flatMap(
                            size ->
                                spacings.stream()
                                    .map(spacing -> new Ties(count, count, size, spacing, false))))
            .sorted(Comparator.comparingDouble(weight))
            .toList();
    return new ArrayDeque<>(
        all.stream()
            .filter(ties -> ties.equals(all.get(0)) || weight.applyAsDouble(ties) <= most)
            .toList());
  }

  /** Absent once a ladder has run out. */
  Optional<WallSection> current() {
    if (vertical.isEmpty() || horizontal.isEmpty() || hoops.isEmpty() || length > longest) {
      return Optional.empty();
    }
    int inAFace = Math.max(2, (int) Math.round((length - 120) / PITCH) + 1);
    Ties hoop = hoops.getFirst();
    Optional<WallSection.Boundary> boundary =
        Optional.of(length)
            .filter(mm -> mm > 0)
            .map(
                mm ->
                    new WallSection.Boundary(
                        mm,
                        new Bars(2 * inAFace, sizes.getFirst(), false),
                        new Ties(
                            hoop.legsAlongH(), inAFace, hoop.diameter(), hoop.spacing(), false)));
    return Optional.of(
        new WallSection(
            bare.name(),
            bare.thickness(),
            bare.concrete(),
            OptionalDouble.of(bare.cover().orElse(Ladders.COVER)),
            Optional.of(
                new WallSection.Steelwork(vertical.getFirst(), horizontal.getFirst(), boundary)),
            bare.origin()));
  }

  /** Takes one step for each kind of failure, and says whether bars could mend them all. */
  boolean mend(List<Check> failures) {
    Predicate<Predicate<Check>> any = kind -> failures.stream().anyMatch(kind);
    Predicate<Check> bending = check -> check.provision() == WallProvision.WALL_INTERACTION;
    Predicate<Check> tooShort = check -> check.provision() == WallProvision.WALL_BOUNDARY;
    if (any.test(
        check -> check.remedy() == Remedy.LARGER_SECTION || check.remedy() == Remedy.MATERIALS)) {
      return false;
    }
    if (any.test(check -> check.remedy() == Remedy.HORIZONTAL_BARS)) {
      horizontal.removeFirst();
    }
    if (any.test(bending.negate().and(check -> check.remedy() == Remedy.VERTICAL_BARS))) {
      vertical.removeFirst();
    }
    if (any.test(tooShort)) {
      lengthen(failures.stream().filter(tooShort).mapToDouble(Check::demand).max().orElseThrow());
    } else if (any.test(check -> check.remedy() == Remedy.BOUNDARY) && length == 0) {
      lengthen(0);
    } else if (any.test(check -> check.remedy() == Remedy.BOUNDARY)) {
      hoops.removeFirst();
    } else if (any.test(bending)) {
      strengthen();
    }
    return current().isPresent();
  }

  /** Bars at the ends do most. */
  private void strengthen() {
    // Thick bars would leave no room between the faces of a thin wall.
    if (length > 0
        && sizes.getFirst() < Math.min(Items.last(BOUNDARY_SIZES) - 1, bare.thickness() / 10)) {
      sizes.removeFirst();
    } else {
      lengthen(1.2 * length);
    }
  }

  private void lengthen(double wanted) {
    double next = Math.max(Math.max(300, length + 100), 100 * Math.ceil(wanted / 100));
    length = length < longest ? Math.min(longest, next) : next;
  }
}
