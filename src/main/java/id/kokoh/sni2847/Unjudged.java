package id.kokoh.sni2847;

import id.kokoh.analysis.Element;
import id.kokoh.analysis.Frame;
import id.kokoh.analysis.Structure;
import id.kokoh.check.Check;
import id.kokoh.check.Subject;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Phrase;
import id.kokoh.model.Section;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a whole building or a storey has that no member's checks take account of. */
final class Unjudged {
  /** Under this, concrete is lightweight; half of it or less is a modeller's factor, kN/m³. */
  private static final double NORMAL_WEIGHT = 21;

  private Unjudged() {}

  static Stream<Check> of(Structure structure) {
    return Stream.concat(lightweight(structure), wallEnds(structure));
  }

  private static Stream<Check> lightweight(Structure structure) {
    return Stream.concat(
            structure.frame().sections().stream().map(Section::concrete),
            structure.plates().stream().flatMap(plate -> plate.slab().concrete().stream()))
        .filter(
            concrete ->
                concrete.isConcrete()
                    && concrete.weight() < NORMAL_WEIGHT
                    && concrete.weight() > NORMAL_WEIGHT / 2)
        .limit(1)
        .map(
            concrete ->
                Check.unchecked(
                    Subject.BUILDING,
                    ConcreteProvision.BEAM_MATERIALS,
                    Phrase.of(
                        "concrete of {} kN/m3 is lightweight, and its λ is not applied",
                        concrete.weight())));
  }

  private static Stream<Check> wallEnds(Structure structure) {
    Frame frame = structure.frame();
    return frame.elements().stream()
        .filter(
            e ->
                e.kind() == MemberKind.WALL
                    && e.isHorizontal()
                    && e.level() > 0
                    && IntStream.of(e.start(), e.end())
                        .anyMatch(
                            joint ->
                                frame.isOnShellSlab(joint)
                                    && frame.hasWallBelow(joint)
                                    && frame.at(joint).size() == 1))
        .map(Element::storey)
        .distinct()
        .map(
            storey ->
                Check.unchecked(
                    Subject.storey(storey),
                    SlabProvision.PUNCHING,
                    Phrase.of("a slab with no beam rests on the end of a wall")));
  }
}
