package id.kokoh.report;

import id.kokoh.analysis.Pier;
import id.kokoh.model.Bars;
import id.kokoh.model.Direction;
import id.kokoh.model.Phrase;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Shape;
import id.kokoh.model.SlabBars;
import id.kokoh.model.Steel;
import id.kokoh.model.Ties;
import id.kokoh.model.WallSection;
import id.kokoh.sni2847.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A section's size, materials and bars, as a drawing's notes give them. */
public final class SectionWords {
  private SectionWords() {}

  public static List<Phrase> of(Section section, Steel steel) {
    Reinforcement stated = section.reinforcement().orElse(null);
    Phrase materials =
        stated == null
            ? Phrase.of(
                "{}; fc = {} MPa; no bars are given",
                size(section.shape()),
                section.concrete().fc())
            : Phrase.of(
                "{}; fc = {} MPa; fy = {} MPa; fyt = {} MPa; cover {} mm",
                size(section.shape()),
                section.concrete().fc(),
                steel.main(),
                steel.transverse(),
                section.cover().orElseThrow());
    if (stated instanceof Reinforcement.OfBeam beam) {
      return List.of(
          materials,
          Phrase.of("Support: {}", Phrase.list(zone(beam.support()))),
          Phrase.of("Midspan: {}", Phrase.list(zone(beam.midspan()))));
    }
    return stated instanceof Reinforcement.OfColumn column
        ? List.of(materials, Phrase.list(column(column)))
        : List.of(materials);
  }

  /** One line for each section among its legs, which all have bars. */
  public static List<Phrase> of(Pier pier) {
    return pier.legs().stream()
        .map(Pier.Leg::section)
        .distinct()
        .map(
            section -> {
              WallSection.Steelwork bars = section.bars().orElseThrow();
              return Phrase.of(
                  "{}: {} mm; fc = {} MPa; vertical {}, horizontal {}{}",
                  section.name(),
                  section.thickness(),
                  section.concrete().fc(),
                  bars.vertical().notation(),
                  bars.horizontal().notation(),
                  bars.boundary()
                      .map(
                          zone ->
                              Phrase.of(
                                  "; boundaries of {} mm with {} and hoops {}",
                                  zone.length(),
                                  zone.bars().notation(),
                                  zone.hoops().notation()))
                      .orElse(Phrase.NONE));
            })
        .toList();
  }

  private static Phrase size(Shape shape) {
    if (shape instanceof Shape.General) {
      return Phrase.of("general section");
    }
    return shape instanceof Shape.Circle
        ? Phrase.of("Ø {} mm", shape.width())
        : Phrase.of("{} × {} mm", shape.width(), shape.depth());
  }

  public static List<Phrase> zone(Reinforcement.Zone zone) {
    List<Phrase> words = new ArrayList<>();
    if (!zone.top().isEmpty()) {
      words.add(Phrase.of("top {}", Bars.notation(zone.top())));
    }
    if (!zone.bottom().isEmpty()) {
      words.add(Phrase.of("bottom {}", Bars.notation(zone.bottom())));
    }
    zone.side().ifPresent(bars -> words.add(Phrase.of("sides {}", bars.notation())));
    words.add(Phrase.of("stirrups {}", ties(zone.stirrups())));
    return words;
  }

  public static List<Phrase> column(Reinforcement.OfColumn column) {
    return List.of(
        Phrase.of("bars {}", column.bars().notation()),
        Phrase.of(
            column.spiral() ? "spiral at the ends {}" : "hoops at the ends {}", ties(column.end())),
        Phrase.of("in the middle {}", ties(column.middle())),
        Phrase.of("in the joint {}", ties(column.joint())));
  }

  public static String ties(Optional<Ties> ties) {
    return ties.map(Ties::notation).orElse("-");
  }

  /** The bars of a slab, a stair or a footing. */
  public static Phrase of(SlabBars bars, Component.Form form) {
    List<Phrase> words = new ArrayList<>();
    for (boolean upper : new boolean[] {true, false}) {
      Direction.BOTH.forEach(
          d ->
              bars.layer(upper, d)
                  .ifPresent(
                      layer ->
                          words.add(
                              Phrase.of(
                                  upper ? "top {}" : "bottom {}",
                                  Phrase.of(
                                      "{} {}",
                                      layer.asLayer(),
                                      Phrase.of(
                                          !form.isLong()
                                              ? d == Direction.X ? "in x" : "in y"
                                              : d == Direction.X ? "along" : "across"))))));
    }
    return Phrase.lines(
        Phrase.list(words),
        bars.rib()
            .map(
                rib ->
                    Phrase.lines(
                        Phrase.of("Support: {}", Phrase.list(zone(rib.support()))),
                        Phrase.of("Midspan: {}", Phrase.list(zone(rib.midspan())))))
            .orElse(Phrase.NONE));
  }
}
