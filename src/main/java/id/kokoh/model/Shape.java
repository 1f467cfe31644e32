package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Polygon;

/**
 * The outline of a section, mm. In a section's plane a point's x lies along local axis 3 (the width
 * b) and its y along local axis 2 (the depth h).
 */
public sealed interface Shape {
  AreaProperties properties();

  /** The Saint-Venant torsion constant, mm⁴. */
  double torsion();

  /** How far the outline reaches from the centroid in the direction of a unit vector. */
  double reach(Xy direction);

  /** Where a member that leaves the centroid along a unit vector passes the section's face. */
  default double face(Xy direction) {
    double across = reach(new Xy(Math.copySign(1, direction.x()), 0)) / Math.abs(direction.x());
    double deep = reach(new Xy(0, Math.copySign(1, direction.y()))) / Math.abs(direction.y());
    return reach(direction) == 0 ? 0 : Math.min(reach(direction), Math.min(across, deep));
  }

  /** The width at which a slab meets a beam of this shape; 0 where it is unknown. */
  default double width() {
    return reach(new Xy(1, 0)) + reach(new Xy(-1, 0));
  }

  /** The overall size along h; 0 where it is unknown. */
  default double depth() {
    return reach(new Xy(0, 1)) + reach(new Xy(0, -1));
  }

  /** How far inside the outline a point lies; negative outside it. */
  default double depthOf(Xy point) {
    return width() / 2 - point.length();
  }

  /** A shape with straight sides. */
  sealed interface Outlined extends Shape {
    ImmutableList<Xy> corners();

    @Override
    default double depthOf(Xy point) {
      Polygon outline = Plans.polygon(corners());
      return (outline.covers(Plans.point(point)) ? 1 : -1)
          * outline.getBoundary().distance(Plans.point(point));
    }

    @Override
    default AreaProperties properties() {
      return AreaProperties.of(corners());
    }

    @Override
    default double reach(Xy direction) {
      Xy centroid = properties().centroid();
      return corners().stream()
          .mapToDouble(c -> c.minus(centroid).dot(direction))
          .max()
          .orElseThrow();
    }
  }

  /** Centred on the origin. */
  record Rectangle(double b, double h) implements Outlined {
    public Rectangle {
      checkArgument(b > 0 && h > 0, "a rectangle needs a width and a depth");
    }

    @Override
    public ImmutableList<Xy> corners() {
      return ImmutableList.of(
          new Xy(-b / 2, -h / 2),
          new Xy(b / 2, -h / 2),
          new Xy(b / 2, h / 2),
          new Xy(-b / 2, h / 2));
    }

    @Override
    public AreaProperties properties() {
      return new AreaProperties(b * h, new Xy(0, 0), h * b * b * b / 12, b * h * h * h / 12, 0);
    }

    @Override
    public double torsion() {
      double t = Math.min(b, h);
      double d = Math.max(b, h);
      double ratio = t / d;
      return d * t * t * t * (1.0 / 3 - 0.21 * ratio * (1 - ratio * ratio * ratio * ratio / 12));
    }

    @Override
    public double depthOf(Xy point) {
      return Math.min(b / 2 - Math.abs(point.x()), h / 2 - Math.abs(point.y()));
    }

    @Override
    public double width() {
      return b;
    }

    @Override
    public double depth() {
      return h;
    }

    @Override
    public double reach(Xy direction) {
      return (b * Math.abs(direction.x()) + h * Math.abs(direction.y())) / 2;
    }
  }

  /** Centred on the origin. */
  record Circle(double diameter) implements Shape {
    public Circle {
      checkArgument(diameter > 0, "a circle needs a diameter");
    }

    @Override
    public AreaProperties properties() {
      double area = Math.PI * diameter * diameter / 4;
      double inertia = area * diameter * diameter / 16;
      return new AreaProperties(area, new Xy(0, 0), inertia, inertia, 0);
    }

    @Override
    public double torsion() {
      return properties().polar();
    }

    @Override
    public double reach(Xy direction) {
      return diameter / 2;
    }
  }

  /** A T, or an L whose flange points along axis 3. The web, b by h, is centred on the origin. */
  record Flanged(double b, double h, double flangeWidth, double flangeThickness, boolean oneSided)
      implements Outlined {
    public Flanged {
      checkArgument(b > 0 && flangeWidth > b, "the flange must be wider than the web");
      checkArgument(
          flangeThickness > 0 && h > flangeThickness, "the flange must be thinner than h");
    }

    @Override
    public ImmutableList<Xy> corners() {
      double left = oneSided ? -b / 2 : -flangeWidth / 2;
      double right = left + flangeWidth;
      double soffit = h / 2 - flangeThickness;
      ImmutableList.Builder<Xy> corners = ImmutableList.builder();
      corners.add(
          new Xy(-b / 2, -h / 2),
          new Xy(b / 2, -h / 2),
          new Xy(b / 2, soffit),
          new Xy(right, soffit),
          new Xy(right, h / 2),
          new Xy(left, h / 2));
      if (!oneSided) {
        corners.add(new Xy(left, soffit), new Xy(-b / 2, soffit));
      }
      return corners.build();
    }

    /** Each way of cutting it into rectangles gives a lower bound, so the larger is the nearer. */
    @Override
    public double torsion() {
      int overhangs = oneSided ? 1 : 2;
      return Math.max(
          new Rectangle(b, h).torsion()
              + overhangs * new Rectangle((flangeWidth - b) / overhangs, flangeThickness).torsion(),
          new Rectangle(flangeWidth, flangeThickness).torsion()
              + new Rectangle(b, h - flangeThickness).torsion());
    }

    @Override
    public double width() {
      return b;
    }

    @Override
    public double depth() {
      return h;
    }
  }

  /** Any simple polygon. */
  record FreeForm(ImmutableList<Xy> corners, OptionalDouble statedTorsion) implements Outlined {
    public FreeForm {
      checkArgument(
          Region.isSimple(corners), "the outline must enclose an area and not cross itself");
    }

    /** Saint-Venant's estimate for a compact solid, A⁴ / (40 Ip), unless it is stated. */
    @Override
    public double torsion() {
      AreaProperties own = properties();
      double squared = own.area() * own.area();
      return statedTorsion.orElse(squared * squared / (40 * own.polar()));
    }
  }

  /** Known by its properties alone: it can be analysed but not checked. */
  record General(double area, double i2, double i3, double torsion) implements Shape {
    public General {
      checkArgument(
          area > 0 && i2 > 0 && i3 > 0 && torsion >= 0,
          "a general section needs an area and inertias");
    }

    @Override
    public AreaProperties properties() {
      return new AreaProperties(area, new Xy(0, 0), i2, i3, 0);
    }

    @Override
    public double reach(Xy direction) {
      return 0;
    }
  }
}
