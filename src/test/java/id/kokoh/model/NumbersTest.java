package id.kokoh.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Property(seed = "7", tries = 3000)
  void significantDigitsAreThoseOfBigDecimal(
      @ForAll int mantissa,
      @ForAll @IntRange(min = -14, max = 2) int power,
      @ForAll @IntRange(min = 1, max = 13) int digits) {
    // The added part keeps clear of ties.
    double value = (mantissa + 0.3141) * Math.pow(10, power);
    assertThat(Numbers.significant(value, digits))
        .isEqualTo(
            BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString());
  }

  @Test
  void powersOfTenAndWhatRoundsToThem() {
    assertThat(
            DoubleStream.of(0, -0.0, 1e-4, 0.001, 0.1, 1, 0.99999999, -10, 999999.99)
                .mapToObj(value -> Numbers.significant(value, 7)))
        .containsExactly("0", "0", "0.0001", "0.001", "0.1", "1", "1", "-10", "1000000");
  }
}
