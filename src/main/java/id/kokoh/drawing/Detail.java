package id.kokoh.drawing;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multiset;
import id.kokoh.analysis.Element;
import id.kokoh.model.Items;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Phrase;
import id.kokoh.model.Section;
import id.kokoh.model.Shape;
import id.kokoh.report.Language;
import id.kokoh.report.MemberSheet;
import id.kokoh.report.SectionWords;
import id.kokoh.sni2847.Detailing;
import id.kokoh.sni2847.PierCage;
import id.kokoh.sni2847.ReinforcedFrame;
import id.kokoh.study.Assessment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One type of beam or column: the members that share a section, its bars and its rules.
 *
 * @param elevation of the longest member; a section without bars has none
 */
public record Detail(
    String name,
    ImmutableList<Element> members,
    ImmutableList<String> notes,
    Optional<Drawing> elevation,
    ImmutableList<Drawing> sections) {

  /** Beams, columns and walls. */
  public static ImmutableList<Detail> of(Assessment assessment, Language language) {
    ReinforcedFrame model = assessment.members().model();
    Map<List<Object>, List<Element>> types =
        model
            .solution()
            .structure()
            .frame()
            .members()
            .sorted(
                Comparator.comparing((Element e) -> e.kind() != MemberKind.BEAM)
                    .thenComparing(e -> e.section().name()))
            .collect(
                Collectors.groupingBy(
                    e ->
                        List.of(
                            e.kind(),
                            e.section().name(),
                            e.section().reinforcement(),
                            e.section().cover(),
                            model.detailing(e),
                            e.kind() == MemberKind.BEAM && model.spanOf(e).isCantilever()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    Multiset<String> names = HashMultiset.create();
    types.values().forEach(members -> names.add(members.get(0).section().name()));
    Multiset<String> seen = HashMultiset.create();
    ImmutableList.Builder<Detail> details = ImmutableList.builder();
    for (List<Element> members : types.values()) {
      String name = members.get(0).section().name();
      seen.add(name);
      details.add(
          of(
              names.count(name) > 1 ? name + " (" + seen.count(name) + ")" : name,
              members,
              model,
              language));
    }
    assessment.calculations().stream()
        .flatMap(each -> each.pier().stream())
        .collect(
            Collectors.groupingBy(
                cage -> List.of(cage.rings(), cage.bars(), SectionWords.of(cage.pier())),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(alike -> details.add(of(alike, language)));
    return details.build();
  }

  private static Detail of(List<PierCage> alike, Language language) {
    PierCage first = alike.get(0);
    return new Detail(
        first.pier().name() + (alike.size() > 1 ? " … " + Items.last(alike).pier().name() : ""),
        alike.stream().map(cage -> cage.pier().foot()).collect(toImmutableList()),
        SectionWords.of(first.pier()).stream().map(language::say).collect(toImmutableList()),
        Optional.empty(),
        ImmutableList.of(PierPlan.of(first, language)));
  }

  /** Whether it has bars to show. */
  public boolean isReinforced() {
    return elevation.isPresent() || members.get(0).kind() == MemberKind.WALL;
  }

  private static Detail of(
      String name, List<Element> members, ReinforcedFrame model, Language language) {
    Element typical =
        Collections.max(
            members,
            Comparator.comparingDouble(
                e -> e.kind() == MemberKind.BEAM ? model.spanOf(e).clear() : e.length()));
    Section section = typical.section();
    Optional<Drawing> elevation =
        typical.kind() == MemberKind.BEAM
            ? model
                .beam(typical, true)
                .map(
                    unused ->
                        new BeamElevation(model.spanOf(typical), section, model.steel(), language)
                            .drawing())
            : model
                .column(typical)
                .map(unused -> new ColumnElevation(typical, model, language).drawing());
    List<String> storeys = members.stream().map(Element::storey).distinct().toList();
    List<Phrase> notes = new ArrayList<>();
    notes.add(SectionWords.of(section, model.steel()).get(0));
    notes.add(
        Phrase.of(
            "Members: {}; storeys: {}; {}; drawn for {}",
            members.size(),
            storeys.size() > 3
                ? storeys.get(0) + " … " + Items.last(storeys)
                : String.join(", ", storeys),
            MemberSheet.rules(model.detailing(typical)),
            typical.name()));
    if (elevation.isPresent()
        && typical.kind() == MemberKind.BEAM
        && model.detailing(typical) == Detailing.SPECIAL) {
      notes.add(Phrase.of("Over a lap, hoops are at most d/4 and 100 mm apart."));
    }
    return new Detail(
        name,
        ImmutableList.copyOf(members),
        notes.stream().map(language::say).collect(toImmutableList()),
        elevation,
        section.shape() instanceof Shape.General
            ? ImmutableList.of()
            : ImmutableList.copyOf(new CrossSections(section, language).all()));
  }

  public List<Drawing> drawings() {
    return Stream.concat(elevation.stream(), sections.stream()).toList();
  }
}
