package id.kokoh.sni2847;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import id.kokoh.check.Check;
import id.kokoh.check.Status;
import id.kokoh.model.Edition;
import id.kokoh.study.Assessment;
import id.kokoh.testing.Models;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Two storeys of 4 m and two bays of 8 m each way, weightless and with no slab, so that what a
 * member carries is what a test puts on it. SDS is 1, so the seismic combinations have 1.4 D and
 * 0.7 D.
 *
 * <p>Its beam has d = 736, ln = 7100, Mn = 449.8 and Mpr = 557.3; its column has d = 834.5, and Mn
 * = 1314.9 with no axial force. Those are the sections of the Malang example.
 */
final class TestFrame {
  static final String MODEL =
      """
      kokoh: 1
      site: {class: SD, hazard: {2002: {zone: 4}, 2012: {sds: 1, sd1: 0.6, s1: 0.4}, 2019: {sds: 1, sd1: 0.6, s1: 0.4}}}
      seismic: {risk-category: II, system: SRPMK}
      concrete: {C: {fc: 30, weight: 0}}
      steel: {main: 420, transverse: 420}
      grid: {x: {A: 0, B: 8, C: 16}, y: {1: 0, 2: 8, 3: 16}}
      storeys: [{name: L1, height: 4, mass: 60, inertia: 2500, centre: B/2}, {name: L2, height: 4, mass: 60, inertia: 2500, centre: B/2}]
      sections:
        B: {b: 400, h: 800, cover: 40, support: {top: 4D22, bottom: 4D22, stirrups: 4D13-100}, midspan: {bottom: 4D22, top: 4D22, stirrups: 2D13-150}}
        K: {b: 900, h: 900, cover: 40.0, bars: 16D25, hoops: {end: 5D13-100, middle: 5D13-125}}
      columns: [{at: A/1..C/3, section: K}]
      beams: [{within: A/1..C/3, section: B}]
      """;

  /** Changes that several tests share. */
  private static final ImmutableMap<String, String> NAMED =
      ImmutableMap.<String, String>builder()
          .put("PINNED", "section: B} > section: B, releases: pinned}")
          .put("SERVICE", "+line-loads: [{from: A/2, to: C/2, dead: 10, live: 5}]")
          .put(
              "BALCONY",
              "+slabs: [{outline: [A/1, C/1, [16, -2], [0, -2]], thickness: 0, live: 3}]")
          .put("HEAVY", "+point-loads: [{at: A/1..C/3, storeys: L1, dead: 6500}]")
          .put(
              "SECONDARY",
              "section: B}] > section: B}, {name: S, from: [4, 0], to: [4, 8], section: B}] ;"
                  + " +line-loads: [{from: [4, 0], to: [4, 8], dead: 1}]")
          .put("SHORT", "B: 8, C: 16}, y > B: 4, C: 8}, y")
          .buildOrThrow();

  private static final Map<String, Assessment> KNOWN = new HashMap<>();

  private TestFrame() {}

  /** Takes changes parted by semicolons: {@code old > new}, {@code +more}, a name, or a year. */
  static Assessment with(String changes) {
    return KNOWN.computeIfAbsent(
        changes == null ? "" : changes,
        text -> {
          String model = MODEL;
          Edition edition = Edition.SNI_2019;
          for (String change :
              split(text).flatMap(part -> split(NAMED.getOrDefault(part, part))).toList()) {
            if (Edition.ofYear(change).isPresent()) {
              edition = Edition.ofYear(change).get();
            } else {
              model =
                  change.startsWith("+")
                      ? model + change.substring(1) + "\n"
                      : Models.edit(
                          model, Splitter.on(" > ").splitToStream(change).toArray(String[]::new));
            }
          }
          return Models.assess(model, edition);
        });
  }

  private static Stream<String> split(String changes) {
    return Splitter.on(';').trimResults().omitEmptyStrings().splitToStream(changes);
  }

  /** A number that is left out depends on the analysis, and is tested elsewhere. */
  static void expect(
      String changes, String member, String id, Status status, Double demand, Double capacity) {
    expect(Models.check(with(changes), member, id), status, demand, capacity);
  }

  static void expect(Check check, Status status, Double demand, Double capacity) {
    String sheet =
        check.demand()
            + " against "
            + check.capacity()
            + ", "
            + check.note()
            + "\n"
            + check.working().get();

    assertThat(check.status()).as(sheet).isEqualTo(status);
    assertThat(sheet).doesNotContain("{}");
    if (demand != null) {
      assertThat(check.demand()).as(sheet).isCloseTo(demand, withinPercentage(0.2));
    }
    if (capacity != null) {
      assertThat(check.capacity()).as(sheet).isCloseTo(capacity, within(0.002 * capacity));
    }
  }
}
