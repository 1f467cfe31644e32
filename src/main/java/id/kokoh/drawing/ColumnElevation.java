package id.kokoh.drawing;

import id.kokoh.analysis.Element;
import id.kokoh.model.Items;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Ties;
import id.kokoh.report.Language;
import id.kokoh.report.SectionWords;
import id.kokoh.section.ColumnCage;
import id.kokoh.sni2847.BarLengths;
import id.kokoh.sni2847.ReinforcedFrame;
import java.util.Optional;

/** A column from the side, along its depth h, with the joint above. y is measured from its foot. */
record ColumnElevation(Element column, ReinforcedFrame model, Language language) {
  Drawing drawing() {
    Section section = column.section();
    ColumnCage cage = ColumnCage.of(section);
    Reinforcement.OfColumn stated = cage.stated();
    double clear = 1000 * (column.length() - column.startFace() - column.endFace());
    double joint =
        model.solution().structure().frame().at(column.end()).stream()
            .filter(e -> e.kind() == MemberKind.BEAM)
            .mapToDouble(e -> e.section().shape().depth())
            .max()
            .orElse(0);
    double half = section.shape().depth() / 2;
    Pen pen = new Pen((clear + joint) / 36);
    double stub = 3 * pen.em;
    for (int side = -1; side <= 1; side += 2) {
      double x = side * half;
      double out = side * (half + stub);
      pen.line(Drawing.Layer.CONCRETE, out, 0, x, 0, x, clear, out, clear);
      pen.line(
          Drawing.Layer.CONCRETE, out, clear + joint, x, clear + joint, x, clear + joint + stub);
      double bar = side * (half - cage.cover() - cage.largestBar());
      pen.line(Drawing.Layer.BARS, bar, -stub, bar, clear + joint + stub);
    }
    double lo = Math.min(model.confinedLength(column), clear / 2);
    double right = half + stub + pen.em;
    double reach = half - cage.cover();
    zone(pen, reach, right, 0, lo, "lo = ", stated.end());
    zone(pen, reach, right, lo, clear - lo, "", stated.middle());
    zone(pen, reach, right, clear - lo, clear, "lo = ", stated.end());
    zone(pen, reach, right, clear, clear + joint, "", stated.joint());

    double lap = Items.last(BarLengths.of(section, model.steel().main())).lap();
    double left = -half - stub - 14 * pen.em;
    if (lap <= clear / 2) {
      for (int side = -1; side <= 1; side += 2) {
        double bar = side * (reach - 2 * cage.largestBar() - 0.2 * pen.em);
        pen.line(Drawing.Layer.BARS, bar, (clear - lap) / 2, bar, (clear + lap) / 2);
      }
      pen.upright(left, (clear - lap) / 2, (clear + lap) / 2, language.say("lap {}", Pen.mm(lap)));
    } else {
      pen.note(left, clear / 2, language.say("lap {} > lu/2", Pen.mm(lap)));
    }
    pen.centred(0, -stub - 2 * pen.em, stated.bars().notation() + "; lu = " + Pen.mm(clear));
    return pen.drawn(language.say("Elevation"));
  }

  private static void zone(
      Pen pen, double reach, double x, double from, double to, String name, Optional<Ties> ties) {
    if (to - from > 1) {
      Pen.spaced(from, to, ties).forEach(y -> pen.line(Drawing.Layer.HOOPS, -reach, y, reach, y));
      pen.upright(x, from, to, name + Pen.mm(to - from) + "; " + SectionWords.ties(ties));
    }
  }
}
