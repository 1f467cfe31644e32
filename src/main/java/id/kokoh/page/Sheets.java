package id.kokoh.page;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Forces;
import id.kokoh.check.Check;
import id.kokoh.check.Provision;
import id.kokoh.drawing.Detail;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Numbers;
import id.kokoh.model.Phrase;
import id.kokoh.report.Fields;
import id.kokoh.report.MemberSheet;
import id.kokoh.section.InteractionSurface;
import id.kokoh.sni2847.Calculation;
import id.kokoh.sni2847.ColumnStrength;
import id.kokoh.sni2847.ForceEnvelope;
import id.kokoh.sni2847.ReinforcedFrame;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every member's calculation sheet under one edition, as data for the page to lay out. */
final class Sheets {
  /** The page unpacks one such group when a member in it is opened. */
  private static final int IN_A_GROUP = 128;

  static final int MOST_PRINTED = 16;

  private final Part part;
  private final ReinforcedFrame model;
  private final List<Calculation> calculations;
  private final Map<Integer, Integer> detailOf = new HashMap<>();
  private final Map<Provision, Integer> rules = new LinkedHashMap<>();
  private final Map<InteractionSurface, Integer> surfaces = new LinkedHashMap<>();

  Sheets(Part part, List<Detail> details) {
    this.part = part;
    model = part.assessment.members().model();
    calculations = part.assessment.calculations();

    IntStream.range(0, details.size())
        .forEach(i -> details.get(i).members().forEach(e -> detailOf.put(e.index(), i)));
    for (Calculation each : calculations) {
      each.checks().forEach(check -> rules.putIfAbsent(check.provision(), rules.size()));
      surface(each).ifPresent(surface -> surfaces.putIfAbsent(surface, surfaces.size()));
    }
  }

  private Optional<InteractionSurface> surface(Calculation calculation) {
    return calculation.demands().isEmpty()
        ? Optional.empty()
        : model.column(calculation.element()).map(ColumnStrength::designSurface);
  }

  Fields fields() {
    return new Fields()
        .with(
            "rules",
            rules.keySet().stream()
                .map(rule -> List.of(part.language.title(rule), part.clause(rule), rule.id()))
                .toList())
        .with(
            "surfaces", List.copyOf(surfaces.keySet()).parallelStream().map(Sheets::table).toList())
        .with("printed", group(governing().toList()))
        .with("inAGroup", IN_A_GROUP);
  }

  /** Made only as they are written, since together they are large. */
  List<Supplier<Object>> groups() {
    return Lists.partition(calculations, IN_A_GROUP).stream()
        .<Supplier<Object>>map(members -> () -> group(members))
        .toList();
  }

  /** Of each section with bars, the member whose strength is most used; the worst first. */
  private Stream<Calculation> governing() {
    Set<String> seen = new HashSet<>();
    return calculations.stream()
        .filter(
            each -> each.pier().isPresent() || each.element().section().reinforcement().isPresent())
        .flatMap(
            each ->
                each.checks().stream()
                    .filter(Views::isStrength)
                    .max(RuleSummary.SEVERITY)
                    .map(check -> Map.entry(check, each))
                    .stream())
        .sorted(Map.Entry.comparingByKey(RuleSummary.SEVERITY.reversed()))
        .map(Map.Entry::getValue)
        .filter(each -> seen.add(each.element().section().name()))
        .limit(MOST_PRINTED);
  }

  private static Fields table(InteractionSurface surface) {
    return new Fields()
        .with("least", surface.mostTension() / 1e3)
        .with("most", surface.mostCompression() / 1e3)
        .with(
            "moments",
            surface.table().stream()
                .map(ring -> ring.stream().mapToObj(m -> Numbers.rounded(m / 1e6, 1)).toList())
                .toList());
  }

  /** A check as its sheet shows it, whoever it is about. */
  private record Said(Check check, Phrase working) {
    @Override
    public int hashCode() {
      return 31 * (31 * check.provision().hashCode() + Double.hashCode(check.demand()))
          + Double.hashCode(check.capacity());
    }

    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Said other
          && check.provision().equals(other.check.provision())
          && Double.compare(check.demand(), other.check.demand()) == 0
          && Double.compare(check.capacity(), other.check.capacity()) == 0
          && check.status() == other.check.status()
          && check.remedy() == other.check.remedy()
          && check.combination().equals(other.check.combination())
          && check.note().equals(other.check.note())
          && working.equals(other.working);
    }
  }

  /** Like members have most of their lines in common, so a group lists each line once. */
  private Fields group(List<Calculation> members) {
    Map<Said, Integer> known = new HashMap<>();
    List<List<Object>> lines = new ArrayList<>();
    Function<Check, Integer> place =
        check -> {
          Said said = new Said(check, check.working().get());
          Integer index = known.putIfAbsent(said, lines.size());
          if (index != null) {
            return index;
          }
          lines.add(line(MemberSheet.Line.of(check, said.working, part.language)));
          return lines.size() - 1;
        };
    return new Fields()
        .with("sheets", members.stream().map(member -> sheet(member, place)).toList())
        .with("lines", lines);
  }

  private Fields sheet(Calculation calculation, Function<Check, Integer> place) {
    MemberSheet sheet = new MemberSheet(part.assessment, calculation, part.language);
    Element element = calculation.element();
    return new Fields()
        .with("index", part.place(calculation))
        .with("subtitle", sheet.subtitle())
        .with("status", calculation.status().label())
        .with("detail", detailOf.getOrDefault(element.index(), -1))
        .with("checks", sheet.checks().stream().map(place).toList())
        .with(
            "envelope",
            calculation.envelope().get().stream().map(at -> station(at, element.kind())).toList())
        .with(
            "strengths",
            calculation.supportBars().isEmpty()
                ? List.of()
                : Stream.of(false, true)
                    .flatMap(atSupport -> model.beam(element, atSupport).stream())
                    .map(
                        bars ->
                            List.of(tidy(-bars.designMoment(true)), tidy(bars.designMoment(false))))
                    .toList())
        .with("zones", zones(calculation.supportBars()))
        .with("surface", surface(calculation).map(surfaces::get).orElse(-1))
        .with(
            "demands",
            calculation.demands().stream()
                .map(
                    p ->
                        List.of(
                            p.axial() / 1e3,
                            tidy(p.m2() / 1e6),
                            tidy(p.m3() / 1e6),
                            part.language.combination(p.combination())))
                .toList());
  }

  private List<Object> line(MemberSheet.Line line) {
    Check check = line.check();
    return List.of(
        requireNonNull(rules.get(check.provision())),
        check.status().label(),
        line.combination(),
        line.demand(),
        line.capacity(),
        line.ratio(),
        line.note(),
        line.working(),
        line.remedy());
  }

  /** A digit for each station: which of the strengths counts there. */
  private static String zones(List<Boolean> supportBars) {
    StringBuilder digits = new StringBuilder();
    supportBars.forEach(atSupport -> digits.append(atSupport ? '1' : '0'));
    return digits.toString();
  }

  /**
   * The station in cm; then in tenths the least and the greatest V2, M3 and T, or a column's V2,
   * M3, P, V3, M2. Whole numbers are much quicker to write.
   */
  private static long[] station(ForceEnvelope at, MemberKind kind) {
    long[] row = new long[kind == MemberKind.BEAM ? 7 : 11];
    row[0] = (long) Math.rint(100 * at.along());
    for (int bound = 1; bound <= 2; bound++) {
      Forces forces = bound == 1 ? at.least() : at.most();
      row[bound] = tenths(forces.v2());
      row[bound + 2] = tenths(forces.m3());
      row[bound + 4] = tenths(kind == MemberKind.BEAM ? forces.t() : forces.p());
      if (kind != MemberKind.BEAM) {
        row[bound + 6] = tenths(forces.v3());
        row[bound + 8] = tenths(forces.m2());
      }
    }
    return row;
  }

  private static long tenths(double force) {
    return Math.round(10 * tidy(force));
  }

  private static double tidy(double force) {
    return Numbers.rounded(force, Math.abs(force) < 100 ? 1 : 0);
  }
}
