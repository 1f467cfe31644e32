package id.kokoh.adapters.yaml;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import id.kokoh.model.Direction;
import id.kokoh.model.Levels;
import id.kokoh.model.Member;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Modifiers;
import id.kokoh.model.Physics;
import id.kokoh.model.Release;
import id.kokoh.model.Section;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads {@code columns} and {@code beams}. */
final class MemberReader {
  private static final int MOST = 100_000;
  private static final String NO_SECTION = "none";

  private record Line(Xyz from, Xyz to) {}

  private final Places places;
  private final Map<String, Section> sections;
  private final List<Member> members = new ArrayList<>();

  private final Value stated;

  private MemberReader(Places places, Map<String, Section> sections, Value stated) {
    this.stated = stated;
    this.places = places;
    this.sections = sections;
  }

  static ImmutableList<Member> read(Value model, Places places, Map<String, Section> sections) {
    MemberReader reader = new MemberReader(places, sections, model.get("sections"));
    Value columns = model.get("columns");
    if (model.get("walls").items().isEmpty() && model.need("columns").items().isEmpty()) {
      columns.problem("a building needs columns or walls");
    }
    columns
        .items()
        .forEach(
            entry ->
                reader.add(
                    entry.keys(Keys.COLUMN), MemberKind.COLUMN, () -> reader.columnLines(entry)));
    model
        .get("beams")
        .items()
        .forEach(
            entry ->
                reader.add(entry.keys(Keys.BEAM), MemberKind.BEAM, () -> reader.beamLines(entry)));
    return ImmutableList.copyOf(reader.members);
  }

  private void add(Value entry, MemberKind kind, Supplier<Stream<Line>> layout) {
    List<Line> lines =
        entry
            .attempt(
                () -> {
                  List<Line> all = layout.get().limit(MOST + 1).toList();
                  checkArgument(
                      members.size() + all.size() <= MOST,
                      "the model has more than %s members",
                      MOST);
                  return all;
                })
            .orElse(List.of());
    Value sectionName = entry.need("section");
    if (sectionName.isText()
        && sectionName.text().equalsIgnoreCase(NO_SECTION)
        && !sections.containsKey(sectionName.text())) {
      remove(entry, kind, lines);
      return;
    }
    Optional<Section> section = sectionName.oneOf("section", sections);
    String name = entry.get("name").text();
    double angle = entry.get("angle").number(Quantity.ANGLE, 0);
    boolean lateral = entry.get("lateral").flag(true);
    Modifiers modifiers = ModifierReader.of(entry, stated).ofMember();
    Value offsets = entry.get("offsets").keys(Keys.RELEASES);
    OptionalDouble fromOffset = offsets.get("from").optional(Quantity.DISTANCE);
    OptionalDouble toOffset = offsets.get("to").optional(Quantity.DISTANCE);
    Value releases = entry.get("releases");
    Release atFrom =
        release(releases.isMap() ? releases.keys(Keys.RELEASES).get("from") : releases);
    Release atTo = release(releases.isMap() ? releases.get("to") : releases);
    section
        .flatMap(
            known ->
                entry.attempt(
                    () ->
                        lines.stream()
                            .map(
                                line -> {
                                  checkArgument(
                                      line.from.distance(line.to) > 2 * Physics.TOLERANCE,
                                      "both ends are at the same point");
                                  return new Member(
                                      name,
                                      kind,
                                      new Member.End(line.from, atFrom, fromOffset),
                                      new Member.End(line.to, atTo, toOffset),
                                      known,
                                      angle,
                                      lateral,
                                      modifiers,
                                      entry.origin());
                                })
                            .toList()))
        .ifPresent(members::addAll);
  }

  private void remove(Value entry, MemberKind kind, List<Line> lines) {
    Predicate<Member> covered =
        member ->
            member.kind() == kind
                && lines.stream()
                    .anyMatch(
                        line ->
                            Stream.of(member.from(), member.to())
                                .allMatch(
                                    end ->
                                        end.distanceToSegment(line.from, line.to)
                                            <= Physics.TOLERANCE));
    if (!members.removeIf(covered) && !lines.isEmpty()) {
      entry.problem("there is no earlier " + kind.label() + " here to remove");
    }
    members.stream()
        .filter(
            member ->
                member.kind() == kind
                    && lines.stream()
                        .anyMatch(
                            line ->
                                Stream.of(0.25, 0.75)
                                    .allMatch(
                                        part ->
                                            line.from
                                                    .towards(line.to, part)
                                                    .distanceToSegment(member.from(), member.to())
                                                <= Physics.TOLERANCE)))
        .findFirst()
        .ifPresent(
            longer ->
                entry.problem(
                    "this is only a part of the "
                        + kind.label()
                        + " of line "
                        + longer.origin().line()
                        + "; enter that one in pieces"));
  }

  private Stream<Line> columnLines(Value entry) {
    Levels levels = places.levels();
    if (!entry.get("from").present() && !entry.get("to").present()) {
      int[] storeys = places.levels(entry, false);
      List<Places.Spot> spots = places.spots(entry.need("at"));
      checkArgument(
          spots.stream().allMatch(spot -> !spot.absolute() && spot.point().z() == 0),
          "`at` takes points in plan, [x, y]; write decimals with a point, or give the ends as"
              + " `from` and `to`");
      return Arrays.stream(storeys)
          .boxed()
          .flatMap(
              level ->
                  spots.stream()
                      .map(
                          spot ->
                              new Line(
                                  spot.over(levels.elevation(level - 1)),
                                  spot.over(levels.elevation(level)))));
    }
    entry.forbid("give either `at`, or `from` and `to`", "at");
    Places.Spot from = places.spot(entry.need("from"));
    Places.Spot to = places.spot(entry.need("to"));
    List<Line> lines =
        Arrays.stream(places.levels(entry, false, List.of(from, to)))
            .mapToObj(
                level ->
                    new Line(
                        from.over(levels.elevation(level - 1)), to.over(levels.elevation(level))))
            .toList();
    checkArgument(
        lines.stream()
            .allMatch(line -> Math.abs(line.to.z() - line.from.z()) > 2 * Physics.TOLERANCE),
        "a column must rise; enter a level member as a beam");
    return lines.stream();
  }

  private Stream<Line> beamLines(Value entry) {
    Levels levels = places.levels();
    if (!entry.get("within").present()) {
      entry.forbid("goes with `within`", "along");
      Places.Spot from = places.spot(entry.need("from"));
      Places.Spot to = places.spot(entry.need("to"));
      checkArgument(
          from.point().plan().distance(to.point().plan()) > Physics.TOLERANCE,
          "both ends are at the same point in plan");
      return Arrays.stream(places.levels(entry, true, List.of(from, to)))
          .mapToDouble(levels::elevation)
          .mapToObj(z -> new Line(from.over(z), to.over(z)));
    }
    entry.forbid("give either `within`, or `from` and `to`", "from", "to");
    int[] storeys = places.levels(entry, true);
    Optional<Direction> along =
        entry.get("along").oneOf("direction", Direction.values(), Direction::label);
    Places.Block block = places.block(entry.get("within"));
    List<Line> bays = new ArrayList<>();
    if (along.orElse(Direction.X) == Direction.X) {
      addBays(block.xs(), block.ys(), (x, y) -> new Xyz(x, y, 0), bays);
    }
    if (along.orElse(Direction.Y) == Direction.Y) {
      addBays(block.ys(), block.xs(), (y, x) -> new Xyz(x, y, 0), bays);
    }
    checkArgument(!bays.isEmpty(), "this rectangle has no length in the direction of the beams");
    return Arrays.stream(storeys)
        .mapToDouble(levels::elevation)
        .boxed()
        .flatMap(
            z -> bays.stream().map(bay -> new Line(bay.from.plan().at(z), bay.to.plan().at(z))));
  }

  private static void addBays(
      List<Double> along,
      List<Double> across,
      BiFunction<Double, Double, Xyz> point,
      List<Line> bays) {
    for (double line : across) {
      for (int i = 1; i < along.size(); i++) {
        bays.add(new Line(point.apply(along.get(i - 1), line), point.apply(along.get(i), line)));
      }
    }
  }

  private static Release release(Value words) {
    Map<String, Release> known =
        ImmutableMap.of(
            "pinned",
            Release.PINNED,
            "m2",
            new Release(false, true, false),
            "m3",
            new Release(false, false, true),
            "t",
            new Release(true, false, false),
            "none",
            Release.NONE);
    return words.items().stream()
        .flatMap(word -> word.oneOf("release", known).stream())
        .reduce(
            Release.NONE,
            (a, b) -> new Release(a.torsion() || b.torsion(), a.m2() || b.m2(), a.m3() || b.m3()));
  }
}
