package id.kokoh.sni2847;

import com.google.common.primitives.Doubles;
import id.kokoh.model.Edition;
import id.kokoh.model.Numbers;
import id.kokoh.model.Phrase;
import id.kokoh.model.Plans;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A perimeter on which punching is checked (22.6.4), in the axes of a column's section, mm.
 *
 * @param sides what is left of a rectangle within the slab, each piece as its two ends
 * @param d the effective depth
 */
public record CriticalSection(List<List<Xy>> sides, double d) {

  /** The shear stress at a point for each unit of the column's force and moments. */
  public record Stress(double perShear, double perM2, double perM3) {}

  /**
   * The closed one at d/2 from a rectangle's faces, or any shorter one that runs out to the slab's
   * edges.
   */
  public static List<CriticalSection> round(Xy half, double d, Geometry effective) {
    double x = half.x() + d / 2;
    double y = half.y() + d / 2;
    double far = 4 * Math.max(x, y);
    List<CriticalSection> all = new ArrayList<>();
    for (int alongX : new int[] {0, -1, 1}) {
      for (int alongY : new int[] {0, -1, 1}) {
        double left = alongX < 0 ? -far : -x;
        double right = alongX > 0 ? far : x;
        double low = alongY < 0 ? -far : -y;
        double high = alongY > 0 ? far : y;
        Geometry ring =
            Plans.polygon(
                    List.of(
                        new Xy(left, low),
                        new Xy(right, low),
                        new Xy(right, high),
                        new Xy(left, high)))
                .getBoundary();
        CriticalSection section = new CriticalSection(Plans.edges(Plans.clip(ring, effective)), d);
        if (all.isEmpty() || section.length() < all.get(0).length() - 1) {
          all.add(section);
        }
      }
    }
    return all;
  }

  /** bo. */
  public double length() {
    return sides.stream().mapToDouble(side -> side.get(0).distance(side.get(1))).sum();
  }

  /** αs: 40 with four sides, 30 with three, and 20 at a corner. */
  public double alpha() {
    long faces =
        sides.stream()
            .map(
                side ->
                    Math.abs(side.get(0).x() - side.get(1).x()) < 1e-3
                        ? "x" + Math.signum(side.get(0).x())
                        : "y" + Math.signum(side.get(0).y()))
            .distinct()
            .count();
    return 10 * Math.max(2, faces);
  }

  /** 22.6.5.2: vc for a column whose sides are in the ratio β. */
  double strength(Edition edition, double fc, double beta) {
    double byShape = (1 + 2 / beta) * edition.pick(1.0 / 6, 0.17, 0.17);
    double bySize = (2 + alpha() * d / length()) * edition.pick(1.0 / 12, 0.083, 0.083);
    return Shear.root(fc) * Doubles.min(edition.pick(1.0 / 3, 0.33, 0.33), byShape, bySize);
  }

  /** φvc. */
  public double designStrength(Edition edition, double fc, double beta) {
    return Shear.PHI * strength(edition, fc, beta);
  }

  /** 8.4.4.2.2: the share of a moment that shear transfers; b1 lies along its span. */
  static double gamma(double b1, double b2) {
    return 1 - 1 / (1 + 2.0 / 3 * Math.sqrt(b1 / b2));
  }

  /** At the ends of each side (8.4.4.2.3), for forces about the column's centre. */
  public List<Stress> stresses() {
    double area = length() * d;
    Xy centre =
        sides.stream()
            .map(
                side ->
                    side.get(0)
                        .plus(side.get(1))
                        .times(side.get(0).distance(side.get(1)) / 2 / length()))
            .reduce(new Xy(0, 0), Xy::plus);
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (List<Xy> side : sides) {
      Xy middle = side.get(0).towards(side.get(1), 0.5).minus(centre);
      Xy run = side.get(1).minus(side.get(0));
      xx +=
          run.length() * d * (middle.x() * middle.x() + run.x() * run.x() / 12)
              + Math.abs(run.x()) * d * d * d / 12;
      yy +=
          run.length() * d * (middle.y() * middle.y() + run.y() * run.y() / 12)
              + Math.abs(run.y()) * d * d * d / 12;
      xy += run.length() * d * middle.x() * middle.y();
    }
    Envelope box = Plans.hull(sides.stream().flatMap(List::stream).toList()).getEnvelopeInternal();
    double determinant = xx * yy - xy * xy;
    List<Stress> stresses = new ArrayList<>();
    for (Xy corner : sides.stream().flatMap(List::stream).distinct().toList()) {
      Xy at = corner.minus(centre);
      double perM2 =
          gamma(box.getWidth(), box.getHeight()) * (yy * at.x() - xy * at.y()) / determinant;
      double perM3 =
          gamma(box.getHeight(), box.getWidth()) * (xx * at.y() - xy * at.x()) / determinant;
      stresses.add(new Stress(1 / area - perM2 * centre.x() - perM3 * centre.y(), perM2, perM3));
    }
    return stresses;
  }

  /** Takes Vu in kN, the two moments in kNm, and the stress and the strength in MPa. */
  public Phrase working(double shear, Xy moments, double stress, double strength) {
    return Phrase.lines(
        Phrase.of(
            "Vu = {} kN; Mu = {}; {} kNm; bo = {} mm; d = {} mm; αs = {}",
            shear,
            Numbers.rounded(moments.x(), 2),
            Numbers.rounded(moments.y(), 2),
            length(),
            d,
            alpha()),
        Phrase.of(
            "vu = Vu/(bo d) + γv Mu c/Jc = {} MPa\n"
                + "φvc = φ √fc min(0.33; 0.17(1 + 2/β); 0.083(2 + αs d/bo)) = {} MPa",
            stress,
            strength));
  }
}
