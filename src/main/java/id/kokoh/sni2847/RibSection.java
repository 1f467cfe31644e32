package id.kokoh.sni2847;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.Lists;
import id.kokoh.analysis.Forces;
import id.kokoh.check.Checklist;
import id.kokoh.check.Governing;
import id.kokoh.check.Place;
import id.kokoh.check.Provision;
import id.kokoh.check.Remedy;
import id.kokoh.model.Bars;
import id.kokoh.model.Concrete;
import id.kokoh.model.Phrase;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.SlabBars;
import id.kokoh.model.Ties;
import id.kokoh.model.Xy;
import id.kokoh.section.BarRow;
import id.kokoh.section.BeamCage;
import id.kokoh.section.Outline;
import id.kokoh.section.Rebar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A joist or a footing's rib, with the bars of one zone. Forces are in kN and m. */
public final class RibSection {
  /**
   * Its concrete, mm.
   *
   * @param width at the bottom, from which it tapers to that under the flange
   * @param flangeThickness 0 where it has none
   */
  public record Profile(
      double width, double topWidth, double h, double flangeWidth, double flangeThickness) {
    public Outline outline() {
      List<Xy> right =
          List.of(
              new Xy(width / 2, -h / 2),
              new Xy(topWidth / 2, h / 2 - flangeThickness),
              new Xy(flangeWidth / 2, h / 2 - flangeThickness),
              new Xy(flangeWidth / 2, h / 2));
      return new Outline(
          Stream.concat(
                  right.stream(), Lists.reverse(right).stream().map(at -> new Xy(-at.x(), at.y())))
              .distinct()
              .collect(toImmutableList()));
    }

    double web() {
      return (width + topWidth) / 2;
    }
  }

  /** The greatest forces anywhere in a zone. */
  public record Demand(Governing hogging, Governing sagging, Governing shear, Governing torque) {
    public static final Demand NONE =
        new Demand(Governing.NONE, Governing.NONE, Governing.NONE, Governing.NONE);

    public Demand or(Forces forces, String combination) {
      return new Demand(
          hogging.or(-forces.m3(), combination),
          sagging.or(forces.m3(), combination),
          shear.or(Math.abs(forces.v2()), combination),
          torque.or(Math.abs(forces.t()), combination));
    }

    public Governing moment(boolean upper) {
      return upper ? hogging : sagging;
    }
  }

  private final ReinforcedFrame model;
  private final Profile profile;
  private final Concrete concrete;
  private final boolean atSupport;
  private final BeamCage cage;
  private final Map<Boolean, SingleLayer> faces = new HashMap<>();

  /** The bars must have a cover and a rib's zones. */
  public RibSection(
      ReinforcedFrame model, Profile profile, Concrete concrete, SlabBars bars, boolean atSupport) {
    this.model = model;
    this.profile = profile;
    this.concrete = concrete;
    this.atSupport = atSupport;
    Reinforcement.OfBeam rib = bars.rib().orElseThrow();
    cage =
        BeamCage.of(
            profile.width,
            profile.h,
            bars.cover().orElseThrow(),
            atSupport ? rib.support() : rib.midspan(),
            0);
    for (boolean upper : new boolean[] {true, false}) {
      List<Rebar> own =
          (upper ? cage.top() : cage.bottom()).stream().flatMap(List::stream).toList();
      if (!own.isEmpty()) {
        faces.put(
            upper,
            SingleLayer.of(
                model.edition,
                profile.outline(),
                profile.h,
                upper,
                own,
                concrete,
                SlabSection.yieldOf(
                    bars, cage.zone().face(upper).stream().anyMatch(Bars::plain), model.steel)));
      }
    }
  }

  /** The words for the face that a remedy names. */
  public static Phrase where(Remedy face) {
    return Beam.place(
            face == Remedy.TOP_AT_SUPPORT || face == Remedy.BOTTOM_AT_SUPPORT,
            face == Remedy.TOP_AT_SUPPORT || face == Remedy.TOP_AT_MIDSPAN)
        .where();
  }

  /** Ie under a moment, mm⁴; 0 where that face has no bars. */
  public double inertia(boolean upper, double moment) {
    return Optional.ofNullable(faces.get(upper)).map(face -> face.inertia(moment)).orElse(0.0);
  }

  /** ρ′ of the face that is in compression. */
  public double compressionRatio(boolean upper) {
    return Optional.ofNullable(faces.get(upper))
        .map(face -> face.area() / (profile.flangeWidth * face.d()))
        .orElse(0.0);
  }

  /**
   * A joist, and no other rib, has 10 % more Vc and needs no stirrups below that (9.8.1.5,
   * 9.6.3.1).
   */
  public void check(
      Checklist list, SectionRules rules, Provision torsion, Demand demand, boolean joist) {
    double forTorsion = web(list, rules, torsion, demand, joist);
    for (boolean upper : new boolean[] {true, false}) {
      Place place = Beam.place(atSupport, upper);
      Governing moment = demand.moment(upper);
      SingleLayer face = faces.get(upper);
      if (face == null) {
        if (moment.value() > 0 || forTorsion > 0) {
          list.atMost(
              rules.flexure(),
              place,
              moment.combination(),
              Math.max(moment.value(), forTorsion > 0 ? demand.torque.value() : 0),
              0,
              () -> Phrase.of("As = 0"));
        }
        continue;
      }
      double added = face.design() * forTorsion / 2 / face.area();
      face.checkStrength(
          list,
          rules.flexure(),
          place,
          new Governing(moment.value() + added, moment.combination()),
          added == 0
              ? Phrase.NONE
              : Phrase.of(
                  "Mu + φMn Al/(2As) = {} + {} kNm; Al = {} mm²",
                  moment.value(),
                  added,
                  forTorsion));
      if (moment.value() > 0) {
        face.checkDuctility(list, rules.maxSteel(), place);
        double least =
            Math.min(
                Flexure.leastSteel(concrete.fc(), face.section().fy(), profile.web(), face.d()),
                4.0 / 3 * face.area() * moment.value() / face.design());
        double widest = Flexure.crackSpacing(face.section().fy(), cage.inset());
        Supplier<Phrase> cracks =
            () -> Flexure.crackSpacingWorking(face.section().fy(), cage.inset());
        BarRow outer = cage.rows(upper).get(0);
        list.limit(
            rules.spacing(),
            place,
            outer.count() == 1 ? cage.b() : outer.spacing(),
            widest,
            cracks);
        if (profile.h > 900) {
          list.limit(
              rules.spacing(),
              Place.of("skin bars", Remedy.SIDE_BARS),
              faces.size() < 2 ? profile.h : cage.sideSpacing(),
              widest,
              cracks);
        }
        list.limit(
            rules.minSteel(),
            place,
            least,
            face.area(),
            () ->
                Phrase.of("As,min = min(max(0.25√fc; 1.4) bw d / fy; 4/3 As,req) = {} mm²", least));
      }
      for (BarRow row : cage.rows(upper)) {
        double clear =
            row.count() > 1 ? row.clear() : cage.b() - 2 * cage.inset() - row.diameter() + 25;
        list.limit(
            rules.spacing(),
            place.mendedBy(Remedy.LARGER_SECTION),
            Math.max(25, row.count() > 1 ? row.diameter() : 0),
            clear,
            () -> Phrase.of("s − db ≥ max(25 mm; db)"));
      }
    }
  }

  /** Returns Al, which is 0 under the threshold of torsion. */
  private double web(
      Checklist list, SectionRules rules, Provision torsion, Demand demand, boolean joist) {
    Place place = Beam.stirrups(atSupport);
    Optional<Ties> ties = cage.zone().stirrups();
    Shear web =
        new Shear(
            model.edition,
            concrete.fc(),
            profile.web(),
            faces.values().stream().mapToDouble(SingleLayer::d).min().orElse(1),
            profile.web() * profile.h);
    double shear = 1e3 * demand.shear.value();
    double vc = (joist ? 1.1 : 1) * web.concrete(0);
    double fyt = ties.map(known -> Shear.yieldOf(known, model.steel, 420)).orElse(1.0);
    double perLength =
        ties.map(known -> known.legsAlongH() * Bars.area(known.diameter()) / known.spacing())
            .orElse(0.0);
    double vs = web.steel(perLength, fyt);
    web.checkStrength(
        list,
        rules.shear(),
        place,
        demand.shear.combination(),
        shear,
        vc,
        vs,
        () ->
            Phrase.of(
                "Vc = {} × {} √fc bw d = {} kN; bw = {} mm; d = {} mm\n"
                    + "φVn = {} × ({} + {}) = {} kN",
                joist ? 1.1 : 1.0,
                web.coefficient(),
                vc / 1e3,
                web.bw(),
                web.d(),
                Shear.PHI,
                vc / 1e3,
                vs / 1e3,
                Shear.PHI * (vc + vs) / 1e3));
    Torsion tube =
        Torsion.of(
            web,
            profile.web(),
            profile.h,
            false,
            cage.cover() + ties.map(Ties::diameter).orElse(0.0) / 2);
    double torque = 1e6 * demand.torque.value();
    boolean twisted = false;
    if (ties.isPresent()) {
      twisted =
          tube.check(
              list,
              torsion,
              place,
              new Torsion.Loading(
                  demand.torque.combination(),
                  torque,
                  shear,
                  0,
                  vc,
                  ties.get(),
                  ties.get().legsAlongH(),
                  fyt));
    } else {
      list.atMost(
          torsion,
          place,
          demand.torque.combination(),
          torque / 1e6,
          tube.threshold(0) / 1e6,
          () -> Phrase.of("φTth = φ 0.083 √fc Acp²/pcp = {} kNm", tube.threshold(0) / 1e6));
    }
    if (twisted || shear > Shear.PHI * vc / (joist ? 1 : 2)) {
      list.holds(
          rules.shear(),
          new Place(Phrase.of("it needs at least the least stirrups"), place.remedy()),
          perLength >= web.leastStirrups(fyt));
      ties.ifPresent(
          known ->
              web.checkSpacing(
                  list, rules.spacing(), place, known.spacing(), shear / Shear.PHI - vc));
    }
    if (twisted) {
      tube.checkSpacing(list, rules.spacing(), place, ties.orElseThrow());
      if (!faces.containsKey(true) || !faces.containsKey(false)) {
        return 1;
      }
      list.limit(
          rules.spacing(),
          Place.of("side bars", Remedy.SIDE_BARS),
          cage.sideSpacing(),
          300,
          () -> Phrase.of("s ≤ 300 mm"));
    }
    double total = twisted ? tube.longitudinal(torque, fyt, Math.min(420, model.steel.main())) : 0;
    return Math.max(
        total - Rebar.area(cage.side()),
        2 * total * (cage.b() - 2 * cage.inset()) / tube.corePerimeter());
  }
}
