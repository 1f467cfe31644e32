package id.kokoh.page;

import static java.util.stream.Collectors.joining;

import id.kokoh.check.Provision;
import id.kokoh.model.Edition;
import id.kokoh.model.Items;
import id.kokoh.model.Numbers;
import id.kokoh.report.Fields;
import id.kokoh.report.Language;
import id.kokoh.report.Outcome;
import id.kokoh.report.Portfolio;
import id.kokoh.study.Provisions;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the page of a portfolio shows. */
public record PortfolioPage(Portfolio portfolio, Language language, String version) {
  private static final int MOST_DEFICIENCIES = 12;

  public Fields fields() {
    Edition newest = Items.last(portfolio.editions());
    Map<String, String> titles =
        Provisions.all()
            .collect(Collectors.toMap(Provision::id, language::title, (first, second) -> first));
    List<Portfolio.Deficiency> deficiencies = portfolio.deficiencies(newest);
    int count = portfolio.buildings().size();
    return new Fields()
        .with("language", language.code())
        .with("version", version)
        .with(
            "title",
            language.say(
                "{} buildings under {} and {}",
                count,
                newest.seismicStandard(),
                newest.concreteStandard()))
        .with(
            "verdicts",
            Portfolio.VERDICTS.stream()
                .map(verdict -> verdict(verdict).with("count", portfolio.count(newest, verdict)))
                .toList())
        .with(
            "older",
            portfolio.editions().stream()
                .filter(each -> each != newest)
                .map(Edition::year)
                .toList())
        .with("several", portfolio.editions().size() > 1)
        .with("year", newest.year())
        .with("anew", portfolio.buildings().stream().filter(Portfolio.Listed::failsAnew).count())
        .with("placed", portfolio.buildings().stream().anyMatch(each -> each.place().isPresent()))
        .with(
            "deficiencies",
            IntStream.range(0, deficiencies.size())
                .mapToObj(
                    i -> {
                      Portfolio.Deficiency each = deficiencies.get(i);
                      return new Fields()
                          .with("id", each.check())
                          .with("rule", titles.getOrDefault(each.check(), each.check()))
                          .with("buildings", each.buildings())
                          .with("width", 100 * each.buildings() / count)
                          .with("common", i < MOST_DEFICIENCIES);
                    })
                .toList())
        .with(
            "buildings",
            IntStream.range(0, count)
                .mapToObj(i -> row(portfolio.buildings().get(i), titles).with("rank", i + 1))
                .toList());
  }

  private Fields verdict(String verdict) {
    return new Fields()
        .with("verdict", verdict)
        .with(
            "word",
            switch (verdict) {
              case "pass" -> language.say("pass");
              case "fail" -> language.say("fail");
              case "incomplete" -> language.say("incomplete");
              default -> language.say("could not run");
            });
  }

  private Fields row(Portfolio.Listed building, Map<String, String> titles) {
    Outcome outcome = building.newest();
    BiFunction<String, Integer, Fields> figure =
        (name, decimals) ->
            new Fields()
                .with("key", outcome.number(name))
                .with("shown", language.fixed(outcome.number(name), decimals));
    double share = outcome.number("share");
    return verdict(outcome.verdict())
        .with("name", building.name())
        .with(
            "link",
            building
                .report()
                .filter(unused -> !outcome.verdict().equals(Outcome.ERROR))
                .map(folder -> folder + "/" + outcome.edition().year() + "/report.html")
                .orElse(""))
        .with(
            "labels",
            building.labels().values().stream()
                .filter(label -> !label.isEmpty())
                .collect(joining(" · ")))
        .with(
            "before",
            building.outcomes().stream()
                .filter(each -> !each.equals(outcome))
                .map(each -> verdict(each.verdict()))
                .toList())
        .with("anew", building.failsAnew())
        .with("failing", String.join(" ", outcome.deficiencies().keySet()))
        .with("place", building.place().map(at -> at.x() + " " + at.y()).orElse(""))
        .with(
            "share",
            new Fields()
                .with("key", share)
                .with(
                    "shown",
                    Double.isNaN(share)
                        ? ""
                        : (outcome.text("shareNote").isEmpty() || share == 0 ? "" : "≤ ")
                            + Numbers.percent(share)))
        .with("ratio", figure.apply("worstRatio", 2))
        .with("drift", figure.apply("driftRatio", 2))
        .with(
            "counts",
            List.of(
                figure.apply("fail", 0), figure.apply("unchecked", 0), figure.apply("storeys", 0)))
        .with("governs", titles.getOrDefault(outcome.text("governs"), ""))
        .with("member", outcome.text("member"))
        .with("reason", outcome.verdict().equals("fail") ? "" : outcome.text("reason"))
        .with("warnings", outcome.text("warnings"));
  }
}
