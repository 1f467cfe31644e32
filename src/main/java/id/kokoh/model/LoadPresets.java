package id.kokoh.model;

import com.google.common.collect.ImmutableMap;

/**
 * Loads by name, kN/m², from SNI 1727:2020 and, with the prefix {@code ppiug-}, from PPIUG 1983.
 */
public final class LoadPresets {
  private static final double KGF = Physics.G / 1000;

  /**
   * A named load.
   *
   * @param shareInWeight the part of a live load that SNI 1726 7.7.2 counts in the seismic weight
   * @param reducible whether SNI 1727 4.7 lets it be reduced
   */
  public record Preset(double load, double shareInWeight, boolean reducible) {}

  /** Floor finishes and what hangs below: commentary Table C3.1-1. */
  public static final ImmutableMap<String, Preset> DEAD =
      ImmutableMap.<String, Preset>builder()
          .put("ceramic-tile", fixed(1.10))
          .put("screed-10mm", fixed(0.23))
          .put("ducts", fixed(0.19))
          .put("ceiling-frame", fixed(0.10))
          .put("gypsum-board-9mm", fixed(0.072))
          .put("ppiug-tile-10mm", fixed(24 * KGF))
          .put("ppiug-mortar-10mm", fixed(21 * KGF))
          .put("ppiug-ceiling", fixed(18 * KGF))
          .buildOrThrow();

  /** Per m² of wall: commentary Table C3.1-1. */
  public static final ImmutableMap<String, Preset> WALL =
      ImmutableMap.<String, Preset>builder()
          .put("brick-102mm", fixed(1.87))
          .put("brick-203mm", fixed(3.78))
          .put("plaster-one-face", fixed(0.24))
          .put("plaster-both-faces", fixed(0.48))
          .put("windows", fixed(0.38))
          .put("ppiug-half-brick", fixed(250 * KGF))
          .buildOrThrow();

  /** Table 4.3-1, and 4.3.2 for partitions, of which 0.48 kN/m² is seismic weight. */
  public static final ImmutableMap<String, Preset> LIVE =
      ImmutableMap.<String, Preset>builder()
          .put("dwelling", reducible(1.92))
          .put("hotel-room", reducible(1.92))
          .put("patient-room", reducible(1.92))
          .put("classroom", reducible(1.92))
          .put("garage", fixed(1.92))
          .put("office", reducible(2.40))
          .put("operating-room", reducible(2.87))
          .put("laboratory", reducible(2.87))
          .put("reading-room", reducible(2.87))
          .put("assembly-fixed-seats", fixed(2.87))
          .put("retail-upper", reducible(3.59))
          .put("corridor-upper", reducible(3.83))
          .put("corridor-ground", reducible(4.79))
          .put("retail-ground", reducible(4.79))
          .put("stairs", reducible(4.79))
          .put("lobby", fixed(4.79))
          .put("assembly", fixed(4.79))
          .put("restaurant", fixed(4.79))
          .put("roof-garden", fixed(4.79))
          .put("wholesale", fixed(6.00))
          .put("manufacturing-light", fixed(6.00))
          .put("manufacturing-heavy", fixed(11.97))
          .put("storage-light", storage(6.00))
          .put("library-stacks", storage(7.18))
          .put("storage-heavy", storage(11.97))
          .put("movable-partitions", new Preset(0.72, 0.48 / 0.72, false))
          .put("ppiug-house", fixed(200 * KGF))
          .put("ppiug-office", fixed(250 * KGF))
          .put("ppiug-assembly", fixed(400 * KGF))
          .buildOrThrow();

  /** Table 4.3-1. */
  public static final ImmutableMap<String, Preset> ROOF_LIVE =
      ImmutableMap.of("roof", fixed(0.96), "ppiug-roof", fixed(100 * KGF));

  private LoadPresets() {}

  private static Preset fixed(double load) {
    return new Preset(load, 0, false);
  }

  private static Preset reducible(double load) {
    return new Preset(load, 0, true);
  }

  private static Preset storage(double load) {
    return new Preset(load, 0.25, false);
  }
}
