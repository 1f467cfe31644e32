package id.kokoh.drawing;

import id.kokoh.model.Phrase;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Shape;
import id.kokoh.model.Ties;
import id.kokoh.model.Xy;
import id.kokoh.report.Language;
import id.kokoh.report.SectionWords;
import id.kokoh.section.BarRow;
import id.kokoh.section.BeamCage;
import id.kokoh.section.ColumnCage;
import id.kokoh.section.Outline;
import id.kokoh.section.Rebar;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A member's cross-sections, with the bars where the checks have them. */
record CrossSections(Section section, Language language) {
  List<Drawing> all() {
    Reinforcement stated = section.reinforcement().orElse(null);
    if (stated instanceof Reinforcement.OfBeam beam) {
      return List.of(
          beam(beam.support()).drawn(language.say("Section at the support")),
          beam(beam.midspan()).drawn(language.say("Section at midspan")));
    }
    Pen pen =
        stated instanceof Reinforcement.OfColumn column ? column(column) : concrete(List.of());
    return List.of(pen.drawn(language.say("Cross-section")));
  }

  private Pen concrete(List<Phrase> notes) {
    Shape shape = section.shape();
    List<Xy> corners = Outline.of(shape).corners();
    DoubleSummaryStatistics x = corners.stream().mapToDouble(Xy::x).summaryStatistics();
    DoubleSummaryStatistics y = corners.stream().mapToDouble(Xy::y).summaryStatistics();
    Pen pen = new Pen(Math.max(x.getMax() - x.getMin(), shape.depth()) / 18);
    if (shape instanceof Shape.Circle) {
      pen.ring(Drawing.Layer.CONCRETE, 0, 0, shape.width() / 2);
    } else {
      pen.outline(Drawing.Layer.CONCRETE, corners);
    }
    double left = shape instanceof Shape.FreeForm ? x.getMin() : -shape.width() / 2;
    pen.across(left, left + shape.width(), y.getMin() - 2.4 * pen.em, Pen.mm(shape.width()));
    pen.upright(x.getMax() + 1.2 * pen.em, y.getMin(), y.getMax(), Pen.mm(shape.depth()));
    for (int i = 0; i < notes.size(); i++) {
      pen.note(left, y.getMin() - (4.8 + 1.8 * i) * pen.em, language.say(notes.get(i)));
    }
    return pen;
  }

  private Pen beam(Reinforcement.Zone zone) {
    BeamCage cage = BeamCage.of(section, zone);
    Pen pen = concrete(SectionWords.zone(zone));
    zone.stirrups()
        .ifPresent(
            ties -> {
              Xy corner = hoop(pen, cage.cover(), ties);
              BarRow widest =
                  Collections.max(
                      List.of(cage.rows(true).get(0), cage.rows(false).get(0)),
                      Comparator.comparingInt(BarRow::count));
              innerLegs(widest, ties, ties.legsAlongH())
                  .forEach(x -> pen.line(Drawing.Layer.HOOPS, x, -corner.y(), x, corner.y()));
            });
    Stream.concat(cage.mainBars().stream(), cage.side().stream()).forEach(bar -> bar(pen, bar));
    return pen;
  }

  private Pen column(Reinforcement.OfColumn stated) {
    ColumnCage cage = ColumnCage.of(section);
    Pen pen = concrete(SectionWords.column(stated));
    stated
        .end()
        .ifPresent(
            ties -> {
              if (section.shape() instanceof Shape.Circle circle) {
                pen.ring(
                    Drawing.Layer.HOOPS,
                    0,
                    0,
                    (circle.diameter() - ties.diameter()) / 2 - cage.cover());
              } else if (section.shape() instanceof Shape.Rectangle) {
                Xy corner = hoop(pen, cage.cover(), ties);
                innerLegs(cage.faces(true).get(0), ties, ties.legsAlongH())
                    .forEach(x -> pen.line(Drawing.Layer.HOOPS, x, -corner.y(), x, corner.y()));
                innerLegs(cage.faces(false).get(0), ties, ties.legsAlongB())
                    .forEach(y -> pen.line(Drawing.Layer.HOOPS, -corner.x(), y, corner.x(), y));
              }
            });
    cage.bars().forEach(bar -> bar(pen, bar));
    return pen;
  }

  /** Draws the outer hoop with its 135° hooks, and returns its upper right corner. */
  private Xy hoop(Pen pen, double cover, Ties ties) {
    double x = (section.shape().width() - ties.diameter()) / 2 - cover;
    double y = (section.shape().depth() - ties.diameter()) / 2 - cover;
    pen.box(Drawing.Layer.HOOPS, -x, -y, x, y);
    double tail = Math.max(75, 6 * ties.diameter()) / Math.sqrt(2);
    double bend = 2.5 * ties.diameter();
    pen.line(Drawing.Layer.HOOPS, -x + bend, y, -x + bend + tail, y - tail);
    pen.line(Drawing.Layer.HOOPS, -x, y - bend, -x + tail, y - bend - tail);
    return new Xy(x, y);
  }

  /** Beside bars that are spread evenly over a row, or evenly by themselves if the bars are few. */
  private static DoubleStream innerLegs(BarRow row, Ties ties, int legs) {
    double first = row.places().get(0);
    double last = row.places().get(row.count() - 1);
    return IntStream.range(1, legs - 1)
        .mapToDouble(leg -> leg / (legs - 1.0))
        .map(
            part ->
                legs > row.count()
                    ? first + part * (last - first)
                    : row.places().get((int) Math.round(part * (row.count() - 1))))
        .map(at -> at + Math.copySign((row.diameter() + ties.diameter()) / 2, at));
  }

  private static void bar(Pen pen, Rebar bar) {
    pen.ring(Drawing.Layer.BARS, bar.x(), bar.y(), bar.diameter() / 2);
  }
}
