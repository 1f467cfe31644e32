package id.kokoh.report;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import id.kokoh.check.Verdict;
import id.kokoh.model.Edition;
import id.kokoh.model.Items;
import id.kokoh.model.Numbers;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The buildings of a batch, with the one to look at first at the top. They rank by the newest
 * edition.
 */
public record Portfolio(ImmutableList<Listed> buildings) {
  /** In the order in which they rank. */
  public static final ImmutableList<String> VERDICTS =
      ImmutableList.of("fail", Outcome.ERROR, "incomplete", "pass");

  private static final int MOST_LISTED = 10;

  /**
   * One building with an outcome for each edition, the oldest first.
   *
   * @param place its longitude and latitude
   * @param labels the user's own columns
   * @param report the folder of its reports, from the batch's
   */
  public record Listed(
      String name,
      String model,
      Optional<Xy> place,
      Map<String, String> labels,
      Optional<String> report,
      List<Outcome> outcomes) {
    public Outcome newest() {
      return Items.last(outcomes);
    }

    /** The verdict of the edition before one, if there is one. */
    public String before(Outcome outcome) {
      int index = outcomes.indexOf(outcome);
      return index == 0 ? "" : outcomes.get(index - 1).verdict();
    }

    /** Whether it passed an older edition and fails the newest. */
    public boolean failsAnew() {
      return newest().verdict().equals("fail")
          && outcomes.stream().anyMatch(each -> each.verdict().equals("pass"));
    }
  }

  /** A rule that fails under an edition: in so many buildings, and so many times in all. */
  public record Deficiency(Edition edition, String check, int buildings, int failures) {}

  public static Portfolio of(Collection<Listed> buildings) {

    return new Portfolio(
        ImmutableList.sortedCopyOf(
            Comparator.<Listed>comparingInt(each -> VERDICTS.indexOf(each.newest().verdict()))
                .thenComparingDouble(each -> each.newest().adequacy())
                .thenComparingDouble(each -> -each.newest().number("worstRatio"))
                .thenComparing(Listed::name),
            buildings));
  }

  public List<Edition> editions() {
    return buildings.stream()
        .limit(1)
        .flatMap(first -> first.outcomes.stream())
        .map(Outcome::edition)
        .toList();
  }

  private Stream<Outcome> under(Edition edition) {
    return buildings.stream()
        .flatMap(each -> each.outcomes.stream())
        .filter(each -> each.edition() == edition);
  }

  public long count(Edition edition, String verdict) {
    return under(edition).filter(each -> each.verdict().equals(verdict)).count();
  }

  /** The worst of all; a building that could not run is incomplete. */
  public Verdict verdict() {
    Set<String> all =
        buildings.stream()
            .flatMap(each -> each.outcomes.stream())
            .map(Outcome::verdict)
            .collect(Collectors.toSet());
    return all.contains("fail")
        ? Verdict.FAIL
        : all.equals(Set.of("pass")) ? Verdict.PASS : Verdict.INCOMPLETE;
  }

  /** The commonest first. */
  public List<Deficiency> deficiencies(Edition edition) {
    return under(edition)
        .flatMap(each -> each.deficiencies().entrySet().stream())
        .collect(
            Collectors.groupingBy(
                Map.Entry::getKey, TreeMap::new, Collectors.summarizingInt(Map.Entry::getValue)))
        .entrySet()
        .stream()
        .map(
            each ->
                new Deficiency(
                    edition,
                    each.getKey(),
                    (int) each.getValue().getCount(),
                    (int) each.getValue().getSum()))
        .sorted(Comparator.comparingInt(each -> -each.buildings))
        .toList();
  }

  public List<Table> tables() {
    List<String> labels =
        buildings.stream()
            .flatMap(each -> each.labels.keySet().stream())
            .distinct()
            .sorted()
            .toList();
    return List.of(
        new Table(
            "summary",
            ImmutableList.<String>builder()
                .add("building", "code", "verdict", "rank", "before")
                .addAll(Outcome.FIGURES)
                .add("latitude", "longitude", "model")
                .addAll(labels)
                .build(),
            () ->
                IntStream.range(0, buildings.size())
                    .boxed()
                    .flatMap(
                        i ->
                            buildings.get(i).outcomes.stream()
                                .map(outcome -> row(i, outcome, labels)))),
        new Table(
            "deficiencies",
            "code,check,buildings,failures",
            () ->
                editions().stream()
                    .flatMap(edition -> deficiencies(edition).stream())
                    .map(
                        each ->
                            Table.row(
                                each.edition.year(), each.check, each.buildings, each.failures))));
  }

  private List<Object> row(int index, Outcome outcome, List<String> labels) {
    Listed building = buildings.get(index);
    return Streams.<Object>concat(
            Stream.of(
                building.name,
                outcome.edition().year(),
                outcome.verdict(),
                index + 1,
                building.before(outcome)),
            Outcome.FIGURES.stream().map(name -> outcome.figures().getOrDefault(name, "")),
            Stream.of(
                building.place.map(Xy::y).orElse(Double.NaN),
                building.place.map(Xy::x).orElse(Double.NaN),
                building.model),
            labels.stream().map(name -> building.labels.getOrDefault(name, "")))
        .toList();
  }

  /** For the terminal. */
  public String text() {
    if (buildings.isEmpty()) {
      return "No buildings.\n";
    }
    List<List<String>> counts =
        new ArrayList<>(List.of(Stream.concat(Stream.of("Edition"), VERDICTS.stream()).toList()));
    editions()
        .forEach(
            edition ->
                counts.add(
                    Stream.concat(
                            Stream.of(edition.year()),
                            VERDICTS.stream().map(verdict -> count(edition, verdict)))
                        .map(String::valueOf)
                        .toList()));
    Text text =
        new Text()
            .line(buildings.size() + (buildings.size() == 1 ? " building" : " buildings"))
            .blank()
            .table(counts);
    if (editions().size() > 1) {
      text.line(
          buildings.stream().filter(Listed::failsAnew).count()
              + " passed an older edition and fail the newest.");
    }
    return text.list(
            "Look first at",
            buildings.stream()
                .filter(each -> each.newest().verdict().equals("fail"))
                .limit(MOST_LISTED)
                .map(each -> each.name + ": " + finding(each.newest()))
                .toList())
        .list(
            "Commonest deficiencies",
            deficiencies(Items.last(editions())).stream()
                .limit(MOST_LISTED / 2)
                .map(each -> each.check + ", in " + each.buildings)
                .toList())
        .list(
            "Could not run",
            buildings.stream()
                .flatMap(
                    each ->
                        each.outcomes.stream()
                            .filter(outcome -> outcome.verdict().equals(Outcome.ERROR))
                            .limit(1)
                            .map(outcome -> each.name + ": " + outcome.text("reason")))
                .limit(MOST_LISTED)
                .toList())
        .toString();
  }

  private static String finding(Outcome outcome) {
    return outcome.text("governs")
        + " at "
        + outcome.text("member")
        + (!Double.isFinite(outcome.number("worstRatio"))
            ? ""
            : ", ratio " + Numbers.fixed(outcome.number("worstRatio"), 2))
        + (outcome.number("share") < 1
            ? "; "
                + outcome.text("shareLimit")
                + (outcome.number("share") == 0
                    ? " fails without an earthquake"
                    : " allows " + Numbers.percent(outcome.number("share")) + " of the earthquake")
            : "");
  }
}
