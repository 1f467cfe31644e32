package id.kokoh.drawing;

import id.kokoh.model.Bars;
import id.kokoh.model.Items;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Steel;
import id.kokoh.model.Ties;
import id.kokoh.report.Language;
import id.kokoh.report.SectionWords;
import id.kokoh.section.BeamCage;
import id.kokoh.sni2847.BarLengths;
import id.kokoh.sni2847.BeamSpan;
import id.kokoh.sni2847.Detailing;
import java.util.Optional;

/**
 * A typical span from the side: it ends in hooks at the left, and runs on at the right. x is
 * measured from the left face, and y from the soffit.
 */
final class BeamElevation {
  private final BeamSpan span;
  private final Reinforcement.OfBeam bars;
  private final BeamCage cage;
  private final BarLengths lengths;
  private final Language language;
  private final Pen pen;
  private final double clear;
  private final double h;
  private final double support;
  private final double hoopZone;

  BeamElevation(BeamSpan span, Section section, Steel steel, Language language) {
    this.span = span;
    this.language = language;
    bars = (Reinforcement.OfBeam) section.reinforcement().orElseThrow();
    cage = BeamCage.of(section, bars.support());
    lengths = Items.last(BarLengths.of(section, steel.main()));
    clear = 1000 * span.clear();
    h = cage.h();
    support = Math.max(300, 2000 * Math.max(span.start().face(), span.end().face()));
    hoopZone = Math.min(1000 * span.stirrupZone(h), span.isCantilever() ? clear : clear / 2);
    pen = new Pen(Math.max(clear + 2 * support, 6 * h) / 85);
  }

  Drawing drawing() {
    concrete();
    stirrups();
    face(true);
    face(false);
    pen.across(0, clear, -12 * pen.em, "ln = " + Pen.mm(clear));
    double hook = span.detailing() == Detailing.SPECIAL ? lengths.jointHook() : lengths.hook();
    pen.centred(-support / 2, h + 4 * pen.em, "ldh ≥ " + Pen.mm(hook));
    return pen.drawn(language.say("Elevation"));
  }

  private void concrete() {
    double stub = 3 * pen.em;
    pen.line(Drawing.Layer.CONCRETE, -support, -stub, -support, h + stub);
    if (span.isCantilever()) {
      pen.line(Drawing.Layer.CONCRETE, 0, -stub, 0, 0, clear, 0, clear, h, 0, h, 0, h + stub);
      return;
    }
    double far = clear + support;
    for (int side = 0; side <= 1; side++) {
      double y = side * h;
      double out = y + (2 * side - 1) * stub;
      pen.line(Drawing.Layer.CONCRETE, 0, out, 0, y, clear, y, clear, out);
      pen.line(Drawing.Layer.CONCRETE, far, out, far, y, far + stub, y);
    }
  }

  private void stirrups() {
    zone(0, hoopZone, bars.support().stirrups());
    zone(hoopZone, span.isCantilever() ? clear : clear - hoopZone, bars.midspan().stirrups());
    if (!span.isCantilever()) {
      zone(clear - hoopZone, clear, bars.support().stirrups());
    }
  }

  private void zone(double from, double to, Optional<Ties> ties) {
    if (to - from > 1) {
      Pen.spaced(Math.max(50, from), Math.min(clear - 50, to), ties)
          .forEach(x -> pen.line(Drawing.Layer.HOOPS, x, cage.cover(), x, h - cage.cover()));
      pen.across(from, to, -9 * pen.em, Pen.mm(to - from));
      pen.centred((from + to) / 2, -6.8 * pen.em, SectionWords.ties(ties));
    }
  }

  /** The lesser zone's bars run through; the other's extra bars are drawn inside them. */
  private void face(boolean upper) {
    double inwards = upper ? -1 : 1;
    double y = (upper ? h : 0) + inwards * (cage.inset() + lengths.diameter() / 2);
    double inner = y + inwards * Math.max(45, 0.5 * pen.em);
    double back = -support + cage.inset() + (upper ? 0 : 45);
    double tail = inwards * Math.min(12 * lengths.diameter(), 0.6 * h);
    double end = span.isCantilever() ? clear - cage.cover() : clear + support + 3 * pen.em;
    pen.line(Drawing.Layer.BARS, back, y + tail, back, y, end, y);

    double zone = 1000 * span.barZone();
    double beyond = Math.max(cage.effectiveDepth(upper), 12 * lengths.diameter());
    double extra = Bars.area(bars.support().face(upper)) - Bars.area(bars.midspan().face(upper));
    double near = upper ? h + 0.8 * pen.em : -1.8 * pen.em;
    double further = upper ? h + 3 * pen.em : -4.2 * pen.em;
    if (extra > 1) {
      double reach =
          Math.min(
              span.isCantilever() ? end : clear / 2,
              Math.max(zone + beyond, upper ? lengths.straightTop() : lengths.straight()));
      pen.line(Drawing.Layer.BARS, back + 90, inner + tail, back + 90, inner, reach, inner);
      if (!span.isCantilever()) {
        pen.line(Drawing.Layer.BARS, clear - reach, inner, end, inner);
      }
      pen.across(0, reach, further, Pen.mm(reach));
    } else if (extra < -1) {
      double stop = Math.max(0, zone - beyond);
      pen.line(Drawing.Layer.BARS, stop, inner, span.isCantilever() ? end : clear - stop, inner);
      pen.across(0, stop, further, Pen.mm(stop));
    }
    String atSupport = Bars.notation(bars.support().face(upper));
    pen.centred(zone / 2, near, atSupport);
    pen.centred(
        span.isCantilever() ? 0.75 * clear : clear / 2,
        near,
        Bars.notation(bars.midspan().face(upper)));
    if (!span.isCantilever()) {
      pen.centred(clear - zone / 2, near, atSupport);
      lap(upper, y + inwards * 0.25 * pen.em, upper ? h + 6 * pen.em : further);
    }
  }

  /** Top bars lap at midspan, and bottom bars just clear of the hinge zone (18.6.3.3). */
  private void lap(boolean upper, double y, double dimension) {
    double length = upper ? lengths.lapTop() : lengths.lap();
    double free = Math.max(2 * h, upper ? hoopZone : 0);
    if (length > clear - 2 * free) {
      pen.centred(
          clear / 2,
          upper ? dimension : -14.5 * pen.em,
          language.say(upper ? "top bars: no room for a lap" : "bottom bars: no room for a lap"));
      return;
    }
    double to = upper ? (clear + length) / 2 : clear - free;
    pen.line(Drawing.Layer.BARS, to - length, y, to, y);
    pen.across(to - length, to, dimension, language.say("lap {}", Pen.mm(length)));
  }
}
