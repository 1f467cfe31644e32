package id.kokoh.page;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import id.kokoh.check.Provision;
import id.kokoh.model.AnalysisOptions;
import id.kokoh.model.Building;
import id.kokoh.model.Choice;
import id.kokoh.model.Combination;
import id.kokoh.model.Keywords;
import id.kokoh.model.Loading;
import id.kokoh.model.Loads;
import id.kokoh.model.Phrase;
import id.kokoh.model.Slab;
import id.kokoh.model.Xy;
import id.kokoh.report.Fields;
import id.kokoh.sni1726.DesignForces;
import id.kokoh.study.Provisions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the results rest on: the input, the options, the assumptions and the limits. */
record BasisChapter(Part part) {
  private Building building() {
    return part.assessment.structure().building();
  }

  Chapter chapter() {
    Chapter chapter = part.chapter(part.say("Input and assumptions"));
    floors(chapter);
    slabs(chapter);
    combinations(chapter);
    options(chapter);
    chapter.list(
        part.say("Assumptions"),
        Stream.concat(
                Stream.of(
                    Phrase.of(
                        "The analysis is linear elastic and three-dimensional, with members on"
                            + " their centre lines. Floors are rigid unless a note says"
                            + " otherwise."),
                    Phrase.of(
                        "A slab that is no shell adds weight and no bending stiffness, and loads"
                            + " its beams by tributary area. Live load is on all spans of the frame"
                            + " at once."),
                    Phrase.of(
                        "Kokoh's rules were taken from secondary sources and the parent standards."
                            + " The engineer confirms what matters against the printed SNI.")),
                part.assessment.notes().stream())
            .map(part.language::say)
            .toList());
    limits(chapter);
    return chapter;
  }

  private void floors(Chapter chapter) {
    chapter.heading(part.say("Floors"));
    chapter.table(
        List.of(
            part.say("Storey"),
            part.say("Elevation (m)"),
            part.say("Weight (kN)"),
            part.say("Inertia (t m²)"),
            part.say("Centre of mass (m)"),
            part.say("Centre of rigidity (m)")),
        Lists.reverse(part.assessment.structure().floors()).stream()
            .map(
                floor ->
                    List.of(
                        Cell.words(floor.name()),
                        part.fixed(floor.storey().top(), 2),
                        part.fixed(floor.weight(), 1),
                        part.fixed(floor.inertia(), 0),
                        point(floor.centre()),
                        point(part.assessment.seismic().rigidityCentres().get(floor.level() - 1))))
            .toList());
  }

  private Cell point(Xy at) {
    return Cell.number(part.language.fixed(at.x(), 2) + "; " + part.language.fixed(at.y(), 2));
  }

  private void slabs(Chapter chapter) {
    Map<List<Cell>, Set<String>> kinds = new LinkedHashMap<>();
    for (Slab slab : building().loading().slabs()) {
      String imposed =
          slab.imposed().byCase().entrySet().stream()
              .filter(load -> load.getValue() != 0 && !load.getKey().startsWith(Loads.LIVE + "."))
              .map(load -> load.getKey() + " " + part.language.number(load.getValue()))
              .collect(joining("; "));
      kinds
          .computeIfAbsent(
              List.of(
                  part.fixed(slab.thickness(), 0),
                  part.fixed(slab.ownWeight(), 2),
                  Cell.words(imposed)),
              unused -> new LinkedHashSet<>())
          .add(building().levels().name(slab.level()));
    }
    Loading loading = building().loading();
    chapter.heading(part.say("Loads"));
    if (!kinds.isEmpty()) {
      chapter.table(
          List.of(
              part.say("Slabs of"),
              part.say("Thickness (mm)"),
              part.say("Self weight (kN/m²)"),
              part.say("Other loads (kN/m²)")),
          kinds.entrySet().stream()
              .map(
                  kind ->
                      Stream.concat(
                              Stream.of(Cell.words(String.join(", ", kind.getValue()))),
                              kind.getKey().stream())
                          .toList())
              .toList());
    }
    chapter.paragraph(
        part.say(
            "Besides the members' own weight, the model has {} partitions, {} line loads and {}"
                + " point loads.",
            loading.partitions().size(),
            loading.lines().size(),
            loading.points().size()));
  }

  private void combinations(Chapter chapter) {
    DesignForces forces = part.assessment.seismic().forces();
    chapter.heading(part.say("Strength combinations"));
    chapter.add(
        "names",
        new Fields()
            .with(
                "items",
                part.assessment.structure().frame().elements().stream()
                    .map(forces::strengthCombinations)
                    .max(Comparator.comparingInt(List::size))
                    .orElseThrow()
                    .stream()
                    .map(Combination::name)
                    .map(part.language::combination)
                    .toList()));
    chapter.paragraph(
        part.say(
            "EX and EY are the scaled earthquake with accidental torsion, taken with every sign."));
  }

  private void options(Chapter chapter) {
    AnalysisOptions analysis = building().analysis();
    Function<Boolean, String> flag = on -> on ? part.say("yes") : part.say("no");
    List<String> options =
        new ArrayList<>(
            List.of(
                "stiffness: "
                    + (analysis.transformed()
                        ? "transformed"
                        : part.say(
                            "beams {}; columns {}",
                            analysis.beamStiffness(),
                            analysis.columnStiffness())),
                "stiffness.wall: " + part.language.number(analysis.wallStiffness()),
                "mesh: " + part.language.number(analysis.mesh()),
                "shear-deformation: " + flag.apply(analysis.shearDeformation()),
                "rigid-zone: " + part.language.number(analysis.rigidZone()),
                "modes: " + part.assessment.solution().modes().size(),
                "damping: " + part.language.number(analysis.damping()),
                "second-order: " + flag.apply(analysis.secondOrder()),
                "live-mass: " + part.language.number(analysis.mass().liveInWeight())));
    for (Choice choice : Choice.values()) {
      boolean chosen = part.assessment.seismic().basis().seismic().chooses(choice);
      options.add(
          Keywords.of(choice)
              + ": "
              + flag.apply(chosen)
              + (chosen == choice.usual() ? "" : " (" + part.say("not the default") + ")"));
    }
    chapter.heading(part.say("Options in force, by their names in the model file"));
    chapter.add("names", new Fields().with("items", options));
  }

  private void limits(Chapter chapter) {
    chapter.heading(part.say("Provisions that are applied in part, or not at all"));
    chapter.table(
        List.of(part.say("Provision"), part.say("Clause"), part.say("Applied"), part.say("Remark")),
        Provisions.all()
            .filter(
                rule ->
                    rule.entry().coverage() != Provision.Coverage.YES
                        && !rule.clause(part.assessment.edition()).isEmpty())
            .map(
                rule ->
                    List.of(
                        Cell.words(part.language.title(rule)),
                        Cell.words(part.clause(rule)),
                        Cell.words(
                            rule.entry().coverage() == Provision.Coverage.NO
                                ? part.say("no")
                                : part.say("partly")),
                        Cell.words(part.language.translate(rule.entry().remark()))))
            .toList());
  }
}
