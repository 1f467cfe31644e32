package id.kokoh.report;

import id.kokoh.analysis.Element;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Xy;
import id.kokoh.section.BeamCage;
import id.kokoh.section.ColumnCage;
import id.kokoh.section.Rebar;
import id.kokoh.sni2847.Development;
import id.kokoh.study.Assessment;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The development and lap lengths of each size of main bar in each section, mm. */
final class LapTable {
  private LapTable() {}

  static Table of(Assessment assessment) {
    double fy = assessment.members().model().steel().main();
    return new Table(
        "laps",
        "section,diameter,ld,ldTop,lap,lapTop,ldh,ldhJoint,ldc",
        () ->
            assessment.structure().frame().elements().stream()
                .map(Element::section)
                .distinct()
                .flatMap(
                    section ->
                        section.reinforcement().stream().flatMap(bars -> rows(section, bars, fy)))
                .distinct());
  }

  private static Stream<List<Object>> rows(Section section, Reinforcement bars, double fy) {
    if (bars instanceof Reinforcement.OfBeam beam) {
      return Stream.of(beam.support(), beam.midspan())
          .map(zone -> BeamCage.of(section, zone))
          .flatMap(
              cage ->
                  Stream.of(true, false)
                      .flatMap(upper -> cage.rows(upper).stream())
                      .map(
                          row ->
                              Map.entry(
                                  row.diameter(),
                                  new Xy(cage.inset(), Math.min(1000, row.clear())))))
          .collect(
              Collectors.toMap(
                  Map.Entry::getKey,
                  Map.Entry::getValue,
                  (a, b) -> new Xy(Math.min(a.x(), b.x()), Math.min(a.y(), b.y())),
                  TreeMap::new))
          .entrySet()
          .stream()
          .map(
              size ->
                  row(
                      section,
                      fy,
                      size.getKey(),
                      size.getValue().x(),
                      size.getValue().y(),
                      section.shape().depth() > 350));
    }
    ColumnCage cage = ColumnCage.of(section);
    return cage.bars().stream()
        .map(Rebar::diameter)
        .distinct()
        .map(
            size ->
                row(section, fy, size, cage.realCover() + BeamCage.USUAL_TIE, cage.clear(), false));
  }

  private static List<Object> row(
      Section section, double fy, double size, double cover, double spacing, boolean hasTopBars) {
    Development bar = new Development(section.concrete().fc(), fy, size);
    return Stream.<Object>concat(
            Stream.of(section.name(), size),
            DoubleStream.of(
                    bar.straight(false, cover, spacing),
                    bar.straight(hasTopBars, cover, spacing),
                    bar.lap(false, cover, spacing),
                    bar.lap(hasTopBars, cover, spacing),
                    bar.hook(1),
                    bar.seismicHook(),
                    bar.compression())
                .map(Math::ceil)
                .boxed())
        .toList();
  }
}
