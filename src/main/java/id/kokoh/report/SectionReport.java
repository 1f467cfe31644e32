package id.kokoh.report;

import com.google.common.collect.ImmutableMap;
import id.kokoh.model.Edition;
import id.kokoh.model.Numbers;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Steel;
import id.kokoh.section.BeamCage;
import id.kokoh.section.ColumnCage;
import id.kokoh.section.CrackedSection;
import id.kokoh.section.InteractionSurface;
import id.kokoh.section.Outline;
import id.kokoh.section.Rebar;
import id.kokoh.section.ReinforcedSection;
import id.kokoh.section.Strength;
import id.kokoh.sni2847.Flexure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * One section's strength under an axial force, for a moment at an angle.
 *
 * @param axial kN, positive in compression
 * @param degrees of the moment: 0 compresses the top, and 90 the side along axis 3
 */
public record SectionReport(
    Section section,
    Steel steel,
    Edition edition,
    boolean atSupport,
    double axial,
    double degrees) {
  /** kN, kNm and mm. The strengths are 0 beyond the axial force that the section can take. */
  public Fields fields() {
    Reinforcement stated = section.reinforcement().orElseThrow();
    List<Rebar> bars =
        stated instanceof Reinforcement.OfBeam beam
            ? BeamCage.of(section, atSupport ? beam.support() : beam.midspan()).mainBars()
            : ColumnCage.of(section).bars();
    boolean spiral = stated instanceof Reinforcement.OfColumn column && column.spiral();
    ReinforcedSection reinforced =
        Flexure.section(
            edition, Outline.of(section.shape()), bars, section.concrete().fc(), steel.main());
    double angle = Math.toRadians(degrees);
    // A beam that bends in its own plane is held sideways by its floor, whatever its shape.
    boolean held = stated instanceof Reinforcement.OfBeam && axial == 0 && degrees % 180 == 0;
    Function<ReinforcedSection, Optional<Strength>> nominal =
        each ->
            held
                ? Optional.of(each.inBending(angle))
                : InteractionSurface.nominal(each).state(1000 * axial, angle);
    ToDoubleFunction<Strength> moment =
        state -> (held ? Math.abs(state.m3()) : state.moment()) / 1e6;
    Optional<Strength> state = nominal.apply(reinforced);
    double mn = state.stream().mapToDouble(moment).sum();
    double phi =
        state.stream()
            .mapToDouble(Flexure.phi(edition, reinforced, spiral))
            .findAny()
            .orElse(Double.NaN);
    CrackedSection cracked =
        CrackedSection.of(
            reinforced.outline(), bars, Rebar.MODULUS / section.concrete().modulus(), angle);
    Fields fields = new Fields().with("section", section.name()).with("code", edition.year());
    if (stated instanceof Reinforcement.OfBeam) {
      fields.with("zone", atSupport ? "support" : "midspan");
    }
    return fields
        .with("axial", axial)
        .with("angle", degrees)
        .with("mn", mn)
        .with("c", state.map(Strength::depth))
        .with("strain", state.map(Strength::strain))
        .with("phi", phi)
        .with("phiMn", state.isPresent() ? phi * mn : 0.0)
        .with("phiPn", phi * axial)
        .with(
            "phiMnAtPu",
            held
                ? phi * mn
                : Flexure.designSurface(edition, reinforced, spiral).moment(1000 * axial, angle)
                    / 1e6)
        .with(
            "mpr",
            nominal.apply(reinforced.withSteelAt(Flexure.OVERSTRENGTH)).stream()
                .mapToDouble(moment)
                .sum())
        .with("po", reinforced.squash() / 1e3)
        .with("phiPnMax", Flexure.axialCap(edition, reinforced, spiral) / 1e3)
        .with("steelArea", Rebar.area(bars))
        .with("steelRatio", Rebar.area(bars) / section.shape().properties().area())
        .with("crackedDepth", cracked.depth())
        .with("crackedInertia", cracked.inertia());
  }

  public String text() {
    Map<String, Object> values = fields().asMap();
    List<List<String>> rows = new ArrayList<>();
    BiConsumer<String, String> add =
        (key, label) -> {
          Object value =
              values.get(key) instanceof Optional<?> optional
                  ? optional.orElse(null)
                  : values.get(key);
          rows.add(
              List.of(
                  label,
                  value instanceof Double number && !Double.isNaN(number)
                      ? Numbers.significant(number, 5)
                      : "none"));
        };
    ImmutableMap.<String, String>builder()
        .put("mn", "Mn (kNm), with the force as Pn")
        .put("c", "  neutral axis c (mm)")
        .put("strain", "  strain of the furthest bar")
        .put("phi", "  phi")
        .put("phiMn", "  phi Mn (kNm)")
        .put("phiMnAtPu", "phi Mn (kNm), with the force as Pu")
        .put("mpr", "Mpr (kNm)")
        .put("po", "Po (kN)")
        .put("phiPnMax", "phi Pn,max (kN)")
        .put("steelArea", "Steel (mm2)")
        .put("crackedDepth", "Cracked neutral axis (mm)")
        .put("crackedInertia", "Cracked inertia (mm4)")
        .buildOrThrow()
        .forEach(add);
    return new Text()
        .line(
            "Section "
                + section.name()
                + (values.containsKey("zone") ? " at " + values.get("zone") : "")
                + ", under "
                + edition.concreteStandard())
        .line(
            "Axial force "
                + Numbers.trimmed(axial, 1)
                + " kN (compression is positive); moment at "
                + Numbers.trimmed(degrees, 1)
                + " degrees (0 compresses the top)")
        .blank()
        .table(rows)
        .toString();
  }
}
