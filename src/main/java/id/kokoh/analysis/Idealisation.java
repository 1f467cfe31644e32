package id.kokoh.analysis;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.AnalysisOptions;
import id.kokoh.model.Building;
import id.kokoh.model.Levels;
import id.kokoh.model.Modifiers;
import id.kokoh.model.Phrase;
import id.kokoh.model.Section;
import id.kokoh.model.Shape;
import id.kokoh.model.ShellStiffness;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the user should know of how a building became a structure. */
final class Idealisation {
  private Idealisation() {}

  static ImmutableList<Phrase> notes(Structure structure) {
    Building building = structure.building();
    AnalysisOptions options = building.analysis();
    List<Phrase> notes = new ArrayList<>(building.notes());
    if (building.loading().partitions().stream().anyMatch(wall -> wall.level() == 0)) {
      notes.add(Phrase.of("Partitions that stand on the base are not in the seismic weight."));
    }
    if (building.members().stream().anyMatch(member -> !member.modifiers().equals(Modifiers.NONE))
        || building.walls().stream()
            .anyMatch(wall -> !wall.stiffness().equals(ShellStiffness.USUAL))) {
      notes.add(
          Phrase.of(
              "Some members or sections have factors of their own, in place of the general ones."));
    }
    if (!building.walls().isEmpty()) {
      notes.add(
          Phrase.of(
              "Walls are shells of at most {} m, with {} times their modulus. A beam or a column"
                  + " that lies in a wall acts as a part of it.",
              options.mesh(),
              options.wallStiffness()));
    }
    if (structure.frame().facets().stream().anyMatch(Facet::bends)) {
      notes.add(
          Phrase.of(
              "Slabs that are shells have {} times their bending stiffness, unless they state their"
                  + " own, and lie on the beams' centre lines. They take a share of the beams'"
                  + " moments.",
              options.slabStiffness()));
    }
    storeys(structure.floors().stream().filter(floor -> !floor.isRigid()).map(Floor::name))
        .ifPresent(
            names ->
                notes.add(
                    Phrase.of(
                        "The floors of {} are not one rigid body. Their mass is at their joints,"
                            + " and drift is taken at every column and wall.",
                        names)));
    storeys(
            structure.slabHeads().stream()
                .filter(head -> !head.plate().slab().isShell())
                .map(head -> head.column().storey()))
        .ifPresent(
            names ->
                notes.add(
                    Phrase.of(
                        "Slabs rest directly on columns in {}. They load those columns by tributary"
                            + " area, but add no bending stiffness and pass them no moment.",
                        names)));
    Levels levels = building.levels();
    if (levels.seismicBase() > 0) {
      notes.add(
          Phrase.of(
              "The seismic base is the floor of {}. Heights are measured from it, and it and the"
                  + " basements have no mass.",
              levels.name(levels.seismicBase())));
    }
    structure.frame().sections().stream()
        .filter(s -> s.shape() instanceof Shape.FreeForm free && free.statedTorsion().isEmpty())
        .map(Section::name)
        .distinct()
        .forEach(
            name ->
                notes.add(
                    Phrase.of(
                        "The torsion constant of section {} is estimated as A^4/(40 Ip); state j if"
                            + " it is far from compact.",
                        name)));
    return ImmutableList.copyOf(notes);
  }

  private static Optional<String> storeys(Stream<String> names) {
    return names.distinct().reduce((first, second) -> first + ", " + second);
  }
}
