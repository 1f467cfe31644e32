package id.kokoh.sni1726;

import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.Floor;
import id.kokoh.model.Phrase;
import java.util.Comparator;
import java.util.List;

/**
 * One irregularity of a building (7.3.2).
 *
 * @param findings where it was found, with the figures
 */
public record Irregularity(Kind type, ImmutableList<Finding> findings) {
  /** The kinds: horizontal and vertical. */
  public enum Kind {
    H1A("H1a", "torsional"),
    H1B("H1b", "extreme torsional"),
    H2("H2", "re-entrant corner"),
    H3("H3", "diaphragm discontinuity"),
    H4("H4", "out-of-plane offset"),
    H5("H5", "non-parallel system"),
    V1A("V1a", "soft storey"),
    V1B("V1b", "extreme soft storey"),
    V2("V2", "mass"),
    V3("V3", "vertical geometry"),
    V4("V4", "in-plane discontinuity"),
    V5A("V5a", "weak storey"),
    V5B("V5b", "extreme weak storey");

    private final String label;
    private final String title;

    Kind(String label, String title) {
      this.label = label;
      this.title = title;
    }

    public String label() {
      return label;
    }

    public String title() {
      return title;
    }

    boolean isHorizontal() {
      return label.startsWith("H");
    }
  }

  /**
   * A measure that is beyond its threshold in one storey.
   *
   * @param measure what the value is, in words
   */
  public record Finding(Kind type, Floor floor, Phrase measure, double value, double threshold) {}

  public List<String> storeys() {
    return findings.stream()
        .map(Finding::floor)
        .sorted(Comparator.comparingInt(Floor::level))
        .map(Floor::name)
        .distinct()
        .toList();
  }
}
