package id.kokoh.report;

import static org.assertj.core.api.Assertions.assertThat;

import id.kokoh.check.Check;
import id.kokoh.check.Provision;
import id.kokoh.check.Remedy;
import id.kokoh.check.Subject;
import id.kokoh.sni1726.SeismicProvision;
import id.kokoh.study.Provisions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
  private static final Pattern SAID =
      Pattern.compile("(?:Phrase\\.of|Place\\.of|\\bsay)\\(\\s*\"([^\"]*)\"|\\{\\{#say}}([^{]*)");
  private static final Pattern PROSE =
      Pattern.compile("(?<![\\w√φ,\\\\])(?!sin|tan|log|min|max|fyt|ldh|pcp|dns)[a-z]{3,}\\b");
  private static final Map<String, String> GLOSSARY = Glossary.read("id.txt");

  /** With strings that the formatter has broken joined again. */
  private static String sources() throws IOException {
    StringBuilder all = new StringBuilder();
    for (String root : List.of("src/main/java", "adapters")) {
      try (Stream<Path> files = Files.walk(Path.of(root))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          all.append(Files.readString(file).replaceAll("\"\\s*\\+\\s*\"", ""));
        }
      }
    }
    return all.toString();
  }

  @Test
  void whateverIsSaidHasATranslationAndNoTranslationIsStale() throws IOException {
    String sources = sources();

    assertThat(
            SAID.matcher(sources)
                .results()
                .map(said -> said.group(said.group(1) == null ? 2 : 1))
                .filter(PROSE.asPredicate()))
        .hasSizeGreaterThan(300)
        .isSubsetOf(GLOSSARY.keySet());
    assertThat(GLOSSARY.keySet()).allMatch(sources::contains);
  }

  @Test
  void everyRuleAndRemedyHasATranslation() {
    Stream<String> titles =
        Provisions.all()
            .map(Provision::entry)
            .flatMap(
                rule ->
                    rule.coverage() != Provision.Coverage.YES
                        ? Stream.of(rule.title(), rule.remark())
                        : Stream.of(rule.id().isEmpty() ? "" : rule.title()));

    assertThat(
            Stream.concat(titles, Arrays.stream(Remedy.values()).map(Remedy::advice))
                .filter(words -> !words.isEmpty()))
        .isSubsetOf(GLOSSARY.keySet());
  }

  @Test
  void aTranslationKeepsItsGaps() {
    GLOSSARY.forEach(
        (english, indonesian) ->
            assertThat(indonesian.replaceAll("[^{}]", ""))
                .as(english)
                .isEqualTo(english.replaceAll("[^{}]", "")));
  }

  @Test
  void indonesianHasDecimalCommasInNumbersAndNotInNames() {
    assertThat(Language.INDONESIAN.say("0.85 × {} ({})", 2.5, "x7.5/2"))
        .isEqualTo("0,85 × 2,5 (x7.5/2)");
  }

  @ParameterizedTest
  @CsvSource({
    "id-ID, '', '', id",
    "en-US, '', id_ID.UTF-8, id",
    "en-US, C, id_ID.UTF-8, en",
    "is-IS, '', is_IS, en"
  })
  void theLocaleChoosesTheLanguage(String tag, String all, String lang, String expected) {
    assertThat(
            Language.ofLocale(Locale.forLanguageTag(tag), Map.of("LC_ALL", all, "LANG", lang))
                .code())
        .isEqualTo(expected);
  }

  @Test
  void aFailureNeverReadsAsOne() {
    assertThat(
            Language.ENGLISH.ratio(
                Check.atMost(Subject.BUILDING, SeismicProvision.DRIFT, "", 100.1, 100)))
        .isEqualTo("1.01");
  }
}
