package id.kokoh.sni2847;

import id.kokoh.analysis.Element;
import id.kokoh.analysis.Frame;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Bars;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Phrase;
import id.kokoh.model.WallSection;
import id.kokoh.section.BeamCage;
import java.util.stream.Stream;

/** What a beam needs because it ends at a wall. */
record BeamAtWall(Beam beam) {
  /** Whether both its ends are fixed to walls, in their planes. */
  static boolean couples(Frame frame, BeamSpan.End start, BeamSpan.End end) {
    return Stream.of(start, end).allMatch(each -> !each.hinged() && liesInPlane(frame, each));
  }

  private static boolean liesInPlane(Frame frame, BeamSpan.End end) {
    return frame.shellsAt(end.joint()).stream()
        .anyMatch(
            shell ->
                Math.abs(shell.cell().wall().direction().dot(end.element().axes().one().plan()))
                    > 0.9);
  }

  void check() {
    Frame frame = beam.model.frame;
    BeamSpan span = beam.span;
    span.ends().stream()
        .filter(end -> frame.isOnWall(end.joint()) && !end.hinged() && !liesInPlane(frame, end))
        .forEach(this::anchorage);
    if (PierUnderCheck.areSpecial(beam.model.basis) && couples(frame, span.start(), span.end())) {
      beam.stations.forEach(this::coupling);
    }
  }

  /** 18.10.7.2: a short one under high shear needs diagonal bars, which the model cannot state. */
  private void coupling(BeamStation station) {
    BeamStrength bars = beam.bars(station);
    double slenderness = 1000 * beam.span.clear() / bars.cage.h();
    double most = 0.33 * Shear.root(bars.concrete.fc()) * bars.cage.b() * bars.cage.h() / 1e3;
    Checklist list = beam.list(station.element());
    if (slenderness >= 2) {
      list.holds(
          WallProvision.COUPLING_BEAM,
          Place.of("it is long enough to need no diagonal bars", Remedy.NONE),
          true);
    } else {
      list.atMost(
          WallProvision.COUPLING_BEAM,
          Place.of("without diagonal bars", Remedy.DIAGONAL_BARS),
          station.shear().combination(),
          station.shear().value() / 1e3,
          most,
          () -> Phrase.of("ln/h = {} < 2 → Vu ≤ 0.33√fc Acw = {} kN", slenderness, most));
    }
  }

  /** Across a wall its bars end in hooks, unless they run on into a beam that is as deep. */
  private void anchorage(BeamSpan.End end) {
    Frame frame = beam.model.frame;
    Element own = end.element();
    if (new Bends(frame)
        .onward(own, end.joint())
        .filter(next -> JointBars.runsOn(own, next.section().shape().depth()))
        .isPresent()) {
      return;
    }
    BeamStrength bars = beam.strength(own, true);
    double db = bars.cage.zone().mainBars().mapToDouble(Bars::diameter).max().orElseThrow();
    WallSection wall = frame.shellsAt(end.joint()).get(0).cell().wall().section();
    double width =
        frame.at(end.joint()).stream()
            .filter(e -> e.kind() == MemberKind.WALL && !frame.isEdge(e) && !e.isHorizontal())
            .mapToDouble(e -> Math.min(e.section().shape().width(), e.section().shape().depth()))
            .reduce(wall.thickness(), Math::max);
    double room = width - wall.cover().orElse(bars.cage.cover()) - BeamCage.USUAL_TIE;
    Development development =
        new Development(
            Math.min(wall.concrete().fc(), bars.concrete.fc()), beam.model.steel.main(), db);
    double hook = development.hook(1);
    beam.list(own)
        .limit(
            ConcreteProvision.BEAM_ANCHORAGE,
            Place.of("in the wall", Remedy.SMALLER_BARS),
            hook,
            room,
            () ->
                Phrase.of(
                    "ldh = max(0.24 fy db / √fc; 8db; 150) = {} mm ≤ {} mm; db = {} mm",
                    hook,
                    room,
                    db));
  }
}
