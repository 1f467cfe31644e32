package id.kokoh.sni2847;

import com.google.common.base.Suppliers;
import id.kokoh.model.AreaProperties;
import id.kokoh.model.Bars;
import id.kokoh.model.Concrete;
import id.kokoh.model.Edition;
import id.kokoh.model.Phrase;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Shape;
import id.kokoh.model.Steel;
import id.kokoh.model.Ties;
import id.kokoh.section.BarRow;
import id.kokoh.section.BeamCage;
import id.kokoh.section.CrackedSection;
import id.kokoh.section.InteractionSurface;
import id.kokoh.section.Outline;
import id.kokoh.section.Rebar;
import id.kokoh.section.ReinforcedSection;
import id.kokoh.section.Strength;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One stretch of a beam with its flange: all that depends on its bars and on no load. */
public final class BeamStrength {
  /**
   * The beam with one face in tension, in N and mm.
   *
   * @param state at nominal strength, with the main bars alone
   * @param delivered Mn with the side bars, the widest flange and, in hogging, the slab's bars
   * @param probable Mpr
   */
  record Face(
      boolean upper,
      double area,
      double d,
      List<BarRow> rows,
      Strength state,
      double phi,
      double delivered,
      double probable,
      double cracked) {
    double nominal() {
      return Math.abs(state.m3());
    }

    double design() {
      return phi * nominal();
    }

    Phrase working() {
      return Phrase.of(
          "As = {} mm²; d = {} mm; c = {} mm; εt = {}\nφMn = {} × {} = {} kNm",
          area,
          d,
          state.depth(),
          state.strain(),
          phi,
          nominal() / 1e6,
          design() / 1e6);
    }
  }

  final BeamCage cage;
  final Concrete concrete;
  final Flange flange;
  final Shear web;
  final AreaProperties gross;
  private final Face top;
  private final Face bottom;
  private final Supplier<InteractionSurface> surface;

  BeamStrength(
      Edition edition, Section section, Reinforcement.Zone zone, Flange flange, Steel steel) {
    cage = BeamCage.of(section, zone);
    concrete = section.concrete();
    this.flange = flange;
    BiFunction<Double, List<Rebar>, ReinforcedSection> with =
        (overhang, bars) ->
            Flexure.section(edition, outline(overhang), bars, concrete.fc(), steel.main());
    ReinforcedSection counted = with.apply(flange.overhang(), cage.mainBars());
    List<Rebar> all = Stream.concat(cage.mainBars().stream(), cage.side().stream()).toList();
    double slabSteel = flange.steel() * flange.widest();
    List<Rebar> withSlab =
        slabSteel == 0
            ? all
            : Stream.concat(
                    all.stream(),
                    Stream.of(
                        new Rebar(
                            0,
                            (cage.h() - flange.thickness()) / 2,
                            Math.sqrt(4 * slabSteel / Math.PI))))
                .toList();
    Function<Boolean, Face> face =
        upper -> {
          double angle = upper ? Math.PI : 0;
          Strength state = counted.inBending(angle);
          return new Face(
              upper,
              Bars.area(zone.face(upper)),
              cage.effectiveDepth(upper),
              cage.rows(upper),
              state,
              Flexure.phi(edition, counted, false).applyAsDouble(state),
              Math.abs(with.apply(flange.widest(), upper ? withSlab : all).inBending(angle).m3()),
              Math.abs(
                  with.apply(flange.widest(), all)
                      .withSteelAt(Flexure.OVERSTRENGTH)
                      .inBending(angle)
                      .m3()),
              CrackedSection.of(
                      counted.outline(), counted.bars(), Rebar.MODULUS / concrete.modulus(), angle)
                  .inertia());
        };
    top = face.apply(true);
    bottom = face.apply(false);
    gross = counted.outline().properties();
    web =
        new Shear(
            edition,
            concrete.fc(),
            cage.b(),
            Math.max(1, Math.min(top.d, bottom.d)),
            cage.b() * cage.h());
    surface =
        Suppliers.memoize(
            () -> Flexure.designSurface(edition, with.apply(0.0, cage.mainBars()), false));
  }

  private Outline outline(double overhang) {
    boolean flanged = overhang > 0 && flange.thickness() < cage.h();
    return Outline.of(
        flanged
            ? new Shape.Flanged(cage.b(), cage.h(), cage.b() + overhang, flange.thickness(), false)
            : new Shape.Rectangle(cage.b(), cage.h()));
  }

  Face face(boolean upper) {
    return upper ? top : bottom;
  }

  List<Face> faces() {
    return List.of(top, bottom);
  }

  Optional<Ties> stirrups() {
    return cage.zone().stirrups();
  }

  /** Of the web alone, for a beam with axial force or a second moment. */
  InteractionSurface surface() {
    return surface.get();
  }

  /** The design strength in hogging or in sagging, kNm. */
  public double designMoment(boolean hogging) {
    return face(hogging).design() / 1e6;
  }

  public BeamCage cage() {
    return cage;
  }
}
