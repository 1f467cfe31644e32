package id.kokoh.drawing;

import id.kokoh.model.Xy;
import id.kokoh.report.Language;
import id.kokoh.sni2847.PierCage;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A pier in plan, with its vertical bars where the checks have them. */
final class PierPlan {
  private PierPlan() {}

  static Drawing of(PierCage cage, Language language) {
    // Axis 2 runs across the page, and axis 3 up it.
    List<List<Xy>> rings =
        cage.rings().stream()
            .map(ring -> ring.stream().map(at -> new Xy(at.y(), at.x())).toList())
            .toList();
    DoubleSummaryStatistics x = rings.get(0).stream().mapToDouble(Xy::x).summaryStatistics();
    DoubleSummaryStatistics y = rings.get(0).stream().mapToDouble(Xy::y).summaryStatistics();
    Pen pen = new Pen(Math.max(x.getMax() - x.getMin(), 1.4 * (y.getMax() - y.getMin())) / 70);
    rings.forEach(ring -> pen.outline(Drawing.Layer.CONCRETE, ring));
    cage.bars().forEach(bar -> pen.ring(Drawing.Layer.BARS, bar.y(), bar.x(), bar.diameter() / 2));
    pen.across(x.getMin(), x.getMax(), y.getMin() - 2.4 * pen.em, Pen.mm(x.getMax() - x.getMin()));
    pen.upright(x.getMax() + 1.2 * pen.em, y.getMin(), y.getMax(), Pen.mm(y.getMax() - y.getMin()));
    return pen.drawn(language.say("Cross-section"));
  }
}
