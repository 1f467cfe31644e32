package id.kokoh.check;

import static org.assertj.core.api.Assertions.assertThat;

import id.kokoh.sni1726.SeismicProvision;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
  private static Check check(double demand, double capacity) {
    return Check.atMost(Subject.BUILDING, SeismicProvision.DRIFT, "", demand, capacity);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, PASS",
    "1.0001, 1, FAIL",
    "1, 0, FAIL",
    "NaN, 1, UNCHECKED",
    "1, NaN, UNCHECKED",
    "Infinity, Infinity, FAIL"
  })
  void whatCannotBeComputedNeverPasses(double demand, double capacity, Status status) {
    assertThat(check(demand, capacity).status()).isEqualTo(status);
  }

  @Test
  void aVerdictPassesOnlyIfEverythingDoes() {
    assertThat(Verdict.of(List.of(check(1, 2)))).isEqualTo(Verdict.PASS);
    assertThat(Verdict.of(List.of())).isEqualTo(Verdict.INCOMPLETE);
    assertThat(Verdict.of(List.of(check(1, 2), check(Double.NaN, 2))))
        .isEqualTo(Verdict.INCOMPLETE);
    assertThat(Verdict.of(List.of(check(3, 2), check(Double.NaN, 2)))).isEqualTo(Verdict.FAIL);
  }
}
