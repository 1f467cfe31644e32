package id.kokoh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import id.kokoh.analysis.SolverException;
import id.kokoh.check.Verdict;
import id.kokoh.model.Building;
import id.kokoh.model.Edition;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KokohTest {
  @Test
  void theApiChecksComparesAndExports(@TempDir Path out) {
    Building building = Kokoh.read(Path.of("examples/school.yaml"));
    Kokoh kokoh = Kokoh.create().withTimeout(Duration.ofMinutes(1));
    Result result = kokoh.check(building, Edition.SNI_2019);

    assertThat(new double[] {result.weight(), result.baseShearX(), result.baseShearY()})
        .containsExactly(new double[] {708.92, 104.6933, 104.6933}, within(0.001));
    assertThat(result.verdict()).isNotEqualTo(Verdict.PASS);
    assertThat(result.json()).contains("\"staticShear\"");
    assertThat(kokoh.modes(building).get(0)).isCloseTo(0.3583033, within(1e-6));
    assertThat(
            kokoh
                .compare(building, Set.of(Edition.SNI_2012, Edition.SNI_2019), out)
                .get(Edition.SNI_2012)
                .baseShearY())
        .isCloseTo(107.1452, within(0.001));
    assertThat(
            kokoh.batch(
                List.of(Path.of("examples/school.yaml")),
                Set.of(Edition.SNI_2019),
                out.resolve("batch")))
        .isEqualTo(Verdict.FAIL);
    assertThat(out.resolve("batch/summary.csv")).content().contains("school,2019,fail,");
    kokoh.withLocale(Locale.forLanguageTag("id")).check(building, Edition.SNI_2019, out);
    assertThat(out.resolve("report.html")).content().contains("lang=\"id\"");
    assertThat(Kokoh.export(building, Edition.SNI_2019, out))
        .content()
        .contains("responseSpectrumAnalysis");
    assertThatThrownBy(() -> kokoh.withOpenSees(out.resolve("absent")).modes(building))
        .isInstanceOf(SolverException.class);
  }
}
