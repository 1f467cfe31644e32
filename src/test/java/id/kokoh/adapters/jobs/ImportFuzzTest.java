package id.kokoh.adapters.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file is imported or refused; nothing else may come of it. */
class ImportFuzzTest {
  private static final Pattern TOKEN = Pattern.compile("[\\w.#$+-]+|\"[^\"]*\"|\\S");
  private static final ImmutableList<String> ODD =
      ImmutableList.of(
          "", "0", "-1", "1e300", "1E-300", "99999", "\"", "(", ")", "$", "#1", "NaN", "\n", "'",
          "0.0001", "((((");

  @ParameterizedTest
  @ValueSource(strings = {"hall.e2k", "bodies.ifc", "analysis.ifc"})
  void seededDamage(String name, @TempDir Path folder) throws IOException {
    String whole = Files.readString(Path.of("src/test/resources/import", name));
    Random random = new Random(Long.getLong("kokoh.seed", 1726));
    int imported = 0;
    int rounds = Integer.getInteger("kokoh.rounds", 400);
    for (int round = 0; round < rounds; round++) {
      String text = whole;
      for (int i = random.nextInt(3); i >= 0; i--) {
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        MatchResult victim = tokens.get(random.nextInt(tokens.size()));
        String other =
            random.nextBoolean()
                ? ODD.get(random.nextInt(ODD.size()))
                : tokens.get(random.nextInt(tokens.size())).group();
        text = text.substring(0, victim.start()) + other + text.substring(victim.end());
      }
      Path file = Files.writeString(folder.resolve(name), text);
      try {
        assertThat(Sources.imported(file).text()).contains("kokoh: 1");
        imported++;
      } catch (BadInputException refusal) {
        assertThat(refusal.problems())
            .as(text)
            .isNotEmpty()
            .allMatch(problem -> problem.contains(name));
      }
    }
    assertThat(imported).isBetween(rounds / 100, rounds - 1);
  }
}
