package id.kokoh.floor;

import id.kokoh.analysis.Bay;
import id.kokoh.analysis.Bearing;
import id.kokoh.model.Concrete;
import id.kokoh.model.Direction;
import id.kokoh.model.Edition;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Phrase;
import id.kokoh.model.Plans;
import id.kokoh.model.Shape;
import id.kokoh.model.Slab;
import id.kokoh.model.Xy;
import id.kokoh.sni2847.Sag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.construct.LargestEmptyCircle;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** The thickness from which a slab's deflection need not be computed (7.3.1.1, 8.3.1), mm. */
record LeastThickness(double value, Phrase working) {
  /** By the number of continuous ends. */
  static LeastThickness oneWay(double span, boolean cantilever, long continuous, double fy) {
    double divisor = cantilever ? 10 : continuous == 2 ? 28 : continuous == 1 ? 24 : 20;
    return new LeastThickness(
        span / divisor * Sag.steelFactor(fy),
        Phrase.of("h ≥ l/{} × (0.4 + fy/700); l = {} mm; fy = {} MPa", divisor, span, fy));
  }

  /**
   * With no beams and no drop panels, interpolated on fy. An exterior panel without edge beams is
   * the strictest.
   */
  static LeastThickness flat(double clear, boolean bareEdge, double fy) {
    double[] divisors = bareEdge ? new double[] {33, 30, 28} : new double[] {36, 33, 31};
    int from = fy <= 420 ? 0 : 1;
    double share = from == 0 ? Math.max(0, fy - 280) / 140 : (fy - 420) / 100;
    double least = clear * ((1 - share) / divisors[from] + share / divisors[from + 1]);
    return new LeastThickness(
        Math.max(125, least), Phrase.of("h ≥ max(125; ln/{}); ln = {} mm", clear / least, clear));
  }

  /** With beams on all sides. Takes whether a discontinuous edge has αf under 0.8. */
  static LeastThickness twoWay(
      Edition edition, double longer, double shorter, double alpha, boolean weakEdge, double fy) {
    if (alpha <= 0.2) {
      return flat(longer, weakEdge, fy);
    }
    double beta = longer / shorter;
    double steel = edition.pick(1500, 1400, 1400);
    double formula =
        (weakEdge ? 1.1 : 1)
            * longer
            * (0.8 + fy / steel)
            / (36 + (alpha > 2 ? 9 * beta : 5 * beta * (alpha - 0.2)));
    double floor = alpha > 2 ? 90 : edition.pick(120, 125, 125);
    return new LeastThickness(
        Math.max(floor, formula),
        Phrase.of(
            alpha > 2
                ? "h ≥ max({}; {} ln (0.8 + fy/{}) / (36 + 9β))\nln = {} mm; β = {}; αfm = {}"
                : "h ≥ max({}; {} ln (0.8 + fy/{}) / (36 + 5β (αfm − 0.2)))\n"
                    + "ln = {} mm; β = {}; αfm = {}",
            floor,
            weakEdge ? 1.1 : 1.0,
            steel,
            longer,
            beta,
            alpha));
  }

  static LeastThickness of(
      SlabPanel panel, Slab slab, Concrete concrete, Edition edition, double fy) {
    if (!panel.isPlate()) {
      return ofAnyShape(panel.bay, fy);
    }
    Rectangle shape = panel.rectangle.orElseThrow();
    Direction main = panel.main();
    if (!panel.isTwoWay()) {
      return oneWay(
          1000 * (panel.isCantilever() ? shape.clear() : shape.size()).along(main),
          panel.isCantilever(),
          continuousEnds(panel),
          fy);
    }
    double[] alphas = stiffnesses(panel, slab.thickness(), concrete);
    return twoWay(
        edition,
        1000 * shape.clear().along(main.across()),
        1000 * shape.clear().along(main),
        Arrays.stream(alphas).average().orElseThrow(),
        IntStream.range(0, 4).anyMatch(side -> !panel.isContinuous(side) && alphas[side] < 0.8),
        fy);
  }

  static long continuousEnds(SlabPanel panel) {
    return IntStream.of(2 * panel.main().freedom(), 2 * panel.main().freedom() + 1)
        .filter(panel::isContinuous)
        .count();
  }

  /**
   * αf of each side (8.10.2.7), of its weakest beam. A wall's, and a free side's, counts as 100.
   */
  static double[] stiffnesses(SlabPanel panel, double h, Concrete concrete) {
    return panel.stiffnesses.computeIfAbsent(
        List.of(h, concrete.modulus()), unused -> findStiffnesses(panel, h, concrete));
  }

  private static double[] findStiffnesses(SlabPanel panel, double h, Concrete concrete) {
    Rectangle shape = panel.rectangle.orElseThrow();
    return IntStream.range(0, 4)
        .mapToDouble(
            side -> {
              double beyond =
                  panel.neighbours.get(side).stream()
                      .mapToDouble(
                          other ->
                              other
                                  .getKey()
                                  .rectangle
                                  .filter(unused -> other.getValue() >= 0)
                                  .map(
                                      next ->
                                          next.size().along(Rectangle.across(other.getValue()))
                                              / (other.getKey().bay.overhangs() ? 1 : 2))
                                  .orElse(shape.size().along(Rectangle.across(side)) / 2))
                      .max()
                      .orElse(shape.face(side));
              double slab =
                  concrete.modulus()
                      * 1000
                      * (shape.size().along(Rectangle.across(side)) / 2 + beyond)
                      * h
                      * h
                      * h
                      / 12;
              return shape.sides().get(side).stream()
                  .map(Bearing::element)
                  .filter(beam -> beam.kind() != MemberKind.WALL)
                  .mapToDouble(
                      beam ->
                          beam.section().concrete().modulus()
                              * inertia(
                                  beam.section().shape(),
                                  h,
                                  panel.neighbours.get(side).isEmpty() ? 1 : 2)
                              / slab)
                  .min()
                  .orElse(100);
            })
        .toArray();
  }

  /**
   * 8.4.1.8: with the slab as far as the beam projects, and at most 4 h, on each side that has one.
   */
  private static double inertia(Shape beam, double h, int flanges) {
    return beam instanceof Shape.Rectangle web && web.h() > h
        ? new Shape.Flanged(
                web.b(), web.h(), web.b() + flanges * Math.min(web.h() - h, 4 * h), h, false)
            .properties()
            .yy()
        : beam.properties().yy();
  }

  /**
   * As a flat slab between its columns, a one-way slab across its widest gap between beams, and a
   * cantilever beyond all of these.
   */
  private static LeastThickness ofAnyShape(Bay bay, double fy) {
    List<Xy> posts = bay.posts().stream().map(post -> post.member().to().plan()).toList();
    List<Geometry> beams =
        bay.bearings().stream()
            .<Geometry>map(
                bearing ->
                    Plans.line(bearing.ends().toList().get(0), bearing.ends().toList().get(1)))
            .toList();
    Geometry supports =
        Plans.collection(Stream.concat(posts.stream().map(Plans::point), beams.stream()).toList());
    Geometry spanned = bay.overhangs() ? supports : supports.convexHull();
    List<LeastThickness> all = new ArrayList<>();
    all.add(
        oneWay(
            1000
                * Plans.corners(bay.area()).stream()
                    .mapToDouble(corner -> spanned.distance(Plans.point(corner)))
                    .max()
                    .orElseThrow(),
            true,
            0,
            fy));
    if (!bay.overhangs()) {
      LineString radius = new LargestEmptyCircle(supports, bay.area(), 0.02).getRadiusLine();
      boolean atPost =
          posts.stream().anyMatch(post -> radius.getEndPoint().distance(Plans.point(post)) < 0.05);
      double column =
          bay.posts().stream()
              .mapToDouble(
                  post -> Math.min(post.section().shape().width(), post.section().shape().depth()))
              .min()
              .orElse(0);
      all.add(
          atPost
              ? flat(
                  1000 * Math.max(Math.sqrt(2) * radius.getLength(), widestGap(posts)) - column,
                  true,
                  fy)
              : oneWay(2000 * radius.getLength(), false, 0, fy));
    }
    return Collections.max(all, Comparator.comparingDouble(LeastThickness::value));
  }

  /** From a column to the nearest in any one quarter of the compass. */
  private static double widestGap(List<Xy> posts) {
    return posts.stream()
        .flatMapToDouble(
            post ->
                Stream.of(new Xy(1, 0), new Xy(-1, 0), new Xy(0, 1), new Xy(0, -1))
                    .mapToDouble(
                        way ->
                            posts.stream()
                                .map(other -> other.minus(post))
                                .filter(
                                    run ->
                                        run.dot(way) > 0
                                            && run.dot(way) >= Math.abs(run.cross(way)))
                                .mapToDouble(Xy::length)
                                .min()
                                .orElse(0)))
        .max()
        .orElse(0);
  }
}
