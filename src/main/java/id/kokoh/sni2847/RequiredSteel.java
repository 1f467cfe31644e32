package id.kokoh.sni2847;

import id.kokoh.analysis.Element;
import id.kokoh.check.Checklist;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Phrase;
import id.kokoh.model.Plans;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Shape;
import id.kokoh.section.InteractionSurface;
import id.kokoh.section.Outline;
import id.kokoh.section.Rebar;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** What a member without bars needs for strength alone. It stays unchecked. */
final class RequiredSteel {
  /** From a face to the centre of one layer of 20 mm bars, in 10 mm ties under 40 mm of cover. */
  private static final double INSET = 60;

  private final ReinforcedFrame model;
  private final Map<List<Object>, InteractionSurface> trials = new ConcurrentHashMap<>();

  RequiredSteel(ReinforcedFrame model) {
    this.model = model;
  }

  /**
   * A singly reinforced rectangle, up to a strain of 0.005; beyond that, with compression steel.
   */
  static double forBending(
      double moment, double phi, double b, double d, double fc, double fy, double beta1) {
    double block = 0.85 * fc * b;
    double deepest = beta1 * 0.375 * d;
    double single = Math.min(moment / phi, block * deepest * (d - deepest / 2));
    return block * (d - Math.sqrt(d * d - 2 * single / block)) / fy
        + (moment / phi - single) / (fy * Math.max(1, d - INSET));
  }

  void beam(Checklist list, Element element, List<BeamStation> all) {
    Shape shape = element.section().shape();
    List<BeamStation> stations =
        all.stream().filter(station -> station.element().index() == element.index()).toList();
    Optional<Phrase> obstacle =
        shape instanceof Shape.Rectangle || shape instanceof Shape.Flanged
            ? wrongKind(element)
            : Optional.of(Phrase.of("only rectangular, T and L beams are checked"));
    if (obstacle.isPresent() || model.beam(element, true).isPresent() || stations.isEmpty()) {
      list.unchecked(
          ConcreteProvision.BEAM_FLEXURE,
          obstacle.orElse(Phrase.of("another part of its span has no bars")));
      return;
    }
    double b = shape.width();
    double d = Math.max(shape.depth() / 2, shape.depth() - INSET);
    double fc = element.section().concrete().fc();
    double fy = model.steel.main();
    ToDoubleFunction<Function<BeamStation, BeamStation.Peak>> peak =
        force ->
            stations.stream().map(force).mapToDouble(BeamStation.Peak::value).max().orElseThrow();
    DoubleUnaryOperator area =
        moment ->
            Math.ceil(
                Math.max(
                    Flexure.leastSteel(fc, fy, b, d),
                    forBending(
                        moment,
                        model.edition.pick(0.8, 0.9, 0.9),
                        b,
                        d,
                        fc,
                        fy,
                        Flexure.beta1(model.edition, fc))));
    list.unchecked(
        ConcreteProvision.BEAM_FLEXURE,
        Phrase.of(
            "no bars are given; bending needs {} mm2 at the top and {} mm2 at the bottom",
            area.applyAsDouble(peak.applyAsDouble(BeamStation::hogging)),
            area.applyAsDouble(peak.applyAsDouble(BeamStation::sagging))));
    Shear web = new Shear(model.edition, fc, b, d, b * shape.depth());
    double fyt = Math.min(420, model.steel.transverse());
    list.unchecked(
        ConcreteProvision.BEAM_SHEAR,
        Phrase.of(
            "no bars are given; the analysed shear needs {} mm2/m of stirrups, before capacity"
                + " design",
            Math.ceil(
                1000
                    * Math.max(
                        web.leastStirrups(fyt),
                        (peak.applyAsDouble(BeamStation::shear) / Shear.PHI - web.concrete(0))
                            / (fyt * d)))));
  }

  void column(Checklist list, ColumnDemand demand) {
    Section section = demand.column.section();
    Optional<Phrase> obstacle =
        section.shape() instanceof Shape.General
            ? Optional.of(Phrase.of("a general section is analysed but not checked"))
            : wrongKind(demand.column);
    double area = section.shape().properties().area();
    list.unchecked(
        ConcreteProvision.COLUMN_INTERACTION,
        obstacle.orElseGet(
            () ->
                IntStream.rangeClosed(4, 32)
                    .mapToDouble(quarters -> quarters / 4.0)
                    .filter(
                        percent ->
                            demand.points().stream()
                                .allMatch(
                                    point ->
                                        Interaction.estimate(trial(section, percent), point) <= 1))
                    .mapToObj(
                        percent ->
                            Phrase.of(
                                "no bars are given; strength needs {} mm2 ({} %), before capacity"
                                    + " design",
                                Math.ceil(area * percent / 100), percent))
                    .findFirst()
                    .orElse(Phrase.of("no bars are given, and 8 % would not be enough"))));
    list.unchecked(ConcreteProvision.COLUMN_SHEAR, obstacle.orElse(Phrase.of("no bars are given")));
  }

  private Optional<Phrase> wrongKind(Element element) {
    boolean wrong =
        model
            .section(element)
            .reinforcement()
            .filter(
                bars -> bars instanceof Reinforcement.OfBeam != (element.kind() == MemberKind.BEAM))
            .isPresent();
    return wrong
        ? Optional.of(
            Phrase.of(
                element.kind() == MemberKind.BEAM
                    ? "its section has a column's bars, and it is a beam"
                    : "its section has a beam's bars, and it is a column"))
        : Optional.empty();
  }

  /** Steel spread evenly along a line inside the outline. */
  private InteractionSurface trial(Section section, double percent) {
    return trials.computeIfAbsent(
        List.of(section.name(), percent),
        unused -> {
          Outline outline = Outline.of(section.shape());
          Geometry core =
              Plans.polygon(outline.corners())
                  .buffer(
                      -Math.min(
                          INSET, Math.min(section.shape().width(), section.shape().depth()) / 4));
          LengthIndexedLine line =
              new LengthIndexedLine(
                  core.isEmpty()
                      ? Plans.polygon(outline.corners()).getBoundary()
                      : core.getBoundary());
          int count = 24;
          double diameter =
              Math.sqrt(4 * outline.properties().area() * percent / 100 / count / Math.PI);
          List<Rebar> bars =
              IntStream.range(0, count)
                  .mapToObj(i -> line.extractPoint(line.getEndIndex() * i / count))
                  .map(at -> new Rebar(at.x, at.y, diameter))
                  .toList();
          return Flexure.designSurface(
              model.edition,
              Flexure.section(
                  model.edition, outline, bars, section.concrete().fc(), model.steel.main()),
              false);
        });
  }
}
