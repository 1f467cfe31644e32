package id.kokoh.sni2847;

import id.kokoh.analysis.Element;
import id.kokoh.analysis.Frame;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Bars;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Phrase;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.WallSection;
import id.kokoh.section.BeamCage;
import java.util.Optional;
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
      beam.stations.forEach(
          station ->
              DiagonalBars.notNeeded(
                  beam.list(station.element()),
                  beam.bars(station).cage,
                  beam.bars(station).concrete.fc(),
                  1000 * span.clear(),
                  station.shear().combination(),
                  station.shear().value() / 1e3));
    }
  }

  /**
   * Checks a coupling beam that has diagonal bars, which take the place of a beam's rules; false
   * for any other.
   */
  boolean checkDiagonals() {
    BeamSpan span = beam.span;
    Optional<Bars> group =
        ((Reinforcement.OfBeam)
                beam.model.section(span.start().element()).reinforcement().orElseThrow())
            .diagonals();
    if (group.isEmpty()
        || span.elements().size() > 1
        || !couples(beam.model.frame, span.start(), span.end())) {
      return false;
    }
    for (BeamStation station : beam.stations) {
      Checklist list = beam.list(station.element());
      DiagonalBars diagonals =
          new DiagonalBars(
              beam.bars(station).cage,
              group.get(),
              beam.bars(station).concrete.fc(),
              beam.model.steel,
              1000 * span.clear());
      station
          .demands()
          .forEach(demand -> diagonals.strength(list, demand.combination(), demand.range()));
      diagonals.detailing(list);
      CommonRules.cover(list, ConcreteProvision.BEAM_COVER, diagonals.cage().cover());
    }
    return true;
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
