package id.kokoh.report;

import id.kokoh.check.Remedy;
import id.kokoh.check.Status;
import id.kokoh.check.Verdict;
import id.kokoh.design.Design;
import id.kokoh.design.Quantities;
import id.kokoh.model.Bars;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Numbers;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Ties;
import id.kokoh.model.WallSection;
import id.kokoh.sni2847.ConcreteProvision;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** A design, for the terminal. */
public final class DesignReport {
  private DesignReport() {}

  public static String of(Design design) {
    Text text =
        new Text()
            .line(
                design.groups().isEmpty() && design.walls().isEmpty() && design.parts().isEmpty()
                    ? "No bars were proposed."
                    : "Bars for "
                        + design.edition().concreteStandard()
                        + ", with fy "
                        + Numbers.trimmed(design.steel().main(), 0)
                        + " and fyt "
                        + Numbers.trimmed(design.steel().transverse(), 0)
                        + " MPa");
    table(
        text,
        design,
        MemberKind.COLUMN,
        List.of("Column", "Storeys", "Bars", "Hoops at ends", "In the middle"));
    table(
        text,
        design,
        MemberKind.BEAM,
        List.of(
            "Beam",
            "Storeys",
            "Support top",
            "Bottom",
            "Stirrups",
            "Midspan top",
            "Bottom",
            "Stirrups",
            "Side"));
    walls(text, design);
    text.list(
        "Slabs, stairs and footings, by their entries",
        design.parts().stream()
            .map(
                part ->
                    part.item().list()
                        + "["
                        + (part.item().index() + 1)
                        + "]: "
                        + SectionWords.of(part.bars(), part.form()).toString().replace("\n", ". "))
            .toList());
    text.blank();
    quantities(design).lines().forEach(text::line);
    List<String> obstacles =
        design.obstacles().stream()
            .map(
                o ->
                    "Section "
                        + o.subject().section()
                        + " in "
                        + o.subject().storey()
                        + " needs "
                        + o.remedy().advice()
                        + ": no practical bars pass "
                        + o.provision().id()
                        + " at "
                        + o.subject().member()
                        + ".")
            .toList();
    List<String> failures =
        Cause.of(design.checks(), Status.FAIL).stream()
            .map(
                cause ->
                    cause.line()
                        + ". Section "
                        + cause.worst().subject().section()
                        + " needs "
                        + (cause.worst().provision() == ConcreteProvision.STRONG_COLUMN
                                ? Remedy.LARGER_COLUMN
                                : cause.worst().remedy())
                            .advice()
                        + ".")
            .toList();
    return text.list("Sections to change", obstacles)
        .list("Still failing", failures)
        .list("Not checked", Cause.lines(design.checks(), Status.UNCHECKED, 8))
        .blank()
        .line(
            design.verdict() == Verdict.PASS
                ? "Every member check passes. `kokoh check` adds those of the whole building."
                : "Not every member check passes.")
        .toString();
  }

  private static void table(Text text, Design design, MemberKind kind, List<String> header) {
    List<List<String>> rows =
        design.groups().stream()
            .filter(group -> group.kind() == kind)
            .map(
                group ->
                    Stream.concat(
                            Stream.of(group.section().name(), group.storeys()),
                            cells(group.section().reinforcement().orElseThrow()))
                        .toList())
            .toList();
    if (!rows.isEmpty()) {
      text.blank().table(Stream.concat(Stream.of(header), rows.stream()).toList());
    }
  }

  private static void walls(Text text, Design design) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Wall", "Vertical", "Horizontal", "Boundary")));
    for (WallSection wall : design.walls()) {
      WallSection.Steelwork bars = wall.bars().orElseThrow();
      rows.add(
          List.of(
              wall.name(),
              bars.vertical().notation(),
              bars.horizontal().notation(),
              bars.boundary()
                  .map(
                      zone ->
                          Numbers.trimmed(zone.length(), 0)
                              + " mm, "
                              + zone.bars().notation()
                              + ", "
                              + zone.hoops().notation())
                  .orElse("none")));
    }
    if (rows.size() > 1) {
      text.blank().table(rows);
    }
  }

  private static Stream<String> cells(Reinforcement bars) {
    Function<Optional<Ties>, String> ties = known -> known.map(Ties::notation).orElse("");
    if (bars instanceof Reinforcement.OfBeam beam) {
      return Stream.concat(
          Stream.of(beam.support(), beam.midspan())
              .flatMap(
                  zone ->
                      Stream.of(
                          Bars.notation(zone.top()),
                          Bars.notation(zone.bottom()),
                          ties.apply(zone.stirrups()))),
          Stream.of(beam.support().side().map(side -> side.notation()).orElse("")));
    }
    Reinforcement.OfColumn column = (Reinforcement.OfColumn) bars;
    return Stream.of(
        column.bars().notation(), ties.apply(column.end()), ties.apply(column.middle()));
  }

  public static String quantities(Design design) {
    if (design.quantities().isEmpty()) {
      return "";
    }
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of("Section", "Concrete (m3)", "Bars (kg)", "Ties (kg)", "Steel (kg/m3)")));
    BiConsumer<String, Quantities> add =
        (name, q) ->
            rows.add(
                List.of(
                    name,
                    Numbers.fixed(q.concrete(), 1),
                    Numbers.fixed(q.bars(), 0),
                    Numbers.fixed(q.ties(), 0),
                    Numbers.fixed(q.steel() / q.concrete(), 0)));
    design.quantities().forEach(add);
    add.accept("Total", design.total());
    return new Text()
        .line("Quantities of beams and columns, without laps, anchorage or slabs")
        .table(rows)
        .toString();
  }
}
