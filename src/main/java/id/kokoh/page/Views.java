package id.kokoh.page;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableSet;
import id.kokoh.analysis.Cut;
import id.kokoh.analysis.Floor;
import id.kokoh.analysis.FloorVector;
import id.kokoh.analysis.Mode;
import id.kokoh.analysis.Pier;
import id.kokoh.analysis.Structure;
import id.kokoh.analysis.Walls;
import id.kokoh.check.Check;
import id.kokoh.check.Provision;
import id.kokoh.check.Status;
import id.kokoh.floor.JoistProvision;
import id.kokoh.floor.StairProvision;
import id.kokoh.foundation.FootingProvision;
import id.kokoh.model.Direction;
import id.kokoh.model.Grid;
import id.kokoh.model.Levels;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Numbers;
import id.kokoh.model.Xyz;
import id.kokoh.report.Cause;
import id.kokoh.report.Fields;
import id.kokoh.sni2847.Calculation;
import id.kokoh.sni2847.ConcreteProvision;
import id.kokoh.sni2847.SlabProvision;
import id.kokoh.sni2847.WallProvision;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The frame with each member's ratios, from which the page draws plans, elevations and 3D. */
record Views(Part part) {
  private static final ImmutableSet<Provision> STRENGTHS =
      ImmutableSet.of(
          ConcreteProvision.BEAM_FLEXURE,
          ConcreteProvision.BEAM_SHEAR,
          ConcreteProvision.COLUMN_INTERACTION,
          ConcreteProvision.COLUMN_AXIAL,
          ConcreteProvision.COLUMN_SHEAR,
          ConcreteProvision.STRONG_COLUMN,
          ConcreteProvision.JOINT_SHEAR,
          WallProvision.WALL_INTERACTION,
          WallProvision.WALL_SHEAR,
          WallProvision.WALL_SPANDREL,
          WallProvision.COUPLING_BEAM,
          SlabProvision.PUNCHING);
  private static final ImmutableSet<Provision> OF_PARTS =
      ImmutableSet.of(
          SlabProvision.SLAB_FLEXURE,
          SlabProvision.SLAB_SHEAR,
          JoistProvision.JOIST_FLEXURE,
          JoistProvision.JOIST_SHEAR,
          StairProvision.STAIR_FLEXURE,
          FootingProvision.PRESSURE,
          FootingProvision.SPRING_PRESSURE,
          FootingProvision.OVERTURNING,
          FootingProvision.SLIDING,
          FootingProvision.PILE_LOAD,
          FootingProvision.FLEXURE,
          FootingProvision.SHEAR,
          FootingProvision.PUNCHING,
          FootingProvision.RIB_FLEXURE,
          FootingProvision.RIB_SHEAR);
  private static final int MODES = 6;
  private static final int MOST_PERCENT = 9999;

  static boolean isStrength(Check check) {
    return STRENGTHS.contains(check.provision()) || OF_PARTS.contains(check.provision());
  }

  Fields fields() {
    Structure structure = part.assessment.structure();
    Levels levels = structure.building().levels();
    return new Fields()
        .with(
            "joints",
            structure.frame().joints().stream()
                .limit(structure.frame().memberJoints())
                .map(at -> List.of(at.x(), at.y(), at.z()))
                .toList())
        .with(
            "members",
            part.assessment.calculations().stream()
                .map(Calculation::element)
                .map(e -> List.of(e.name(), e.kind() != MemberKind.BEAM, e.section().name()))
                .toList())
        .with("segments", segments())
        .with(
            "levels",
            IntStream.rangeClosed(0, levels.top())
                .mapToObj(
                    level ->
                        List.of(
                            levels.elevation(level),
                            level == 0 ? part.say("base") : levels.name(level)))
                .toList())
        .with("lines", Direction.BOTH.stream().map(this::lines).toList())
        .with(
            "centres",
            structure.floors().stream()
                .map(floor -> List.of(floor.centre().x(), floor.centre().y()))
                .toList())
        .with(
            "modes",
            part.assessment.solution().modes().stream().limit(MODES).map(this::mode).toList())
        .with("colourings", colourings());
  }

  /** What is drawn for each member: its calculation, two joints, and its level. */
  private List<List<Integer>> segments() {
    Structure structure = part.assessment.structure();
    List<List<Integer>> segments = new ArrayList<>();
    structure
        .frame()
        .members()
        .forEach(e -> segments.add(List.of(e.index(), e.start(), e.end(), e.level())));
    int place = structure.frame().elements().size();
    for (Pier pier : structure.walls().piers()) {
      for (Pier.Leg leg : pier.legs()) {
        segments.addAll(box(place, leg.cuts(), leg.direction().at(0)));
      }
      place++;
    }
    for (Walls.Spandrel spandrel : structure.walls().spandrels()) {
      segments.addAll(box(place++, spandrel.cuts(), Xyz.UP));
    }
    return segments;
  }

  /** The four sides between two sections, and a diagonal that marks it as solid. */
  private List<List<Integer>> box(int place, List<Cut> cuts, Xyz along) {
    Comparator<Integer> order =
        Comparator.comparingDouble(
            joint -> part.assessment.structure().frame().joints().get(joint).dot(along));
    List<Integer> corners =
        cuts.stream()
            .flatMap(
                cut ->
                    Stream.of(
                        Collections.min(cut.joints(), order), Collections.max(cut.joints(), order)))
            .toList();
    return Stream.of(List.of(0, 1), List.of(2, 3), List.of(0, 2), List.of(1, 3), List.of(0, 3))
        .map(
            side ->
                List.of(
                    place,
                    corners.get(side.get(0)),
                    corners.get(side.get(1)),
                    cuts.get(0).axis().level()))
        .toList();
  }

  /** The grid's lines, or without a grid those on which columns stand. */
  private List<List<Object>> lines(Direction direction) {
    Structure structure = part.assessment.structure();
    Grid grid = structure.building().grid();
    Map<Double, String> lines = new TreeMap<>();
    (direction == Direction.X ? grid.x() : grid.y()).forEach((name, at) -> lines.put(at, name));
    if (lines.isEmpty()) {
      structure.frame().elements().stream()
          .filter(e -> e.kind() == MemberKind.COLUMN)
          .map(e -> Numbers.rounded(e.member().from().plan().along(direction), 3))
          .forEach(at -> lines.put(at, direction.label() + Numbers.trimmed(at, 2)));
    }
    return lines.entrySet().stream()
        .map(line -> List.<Object>of(line.getKey(), line.getValue()))
        .toList();
  }

  private Fields mode(Mode mode) {
    FloorVector shape = mode.response().displacements();
    return new Fields()
        .with("period", mode.period())
        .with(
            "floors",
            part.assessment.structure().floors().stream()
                .map(
                    floor ->
                        List.of(
                            shape.motion(floor, 0),
                            shape.motion(floor, 1),
                            shape.motion(floor, Floor.TURN)))
                .toList());
  }

  /** All checks together; then each strength, and each other rule that fails somewhere. */
  private List<Fields> colourings() {
    List<Calculation> members = part.assessment.calculations();
    Map<Provision, List<Optional<Check>>> byRule = new LinkedHashMap<>();
    Stream.concat(
            STRENGTHS.stream(),
            part.causes(Status.FAIL).stream()
                .map(Cause::worst)
                .filter(Part::isDetailing)
                .map(Check::provision))
        .forEach(
            rule ->
                byRule.put(
                    rule, new ArrayList<>(Collections.nCopies(members.size(), Optional.empty()))));
    for (int i = 0; i < members.size(); i++) {
      for (Check check : members.get(i).checks()) {
        List<Optional<Check>> shown = byRule.get(check.provision());
        if (shown != null) {
          shown.set(i, Optional.of(check));
        }
      }
    }
    return Stream.concat(
            Stream.of(
                colouring(part.say("all checks"), members.stream().map(Views::overall).toList())),
            byRule.entrySet().stream()
                .filter(rule -> rule.getValue().stream().anyMatch(Optional::isPresent))
                .map(rule -> colouring(part.language.title(rule.getKey()), rule.getValue())))
        .toList();
  }

  /**
   * A detail that lies on its limit says nothing of a passing member, so there strength decides.
   */
  private static Optional<Check> overall(Calculation member) {
    return member.checks().stream()
        .filter(check -> check.status() != Status.PASS || isStrength(check))
        .max(RuleSummary.SEVERITY);
  }

  private static Fields colouring(String title, List<Optional<Check>> checks) {
    return new Fields()
        .with("title", title)
        .with(
            "statuses",
            checks.stream()
                .map(check -> check.map(c -> c.status().label().substring(0, 1)).orElse("-"))
                .collect(joining()))
        .with(
            "percents",
            checks.stream().map(check -> check.map(Views::percent).orElse(-1)).toList());
  }

  private static int percent(Check check) {
    return Double.isNaN(check.ratio())
        ? -1
        : (int)
            Math.min(
                MOST_PERCENT,
                Math.max(check.status() == Status.FAIL ? 101 : 0, Math.round(100 * check.ratio())));
  }
}
