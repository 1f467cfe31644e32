package id.kokoh.adapters.ifc;

import static java.util.Objects.requireNonNull;

import id.kokoh.adapters.draft.Draft;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Brings the ends of bodies, which stop at each other's faces, to the centre lines of what they
 * meet.
 */
final class Joining {
  /** A gap up to this between two bodies is closed, m. */
  private static final double GAP = 0.1;

  private final Draft draft;

  private Joining(Draft draft) {
    this.draft = draft;
  }

  static void apply(Draft draft) {
    Joining joining = new Joining(draft);
    joining.stackColumns();
    List<Draft.Stick> columns = joining.of(MemberKind.COLUMN);
    Map<Double, List<Draft.Stick>> reaching = new HashMap<>();
    Function<Double, List<Draft.Stick>> columnsAt =
        z ->
            reaching.computeIfAbsent(
                z,
                unused ->
                    columns.stream()
                        .filter(
                            column ->
                                Math.min(column.from().z(), column.to().z()) <= z + GAP
                                    && Math.max(column.from().z(), column.to().z()) >= z - GAP)
                        .toList());
    draft.panes.replaceAll(
        pane ->
            pane.keys().isEmpty()
                ? pane
                : joining.toColumns(pane, columnsAt.apply((pane.low() + pane.high()) / 2)));
    List<Draft.Stick> beams =
        joining.of(MemberKind.BEAM).stream()
            .flatMap(beam -> joining.throughColumns(beam, columnsAt))
            .toList();
    Map<Double, List<Draft.Stick>> byHeight =
        beams.stream().collect(Collectors.groupingBy(beam -> beam.to().z()));
    draft.sticks.removeIf(stick -> stick.kind() == MemberKind.BEAM);
    for (Draft.Stick beam : beams) {
      List<Draft.Stick> others = requireNonNull(byHeight.get(beam.to().z()));
      draft.sticks.add(
          beam.between(
              joining.onward(beam, beam.from(), others, columnsAt),
              joining.onward(beam, beam.to(), others, columnsAt)));
    }
  }

  private List<Draft.Stick> of(MemberKind kind) {
    return draft.sticks.stream().filter(stick -> stick.kind() == kind).toList();
  }

  /** Half of a beam's width, or of a column's larger side, m. */
  private double half(Draft.Stick stick) {
    Map<?, ?> section =
        (Map<?, ?>)
            requireNonNull(draft.sections.get(String.valueOf(stick.keys().get("section")))).value();
    return Stream.of("b", "diameter", stick.kind() == MemberKind.COLUMN ? "h" : "b")
            .map(section::get)
            .filter(Double.class::isInstance)
            .mapToDouble(Double.class::cast)
            .max()
            .orElse(400)
        / 2000;
  }

  /** A column that stands within the one below takes its centre. */
  private void stackColumns() {
    List<Draft.Stick> placed = new ArrayList<>();
    of(MemberKind.COLUMN).stream()
        .map(
            column ->
                column.from().z() < column.to().z()
                    ? column
                    : column.between(column.to(), column.from()))
        .sorted(Comparator.comparingDouble(column -> column.from().z()))
        .forEachOrdered(
            column -> {
              Xyz shift =
                  placed.stream()
                      .filter(below -> below.to().distance(column.from()) <= half(below))
                      .findFirst()
                      .map(below -> below.to().minus(column.from()).plan().at(0))
                      .orElse(new Xyz(0, 0, 0));
              draft.log.snapped(
                  "columns brought to the centre of the one below,", column.line(), shift.length());
              placed.add(column.between(column.from().plus(shift), column.to().plus(shift)));
            });
    draft.sticks.removeIf(stick -> stick.kind() == MemberKind.COLUMN);
    draft.sticks.addAll(placed);
  }

  private static Xyz centre(Draft.Stick column, double z) {
    double rise = column.to().z() - column.from().z();
    return (rise == 0
            ? column.from()
            : column.from().towards(column.to(), (z - column.from().z()) / rise))
        .plan()
        .at(z);
  }

  private Optional<Xyz> columnNear(Xyz end, double ownHalf, List<Draft.Stick> columns) {
    return columns.stream()
        .filter(
            column ->
                centre(column, end.z()).distance(end)
                    <= Math.hypot(half(column) + GAP, Math.max(half(column), ownHalf)))
        .map(column -> centre(column, end.z()))
        .min(Comparator.comparingDouble(end::distance));
  }

  private Draft.Pane toColumns(Draft.Pane wall, List<Draft.Stick> columns) {
    List<Xy> ends =
        Stream.of(wall.from(), wall.to())
            .map(
                end ->
                    columnNear(end.at(wall.low()), wall.thickness() / 2, columns)
                        .map(Xyz::plan)
                        .orElse(end))
            .toList();
    if (ends.get(0).equals(ends.get(1))) {
      return wall;
    }
    draft.log.snapped(
        "walls brought to the centres of columns,",
        wall.line(),
        Math.max(ends.get(0).distance(wall.from()), ends.get(1).distance(wall.to())));
    return new Draft.Pane(
        wall.line(),
        ends.get(0),
        ends.get(1),
        wall.low(),
        wall.high(),
        wall.thickness(),
        wall.keys());
  }

  /** In pieces, from the centre of each column that it passes through to the next. */
  private Stream<Draft.Stick> throughColumns(
      Draft.Stick beam, Function<Double, List<Draft.Stick>> columnsAt) {
    UnaryOperator<Xyz> joined =
        end -> columnNear(end, half(beam), columnsAt.apply(end.z())).orElse(end);
    Xyz from = joined.apply(beam.from());
    Xyz to = joined.apply(beam.to());
    List<Xyz> stops =
        Stream.concat(
                Stream.of(from, to),
                columnsAt.apply(to.z()).stream()
                    .filter(
                        column ->
                            from.z() == to.z()
                                && centre(column, to.z()).distanceToSegment(beam.from(), beam.to())
                                    <= Math.max(half(column), half(beam)))
                    .map(column -> centre(column, to.z())))
            .distinct()
            .sorted(Comparator.comparingDouble(stop -> stop.dot(beam.to().minus(beam.from()))))
            .toList();
    draft.log.snapped(
        "beams brought to the centres of columns,",
        beam.line(),
        stops.stream()
            .mapToDouble(stop -> stop.distanceToSegment(beam.from(), beam.to()))
            .max()
            .orElseThrow());
    return stops.size() < 2
        ? Stream.of(beam)
        : IntStream.range(1, stops.size())
            .mapToObj(i -> beam.between(stops.get(i - 1), stops.get(i)));
  }

  /**
   * Where an end that meets no column crosses the centre line of the beam or wall at whose face it
   * stops.
   */
  private Xyz onward(
      Draft.Stick beam,
      Xyz end,
      List<Draft.Stick> beams,
      Function<Double, List<Draft.Stick>> columnsAt) {
    Xy run = beam.to().minus(beam.from()).plan();
    if (run.length() == 0 || columnNear(end, 0, columnsAt.apply(end.z())).isPresent()) {
      return end;
    }
    Xyz moved =
        Stream.concat(
                beams.stream()
                    .flatMap(
                        other ->
                            meeting(
                                end.plan(),
                                run.unit(),
                                other.from().plan(),
                                other.to().plan(),
                                half(other) + GAP)
                                .stream()),
                draft.panes.stream()
                    .filter(
                        wall ->
                            !wall.keys().isEmpty()
                                && wall.low() <= end.z()
                                && wall.high() >= end.z())
                    .flatMap(
                        wall ->
                            meeting(
                                end.plan(),
                                run.unit(),
                                wall.from(),
                                wall.to(),
                                wall.thickness() / 2 + GAP)
                                .stream()))
            .min(Comparator.comparingDouble(end.plan()::distance))
            .orElse(end.plan())
            .at(end.z());
    draft.log.snapped(
        "beams brought to the centre lines of beams and walls,", beam.line(), moved.distance(end));
    return moved;
  }

  private static Optional<Xy> meeting(Xy end, Xy way, Xy from, Xy to, double reach) {
    Xy along = to.minus(from);
    if (Math.abs(way.cross(along)) <= 0.2 * along.length()
        || end.at(0).distanceToSegment(from.at(0), to.at(0)) > 1.5 * reach) {
      return Optional.empty();
    }
    return Optional.of(end.plus(way.times(from.minus(end).cross(along) / way.cross(along))));
  }
}
