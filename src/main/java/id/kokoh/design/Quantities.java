package id.kokoh.design;

import id.kokoh.analysis.Element;
import id.kokoh.model.Bars;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Shape;
import id.kokoh.model.Ties;
import id.kokoh.sni2847.BeamSpan;
import id.kokoh.sni2847.ReinforcedFrame;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Concrete in m³ and steel in kg, by centre lines for columns and their bars and by clear spans for
 * the concrete of beams. Laps and anchorage are not counted.
 */
public record Quantities(double concrete, double bars, double ties) {
  static final Quantities NONE = new Quantities(0, 0, 0);

  /** kg per m of a bar of 1 mm². */
  private static final double STEEL = 7850e-6;

  static Quantities of(ReinforcedFrame model, Element element) {
    Section section = model.section(element);
    double area = section.shape().properties().area() / 1e6;
    double length = element.length();
    double clear = length - element.startFace() - element.endFace();
    Reinforcement stated = section.reinforcement().orElse(null);
    if (stated instanceof Reinforcement.OfBeam beam && element.kind() == MemberKind.BEAM) {
      BeamSpan span = model.spanOf(element);
      double atSupport =
          Math.min(
              1,
              (span.isCantilever() ? 1 : 2)
                  * span.stirrupZone(section.shape().depth())
                  / span.clear());
      ToDoubleFunction<Reinforcement.Zone> bars =
          zone ->
              zone.mainBars().mapToDouble(Bars::area).sum()
                  + zone.side().map(side -> side.area()).orElse(0.0);
      ToDoubleFunction<Reinforcement.Zone> stirrups =
          zone -> zone.stirrups().map(ties -> ties(section, ties, true)).orElse(0.0);
      return new Quantities(
          area * clear,
          STEEL
              * (bars.applyAsDouble(beam.support()) * (length - clear / 2)
                  + bars.applyAsDouble(beam.midspan()) * clear / 2),
          clear
              * (atSupport * stirrups.applyAsDouble(beam.support())
                  + (1 - atSupport) * stirrups.applyAsDouble(beam.midspan())));
    }
    if (stated instanceof Reinforcement.OfColumn column && element.kind() == MemberKind.COLUMN) {
      double middle = Math.max(0, clear - 2 * model.confinedLength(element) / 1000);
      ToDoubleFunction<Optional<Ties>> hoops =
          known -> known.map(ties -> ties(section, ties, false)).orElse(0.0);
      return new Quantities(
          area * length,
          STEEL * column.bars().area() * length,
          (length - middle) * hoops.applyAsDouble(column.end())
              + middle * hoops.applyAsDouble(column.middle()));
    }
    return new Quantities(area * (element.kind() == MemberKind.BEAM ? clear : length), 0, 0);
  }

  /**
   * kg per m of member, with a hook of 75 mm for each leg. A beam's inner legs run along h only.
   */
  static double ties(Section section, Ties ties, boolean ofBeam) {
    double cover = 2 * section.cover().orElse(Ladders.COVER);
    double b = section.shape().width() - cover;
    double h = section.shape().depth() - cover;
    int across = ofBeam ? 2 : ties.legsAlongB();
    double length =
        section.shape() instanceof Shape.Circle
            ? Math.PI * b + 150
            : ties.legsAlongH() * (h + 75) + across * (b + 75);
    return STEEL * Bars.area(ties.diameter()) * length / ties.spacing();
  }

  public Quantities plus(Quantities other) {
    return new Quantities(concrete + other.concrete, bars + other.bars, ties + other.ties);
  }

  public double steel() {
    return bars + ties;
  }
}
