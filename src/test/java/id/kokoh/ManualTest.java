package id.kokoh;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import id.kokoh.adapters.files.Folders;
import id.kokoh.check.Provision;
import id.kokoh.model.Keywords;
import id.kokoh.study.Provisions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual says what the source does. */
class ManualTest {
  private static final String MARK =
      "<!-- The tables below are written from the source: see architecture.md. -->\n";

  @Test
  void theProvisionTablesAreThoseOfTheSource() throws IOException {
    Path page = Path.of("docs/provisions.md");
    String text = Files.readString(page);
    String expected =
        text.substring(0, text.indexOf(MARK))
            + MARK
            + Provisions.BY_PART.entrySet().stream()
                .map(
                    part ->
                        table(
                            part.getKey(),
                            part.getKey().contains("1726")
                                ? "2002 | 2012 | 2019"
                                : "2002 | 2013 | 2019",
                            part.getValue().toArray(Provision[]::new)))
                .collect(joining());
    if (System.getProperty("kokoh.rewrite") != null) {
      Files.writeString(page, expected);
    }

    assertThat(page).hasContent(expected);
  }

  private static String table(String standard, String years, Provision[] provisions) {
    return "\n## "
        + standard
        + "\n\n| Provision | "
        + years
        + " | Implemented | Check | Remark |\n|---|---|---|---|---|---|---|\n"
        + Arrays.stream(provisions)
            .map(Provision::entry)
            .map(
                entry ->
                    Stream.of(
                            entry.title(),
                            dash(entry.clause2002()),
                            dash(entry.clause2012()),
                            dash(entry.clause2019()),
                            Keywords.of(entry.coverage()),
                            entry.id().isEmpty() ? "" : "`" + entry.id() + "`",
                            entry.remark())
                        .collect(joining(" | ", "| ", " |\n")))
            .collect(joining());
  }

  private static String dash(String clause) {
    return clause.isEmpty() ? "–" : clause;
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    for (Path page :
        Stream.concat(Stream.of(Path.of("README.md")), Folders.list(Path.of("docs")).stream())
            .filter(page -> page.toString().endsWith(".md"))
            .toList()) {
      assertThat(
              Pattern.compile("]\\(([^)#]+)")
                  .matcher(Files.readString(page))
                  .results()
                  .map(link -> page.resolveSibling(link.group(1))))
          .allSatisfy(target -> assertThat(target).exists());
    }
  }
}
