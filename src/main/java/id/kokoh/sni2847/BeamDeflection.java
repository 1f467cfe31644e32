package id.kokoh.sni2847;

import static id.kokoh.sni2847.ConcreteProvision.BEAM_DEFLECTION;
import static id.kokoh.sni2847.ConcreteProvision.BEAM_DEPTH;
import static id.kokoh.sni2847.ConcreteProvision.BEAM_LONG_TERM;
import static java.util.Objects.requireNonNull;

import id.kokoh.analysis.Element;
import id.kokoh.analysis.Response;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.model.Items;
import id.kokoh.model.Loads;
import id.kokoh.model.Phrase;
import id.kokoh.model.Xyz;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A span's deflections under service load, from the frame's moments and an effective inertia
 * (24.2).
 */
public final class BeamDeflection {
  private static final int PARTS = 8;

  private final Beam beam;
  private final BeamSpan span;
  private final BeamSpan.End root;
  private final List<String> cases;

  /** For each case, EI times the deflection at even stations, downwards, N mm³. */
  private final double[][] curves;

  BeamDeflection(Beam beam) {
    this.beam = beam;
    span = beam.span;
    root = span.start().bearing() == BeamSpan.Bearing.FREE ? span.end() : span.start();
    cases =
        Stream.of(Loads.DEAD, Loads.LIVE, Loads.ROOF_LIVE)
            .filter(beam.loads.forces().staticCases()::contains)
            .toList();
    curves =
        cases.stream()
            .map(name -> curve(beam.model.solution.response(name)))
            .toArray(double[][]::new);
  }

  /** 24.2.3.5: Branson's Ie. */
  static double effectiveInertia(double moment, double cracking, double gross, double cracked) {
    double share = moment <= cracking ? 1 : Math.pow(cracking / moment, 3);
    return Math.min(gross, share * gross + (1 - share) * cracked);
  }

  /** 9.3.1.1, by the number of continuous ends. */
  public static double leastDepth(double span, boolean cantilever, long continuousEnds, double fy) {
    double divisor = cantilever ? 8 : continuousEnds == 2 ? 21 : continuousEnds == 1 ? 18.5 : 16;
    return span / divisor * Sag.steelFactor(fy);
  }

  void check(boolean carriesWalls) {
    double length = 1000 * (span.isCantilever() ? span.clear() : span.length());
    double whole = inertia(1, 1);
    BeamStation middle =
        span.isCantilever() ? stationAt(root) : beam.stations.get(beam.stations.size() / 2);
    BeamStrength bars = beam.bars(middle);
    // Once it has carried all of its load the beam stays cracked.
    Sag sag =
        new Sag(
            length,
            deflection(0, 0, inertia(0, 0)),
            deflection(1, 1, whole),
            deflection(Sag.SUSTAINED, 0, whole),
            bars.face(!span.isCantilever()).area()
                / (bars.cage.b() * bars.face(span.isCantilever()).d()),
            bars.concrete.modulus(),
            whole);
    boolean roof =
        span.elements().stream()
                .noneMatch(
                    element ->
                        beam.model.solution.structure().loads().total(element, Loads.LIVE) > 0
                            || (!element.nodes().isEmpty()
                                && beam.model.solution.structure().plates().stream()
                                    .anyMatch(
                                        plate ->
                                            plate.slab().level() == element.level()
                                                && plate.slab().imposed().of(Loads.LIVE) > 0)))
            && middle.element().level() == beam.model.solution.structure().floors().size();
    Place place =
        new Place(Phrase.NONE, Beam.place(span.isCantilever(), span.isCantilever()).remedy());
    for (Element element : span.elements()) {
      Checklist list = beam.list(element);
      boolean stiffEnough =
          sag.check(list, BEAM_DEFLECTION, BEAM_LONG_TERM, place, roof, carriesWalls);
      double h = element.section().shape().depth();
      double least =
          leastDepth(
              length,
              span.isCantilever(),
              span.ends().stream().filter(BeamSpan.End::continuous).count(),
              beam.model.steel.main());
      Sag.checkDepth(
          list,
          BEAM_DEPTH,
          place,
          least,
          h,
          Optional.of(stiffEnough),
          Phrase.of("h = {} mm ≥ l / {} = {} mm", h, length / least, least));
    }
  }

  /** The largest downward deflection under D and shares of the live loads, mm. */
  private double deflection(double live, double roofLive, double inertia) {
    double stiffness = beam.bars(beam.stations.get(0)).concrete.modulus() * inertia;
    // A cantilever swings down as its root turns, which the analysis gives.
    Xyz outwards = root.element().axes().one().times(root.joint() == span.start().joint() ? 1 : -1);
    double swing =
        span.isCantilever()
            ? -1000
                * span.length()
                * combined(
                    live,
                    roofLive,
                    i ->
                        beam.model
                            .solution
                            .response(cases.get(i))
                            .turn(root.joint())
                            .cross(outwards)
                            .z())
            : 0;
    return Math.max(0, swing)
        + IntStream.rangeClosed(0, PARTS)
                .mapToDouble(part -> combined(live, roofLive, i -> curves[i][part]))
                .max()
                .orElseThrow()
            / stiffness;
  }

  private double combined(double live, double roofLive, IntToDoubleFunction byCase) {
    double sum = 0;
    for (int i = 0; i < cases.size(); i++) {
      sum +=
          (cases.get(i).equals(Loads.DEAD) ? 1 : cases.get(i).equals(Loads.LIVE) ? live : roofLive)
              * byCase.applyAsDouble(i);
    }
    return sum;
  }

  /** 24.2.3.6: the mean of midspan and the continuous ends; a cantilever takes its root. */
  private double inertia(double live, double roofLive) {
    ToDoubleFunction<BeamStation> moment =
        station ->
            1e6
                * combined(
                    live,
                    roofLive,
                    i -> requireNonNull(station.cases().cases().get(cases.get(i))).m3());
    ToDoubleFunction<BeamStation> at =
        station -> {
          double sagging = moment.applyAsDouble(station);
          BeamStrength bars = beam.bars(station);
          double fibre = bars.cage.h() / 2 + Math.signum(sagging) * bars.gross.centroid().y();
          return effectiveInertia(
              Math.abs(sagging),
              0.62 * Math.sqrt(bars.concrete.fc()) * bars.gross.yy() / fibre,
              bars.gross.yy(),
              bars.face(sagging < 0).cracked());
        };
    if (span.isCantilever()) {
      return at.applyAsDouble(stationAt(root));
    }
    double middle =
        at.applyAsDouble(Collections.max(beam.stations, Comparator.comparingDouble(moment)));
    return (middle
            + span.ends().stream()
                .filter(BeamSpan.End::continuous)
                .map(this::stationAt)
                .mapToDouble(at)
                .average()
                .orElse(middle))
        / 2;
  }

  private BeamStation stationAt(BeamSpan.End end) {
    return end.joint() == span.start().joint() ? beam.stations.get(0) : Items.last(beam.stations);
  }

  /** Integrates the moments twice, and measures from the chord, or from a cantilever's root. */
  private double[] curve(Response response) {
    double[] rise = new double[PARTS + 1];
    double offset = 0;
    double height = 0;
    double slope = 0;
    for (Element element : span.elements()) {
      for (int part = 1; part <= PARTS; part++) {
        double x = span.length() * part / PARTS - offset;
        if (x > 0 && x <= element.length() + 1e-9) {
          rise[part] = height + slope * x + response.momentIntegral(element, 2, x);
        }
      }
      height += slope * element.length() + response.momentIntegral(element, 2, element.length());
      slope += response.momentIntegral(element, 1, element.length());
      offset += element.length();
    }
    boolean rootAtEnd = span.isCantilever() && root.joint() == span.end().joint();
    double tilt = !span.isCantilever() ? height : rootAtEnd ? slope * span.length() : 0;
    double datum = rootAtEnd ? height - tilt : 0;
    return IntStream.rangeClosed(0, PARTS)
        .mapToDouble(part -> -1e12 * (rise[part] - datum - tilt * part / PARTS))
        .toArray();
  }
}
