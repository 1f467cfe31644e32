package id.kokoh.sni2847;

import static id.kokoh.sni2847.ConcreteProvision.JOINT_ANCHORAGE;
import static id.kokoh.sni2847.ConcreteProvision.JOINT_DEPTH;
import static id.kokoh.sni2847.ConcreteProvision.JOINT_SHEAR;
import static id.kokoh.sni2847.ConcreteProvision.STRONG_COLUMN;
import static java.util.Objects.requireNonNull;

import id.kokoh.analysis.Element;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Edition;
import id.kokoh.model.Phrase;
import id.kokoh.model.Shape;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The joint at the head of a column, in each of the column's planes and each sense of sway (18.8).
 */
final class Joint {
  private final ReinforcedFrame model;
  private final Function<Element, ColumnDemand> demands;
  private final Element below;
  private final Optional<Element> above;
  private final Shape shape;
  private final Checklist list;
  private final Map<Plane, BeamsAtJoint> beams = new EnumMap<>(Plane.class);

  Joint(ReinforcedFrame model, Function<Element, ColumnDemand> demands, Element below) {
    this.model = model;
    this.demands = demands;
    this.below = below;
    above = model.frame.columnAbove(below.end());
    shape = below.section().shape();
    list = new Checklist(model.subject(below));
    Plane.BOTH.forEach(
        plane -> beams.put(plane, BeamsAtJoint.of(model, below.end(), plane.direction(below))));
    if (shape instanceof Shape.Circle
        && Plane.BOTH.stream()
            .flatMap(plane -> at(plane).framed())
            .allMatch(BeamsAtJoint.Arrival::isSkew)) {
      // A circle's faces are wherever its beams meet it.
      at(Plane.H)
          .alongSkewBeams()
          .findFirst()
          .ifPresent(
              along -> {
                beams.put(Plane.H, along);
                beams.put(
                    Plane.B, BeamsAtJoint.of(model, below.end(), Xyz.UP.cross(along.direction())));
              });
    }
  }

  /** 18.8.4.1: γ by the faces that beams confine. 2002 had 1.25 in the middle. */
  static double gamma(Edition edition, int facesAlongH, int facesAlongB) {
    if (facesAlongH + facesAlongB == 4) {
      return 1.7;
    }
    return Math.max(facesAlongH, facesAlongB) == 2 ? edition.pick(1.25, 1.2, 1.2) : 1.0;
  }

  Checklist check() {
    if (!model.frame.isPropped(below.start()) && model.detailing(below) != Detailing.PLAIN) {
      list.unchecked(
          ConcreteProvision.JOINT_ON_BEAM,
          Phrase.of("the column stands on a beam, and its bars' anchorage there is not known"));
    }
    if (Plane.BOTH.stream().allMatch(plane -> at(plane).arrivals().isEmpty())) {
      return list;
    }
    boolean measurable = shape instanceof Shape.Rectangle || shape instanceof Shape.Circle;
    int facesAlongH = confinedFaces(Plane.H);
    int facesAlongB = confinedFaces(Plane.B);
    boolean special = false;
    for (Plane plane : Plane.BOTH) {
      boolean ductile =
          below.member().lateral()
              && at(plane)
                  .framed()
                  .anyMatch(arrival -> model.detailing(arrival.beam()) == Detailing.SPECIAL);
      special |= ductile;
      List<BeamsAtJoint> senses =
          Stream.concat(Stream.of(at(plane)), at(plane).alongSkewBeams()).toList();
      if (ductile) {
        senses.forEach(along -> strongColumn(plane, along));
      }
      if (!measurable) {
        list.unchecked(
            ductile ? JOINT_SHEAR : JOINT_ANCHORAGE,
            Phrase.of("only rectangles and circles are measured"));
        continue;
      }
      new JointBars(model, below, list)
          .check(at(plane), size(plane), plane.other().size(shape), ductile);
      if (ductile) {
        senses.forEach(
            along -> shear(plane, along, gamma(model.edition, facesAlongH, facesAlongB)));
      }
    }
    new JointHoops(model, demands, below, list, this::at)
        .check(special, facesAlongH + facesAlongB == 4);
    return list;
  }

  private BeamsAtJoint at(Plane plane) {
    return requireNonNull(beams.get(plane));
  }

  /** A circle counts as the square of the same area. */
  private double size(Plane plane) {
    return shape instanceof Shape.Circle ? Math.sqrt(shape.properties().area()) : plane.size(shape);
  }

  private Phrase label(Plane plane, BeamsAtJoint framed) {
    return framed.direction().equals(plane.direction(below))
        ? plane.label()
        : Phrase.of("along a skew beam");
  }

  private List<Element> columns() {
    return Stream.concat(Stream.of(below), above.stream()).toList();
  }

  /** 18.7.3.2: ΣMnc ≥ 1.2 ΣMnb, with each column at the axial force that makes it weakest. */
  private void strongColumn(Plane plane, BeamsAtJoint framed) {
    if (columns().stream().allMatch(column -> Column.isBeamLike(model, demands.apply(column)))) {
      return;
    }
    if (!framed.allHaveBars()
        || columns().stream().anyMatch(column -> model.column(column).isEmpty())) {
      list.unchecked(STRONG_COLUMN, Phrase.of("a member at the joint has no bars"));
      return;
    }
    Xyz direction = framed.direction();
    double[] strengths =
        columns().stream()
            .mapToDouble(
                column -> {
                  boolean hinged =
                      (column.index() == below.index()
                              ? column.member().toRelease()
                              : column.member().fromRelease())
                          .any();
                  Xy along = column.axes().inSection(direction);
                  ColumnDemand demand = demands.apply(column);
                  return hinged || !column.member().lateral()
                      ? 0
                      : model
                              .column(column)
                              .orElseThrow()
                              .surfaces
                              .leastNominal(
                                  Math.atan2(along.x(), along.y()),
                                  demand.leastSeismic,
                                  demand.mostSeismic)
                          / 1e6;
                })
            .toArray();
    double beamSum =
        Math.max(
                framed.sum(1, BeamStrength.Face::delivered),
                framed.sum(-1, BeamStrength.Face::delivered))
            / 1e6;
    double columnSum = Arrays.stream(strengths).sum();
    list.limit(
        STRONG_COLUMN,
        new Place(above.isEmpty() ? Phrase.of("roof joint") : Phrase.NONE, Remedy.COLUMN_BARS),
        1.2 * beamSum,
        columnSum,
        () ->
            Phrase.of(
                "{}: ΣMnc = {} + {} = {} kNm\n1.2 ΣMnb = 1.2 × {} = {} kNm",
                label(plane, framed),
                strengths[0],
                columnSum - strengths[0],
                columnSum,
                beamSum,
                1.2 * beamSum));
  }

  /** Vj = 1.25 fy ΣAs − Vcol, with no Vcol at a roof. */
  private void shear(Plane plane, BeamsAtJoint framed, double gamma) {
    double hj = size(plane);
    if (model.edition == Edition.SNI_2019) {
      double deepest =
          framed
              .framed()
              .mapToDouble(arrival -> arrival.beam().section().shape().depth())
              .max()
              .orElseThrow();
      list.limit(
          JOINT_DEPTH,
          new Place(plane.label(), Remedy.LARGER_COLUMN),
          deepest / 2,
          hj,
          () -> Phrase.of("hj = {} mm ≥ h/2 = {} mm", hj, deepest / 2));
    }
    if (!framed.allHaveBars()) {
      list.unchecked(JOINT_SHEAR, Phrase.of("a member at the joint has no bars"));
      return;
    }
    double bj =
        Math.min(
            size(plane.other()),
            hj
                + framed
                    .framed()
                    .mapToDouble(arrival -> arrival.beam().section().shape().width())
                    .min()
                    .orElseThrow());
    double fc =
        model.frame.at(below.end()).stream()
            .mapToDouble(member -> member.section().concrete().fc())
            .min()
            .orElseThrow();
    double phi = model.edition.pick(0.80, 0.85, 0.85);
    double strength = phi * gamma * Shear.root(fc) * bj * hj / 1e3;
    for (int sense = -1; sense <= 1; sense += 2) {
      double area = framed.sum(sense, BeamStrength.Face::area);
      double fy = model.steel.main();
      double moments = framed.sum(sense, BeamStrength.Face::probable) / 1e6;
      double columnShear =
          above.map(upper -> moments / ((upper.length() + below.length()) / 2)).orElse(0.0);
      double demand = Flexure.OVERSTRENGTH * fy * area / 1e3 - columnShear;
      list.atMost(
          JOINT_SHEAR,
          new Place(label(plane, framed), Remedy.LARGER_COLUMN),
          "Mpr",
          Math.max(0, demand),
          strength,
          () ->
              Phrase.of(
                  "Vj = 1.25 fy ΣAs − Vcol = 1.25 × {} × {} − {} = {} − {} = {} kN\n"
                      + "φVn = φ γ √fc bj hj = {} × {} × √{} × {} × {} = {} kN",
                  fy,
                  area,
                  columnShear,
                  demand + columnShear,
                  columnShear,
                  demand,
                  phi,
                  gamma,
                  fc,
                  bj,
                  hj,
                  strength));
    }
  }

  /** 18.8.4.2: a beam confines a face if it covers three quarters of it, and is at least h long. */
  private int confinedFaces(Plane plane) {
    double deepest =
        Plane.BOTH.stream()
            .flatMap(each -> at(each).arrivals().stream())
            .mapToDouble(arrival -> arrival.beam().section().shape().depth())
            .max()
            .orElseThrow();
    return (int)
        IntStream.of(-1, 1)
            .filter(
                side ->
                    at(plane).arrivals().stream()
                        .filter(arrival -> arrival.faces(side))
                        .map(BeamsAtJoint.Arrival::beam)
                        .anyMatch(
                            beam -> {
                              Shape web = beam.section().shape();
                              double covered =
                                  Math.min(1, web.width() / size(plane.other()))
                                      * (model.edition == Edition.SNI_2019
                                          ? 1
                                          : web.depth() / deepest);
                              return covered >= 0.75 - 1e-9
                                  && 1000 * model.spanOf(beam).clear() >= web.depth();
                            }))
            .count();
  }
}
