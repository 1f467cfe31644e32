package id.kokoh.sni1726;

import static org.assertj.core.api.Assertions.assertThat;

import id.kokoh.model.ByDirection;
import id.kokoh.model.Combination;
import id.kokoh.model.Edition;
import id.kokoh.testing.Models;
import java.util.List;
import org.junit.jupiter.api.Test;

class CombinationsTest {
  private static final String LOADS =
      Models.edit(Models.REGULAR, "live: 2.4", "live: 2.4, roof-live: 1");

  /** SDS is 0.8, and ρ is 1.3 in x and 1.0 in y. */
  private static List<String> names(
      Edition edition, String model, String options, Combination.Kind kind, boolean signed) {
    return Combinations.of(
            Sites.inCategory(edition, DesignCategory.D, options),
            Models.building(model).loading(),
            new ByDirection<>(1.3, 1.0),
            signed)
        .stream()
        .filter(c -> c.kind() == kind)
        .map(Combination::name)
        .toList();
  }

  @Test
  void strengthWithEvAppliedOnce() {
    assertThat(names(Edition.SNI_2019, LOADS, "", Combination.Kind.STRENGTH, false))
        .containsExactly(
            "1.4D",
            "1.2D+1.6L+0.5Lr",
            "1.2D+1.6Lr+L",
            "1.36D+L+/-1.3EX+/-0.3EY",
            "1.36D+L+/-0.39EX+/-EY",
            "0.74D+/-1.3EX+/-0.3EY",
            "0.74D+/-0.39EX+/-EY");
    assertThat(names(Edition.SNI_2019, LOADS, "", Combination.Kind.STRENGTH, true))
        .hasSize(3 + 2 * 8)
        .contains("0.74D-1.3EX+0.3EY");
  }

  @Test
  void overstrengthTakesOmegaInPlaceOfRho() {
    assertThat(names(Edition.SNI_2019, LOADS, "", Combination.Kind.OVERSTRENGTH, false))
        .containsExactly(
            "1.36D+L+/-3EX+/-0.9EY",
            "1.36D+L+/-0.9EX+/-3EY",
            "0.74D+/-3EX+/-0.9EY",
            "0.74D+/-0.9EX+/-3EY");
  }

  @Test
  void allowableStressDiffersBetweenTheEditionsOnlyAsPrinted() {
    List<String> modern = names(Edition.SNI_2019, LOADS, "", Combination.Kind.ALLOWABLE, false);

    assertThat(modern)
        .contains(
            "D",
            "D+L",
            "D+Lr",
            "D+0.75L+0.75Lr",
            "1.112D+/-0.91EX+/-0.21EY",
            "1.084D+0.75L+/-0.205EX+/-0.525EY",
            "0.488D+/-0.91EX+/-0.21EY")
        .hasSize(10);
    assertThat(names(Edition.SNI_2012, LOADS, "", Combination.Kind.ALLOWABLE, false))
        .contains("1.08D+0.75L+0.75Lr+/-0.205EX+/-0.525EY");
    assertThat(
            names(
                Edition.SNI_2012,
                LOADS,
                ", options: {allowable-as-printed-2012: false}",
                Combination.Kind.ALLOWABLE,
                false))
        .isEqualTo(modern);
  }

  @Test
  void windBlowsBothWaysAndRainStandsInForRoofLoad() {
    String model =
        Models.edit(LOADS, "roof-live: 1", "loads: {R: 0.2}")
            + "cases: {W: {type: wind, forces: {fx: 5}}, R: {type: rain}}\n"
            + "combinations: [{name: mine, factors: {D: 1, w: 2}}]";

    assertThat(names(Edition.SNI_2019, model, "", Combination.Kind.STRENGTH, false))
        .contains(
            "1.2D+1.6L+0.5R", "1.2D+1.6R-0.5W", "1.2D+W+L+0.5R", "1.2D-W+L+0.5R", "0.9D-W", "mine");
  }

  @Test
  void onlyOrdinaryLiveLoadIsHalved() {
    String options = "options: {half-live-load: true}";
    String office = Models.regularWith(options);

    assertThat(names(Edition.SNI_2019, office, ", " + options, Combination.Kind.STRENGTH, false))
        .contains("1.2D+1.6L", "1.36D+L-0.5L.ordinary+/-1.3EX+/-0.3EY");
    assertThat(
            names(
                Edition.SNI_2019,
                office.replace("live: 2.4", "live: garage"),
                ", " + options,
                Combination.Kind.STRENGTH,
                false))
        .contains("1.36D+L+/-1.3EX+/-0.3EY");
  }
}
