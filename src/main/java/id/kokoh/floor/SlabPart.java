package id.kokoh.floor;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Doubles;
import id.kokoh.analysis.Bearing;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Plate;
import id.kokoh.check.Checklist;
import id.kokoh.check.Provision;
import id.kokoh.check.Subject;
import id.kokoh.model.Combination;
import id.kokoh.model.Concrete;
import id.kokoh.model.Direction;
import id.kokoh.model.Phrase;
import id.kokoh.model.Plans;
import id.kokoh.model.Slab;
import id.kokoh.model.SlabBars;
import id.kokoh.model.Xy;
import id.kokoh.sni1726.DesignCategory;
import id.kokoh.sni2847.ReinforcedFrame;
import id.kokoh.sni2847.SlabSection;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/**
 * One slab within one panel, as it is named in the results. Its concrete is its own, or else the
 * weakest of what holds it up.
 */
record SlabPart(
    ReinforcedFrame model,
    SlabPanel panel,
    Slab slab,
    Subject subject,
    Concrete concrete,
    List<Combination> combinations) {
  static Optional<Concrete> concreteOf(SlabPanel panel, Slab slab) {
    return slab.concrete()
        .or(
            () ->
                Stream.concat(
                        panel.bay.bearings().stream().map(Bearing::element),
                        panel.bay.posts().stream())
                    .map(member -> member.section().concrete())
                    .filter(Concrete::isConcrete)
                    .min(Comparator.comparingDouble(Concrete::fc)))
        .filter(Concrete::isConcrete);
  }

  double fy(SlabBars bars) {
    return bars.all()
        .mapToDouble(layer -> SlabSection.yieldOf(bars, layer.plain(), model.steel()))
        .max()
        .orElse(SlabSection.yieldOf(bars, false, model.steel()));
  }

  /**
   * 8.5.2.2: a drop panel counts no deeper below the slab than a quarter of its reach past the
   * column's face, mm.
   */
  double workingThickness() {
    double thickness = slab.thickness();
    for (Element post : panel.bay.posts()) {
      Geometry at = Plans.point(post.member().to().plan());
      boolean underIt =
          panel.bay.plates().stream()
              .anyMatch(plate -> plate.slab().equals(slab) && plate.area().intersects(at));
      for (Plate other : panel.bay.plates()) {
        if (underIt && other.slab().thickness() > 0) {
          double reach =
              1000 * other.area().distance(at)
                  - Math.max(post.section().shape().width(), post.section().shape().depth()) / 2;
          thickness = Math.min(thickness, other.slab().thickness() + Math.max(0, reach) / 4);
        }
      }
    }
    return thickness;
  }

  boolean carriesWalls() {
    return !panel.bay.spots().isEmpty();
  }

  boolean lifts() {
    return combinations.stream().anyMatch(each -> panel.pressure(each) < 0);
  }

  boolean liftsCantilevers() {
    return model.basis().categoryAtLeast(DesignCategory.D);
  }

  static Phrase bars(boolean upper, Direction direction) {
    return Phrase.of(upper ? "top bars in {}" : "bottom bars in {}", direction.label());
  }

  /**
   * 8.10.5.7: on beams with αf under 1, the slab shares the load that they would carry as rigid
   * supports.
   */
  void requireStiffBeams(Checklist list, Provision provision, double thickness) {
    double[] alphas = LeastThickness.stiffnesses(panel, thickness, concrete);
    if (panel.isTwoWay() && Doubles.min(alphas) < 1) {
      list.unchecked(
          provision,
          Phrase.of(
              "a beam has αf = {}, and is too flexible to count as a rigid support; make the slab a"
                  + " shell, or the ribs beams",
              Doubles.min(alphas)));
    }
  }

  Phrase describePlate() {
    Xy clear = panel.rectangle.orElseThrow().clear();
    return Phrase.of(
        "{}, {} × {} m clear; edges: {} clamped, {} simple, {} free",
        Phrase.of(panel.isCantilever() ? "cantilever" : panel.isTwoWay() ? "two-way" : "one-way"),
        clear.x(),
        clear.y(),
        Collections.frequency(panel.edges(), Edge.CLAMPED),
        Collections.frequency(panel.edges(), Edge.SIMPLE),
        Collections.frequency(panel.edges(), Edge.FREE));
  }

  /** Takes the moments per metre: sagging in x and y, then hogging in x and y. */
  Map<String, Object> figures(double... moments) {
    Xy clear = panel.rectangle.map(Rectangle::clear).orElse(new Xy(0, 0));
    boolean plate = panel.isPlate();
    return ImmutableMap.<String, Object>builder()
        .put("member", subject.member())
        .put("storey", subject.storey())
        .put("section", subject.section())
        .put(
            "action",
            !plate
                ? "other"
                : panel.isCantilever() ? "cantilever" : panel.isTwoWay() ? "two-way" : "one-way")
        .put("clearX", plate ? clear.x() : Double.NaN)
        .put("clearY", plate ? clear.y() : Double.NaN)
        .put(
            "edges",
            plate
                ? panel.edges().stream().map(edge -> edge.name().substring(0, 1)).collect(joining())
                : "")
        .put(
            "alpha",
            plate && panel.isTwoWay()
                ? Arrays.stream(LeastThickness.stiffnesses(panel, slab.thickness(), concrete))
                    .average()
                    .orElseThrow()
                : Double.NaN)
        .put("saggingX", moments[0])
        .put("saggingY", moments[1])
        .put("hoggingX", moments[2])
        .put("hoggingY", moments[3])
        .buildOrThrow();
  }
}
