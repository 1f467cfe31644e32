package id.kokoh.sni2847;

import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Xy;
import id.kokoh.section.BeamCage;
import id.kokoh.section.ColumnCage;
import id.kokoh.section.Rebar;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The development and lap lengths of one size of main bar where it lies in a section, mm. */
public record BarLengths(
    double diameter,
    double straight,
    double straightTop,
    double lap,
    double lapTop,
    double hook,
    double jointHook,
    double compression) {

  /** From the smallest size; none for a section without bars. */
  public static List<BarLengths> of(Section section, double fy) {
    if (section.reinforcement().isEmpty()) {
      return List.of();
    }
    if (section.reinforcement().get() instanceof Reinforcement.OfBeam beam) {
      Map<Double, Xy> coverAndSpacing = new TreeMap<>();
      for (Reinforcement.Zone zone : List.of(beam.support(), beam.midspan())) {
        BeamCage cage = BeamCage.of(section, zone);
        Stream.of(true, false)
            .flatMap(upper -> cage.rows(upper).stream())
            .forEach(
                row ->
                    coverAndSpacing.merge(
                        row.diameter(),
                        new Xy(cage.inset(), Math.min(1000, row.clear())),
                        (a, b) -> new Xy(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()))));
      }
      return coverAndSpacing.entrySet().stream()
          .map(
              size ->
                  of(
                      section,
                      fy,
                      size.getKey(),
                      size.getValue().x(),
                      size.getValue().y(),
                      section.shape().depth() > 350))
          .toList();
    }
    ColumnCage cage = ColumnCage.of(section);
    return cage.bars().stream()
        .map(Rebar::diameter)
        .distinct()
        .sorted()
        .map(
            size ->
                of(section, fy, size, cage.realCover() + BeamCage.USUAL_TIE, cage.clear(), false))
        .toList();
  }

  private static BarLengths of(
      Section section, double fy, double size, double cover, double spacing, boolean hasTopBars) {
    Development bar = new Development(section.concrete().fc(), fy, size);
    return new BarLengths(
        size,
        Math.ceil(bar.straight(false, cover, spacing)),
        Math.ceil(bar.straight(hasTopBars, cover, spacing)),
        Math.ceil(bar.lap(false, cover, spacing)),
        Math.ceil(bar.lap(hasTopBars, cover, spacing)),
        Math.ceil(bar.hook(1)),
        Math.ceil(bar.seismicHook()),
        Math.ceil(bar.compression()));
  }
}
