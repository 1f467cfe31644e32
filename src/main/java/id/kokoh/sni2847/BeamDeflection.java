package id.kokoh.sni2847;

import static id.kokoh.sni2847.ConcreteProvision.BEAM_DEFLECTION;
import static id.kokoh.sni2847.ConcreteProvision.BEAM_DEPTH;
import static id.kokoh.sni2847.ConcreteProvision.BEAM_LONG_TERM;

import id.kokoh.analysis.Element;
import id.kokoh.analysis.Response;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.model.Items;
import id.kokoh.model.Loads;
import id.kokoh.model.Phrase;
import id.kokoh.model.Xyz;
import java.util.List;
import java.util.Optional;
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
    double[] dead = factors(0, 0);
    double[] all = factors(1, 1);
    double whole = inertia(all);
    BeamStation middle =
        span.isCantilever() ? stationAt(root) : beam.stations.get(beam.stations.size() / 2);
    BeamStrength bars = beam.bars(middle);
    // Once it has carried all of its load the beam stays cracked.
    Sag sag =
        new Sag(
            length,
            deflection(dead, inertia(dead)),
            deflection(all, whole),
            deflection(factors(Sag.SUSTAINED, 0), whole),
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

  /** For each case: D, and shares of the live loads. */
  private double[] factors(double live, double roofLive) {
    double[] factors = new double[cases.size()];
    for (int i = 0; i < factors.length; i++) {
      factors[i] =
          cases.get(i).equals(Loads.DEAD) ? 1 : cases.get(i).equals(Loads.LIVE) ? live : roofLive;
    }
    return factors;
  }

  /** The largest downward deflection, mm. */
  private double deflection(double[] factors, double inertia) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int part = 0; part <= PARTS; part++) {
      double sum = 0;
      for (int i = 0; i < factors.length; i++) {
        sum += factors[i] * curves[i][part];
      }
      largest = Math.max(largest, sum);
    }
    return (span.isCantilever() ? Math.max(0, swing(factors)) : 0)
        + largest / (beam.bars(beam.stations.get(0)).concrete.modulus() * inertia);
  }

  /** A cantilever swings down as its root turns, which the analysis gives. */
  private double swing(double[] factors) {
    Xyz outwards = root.element().axes().one().times(root.joint() == span.start().joint() ? 1 : -1);
    double turn = 0;
    for (int i = 0; i < factors.length; i++) {
      turn +=
          factors[i]
              * beam.model.solution.response(cases.get(i)).turn(root.joint()).cross(outwards).z();
    }
    return -1000 * span.length() * turn;
  }

  /** 24.2.3.6: the mean of midspan and the continuous ends; a cantilever takes its root. */
  private double inertia(double[] factors) {
    if (span.isCantilever()) {
      return inertia(stationAt(root), factors);
    }
    BeamStation middle = beam.stations.get(0);
    double most = Double.NEGATIVE_INFINITY;
    for (BeamStation station : beam.stations) {
      double moment = moment(station, factors);
      if (moment > most) {
        most = moment;
        middle = station;
      }
    }
    double atMiddle = inertia(middle, factors);
    double atEnds = 0;
    int continuous = 0;
    for (BeamSpan.End end : span.ends()) {
      if (end.continuous()) {
        atEnds += inertia(stationAt(end), factors);
        continuous++;
      }
    }
    return continuous == 0 ? atMiddle : (atMiddle + atEnds / continuous) / 2;
  }

  private double inertia(BeamStation station, double[] factors) {
    double sagging = moment(station, factors);
    BeamStrength bars = beam.bars(station);
    double fibre = bars.cage.h() / 2 + Math.signum(sagging) * bars.gross.centroid().y();
    return effectiveInertia(
        Math.abs(sagging),
        0.62 * Math.sqrt(bars.concrete.fc()) * bars.gross.yy() / fibre,
        bars.gross.yy(),
        bars.face(sagging < 0).cracked());
  }

  private double moment(BeamStation station, double[] factors) {
    double sum = 0;
    for (int i = 0; i < factors.length; i++) {
      sum += factors[i] * station.cases().in(cases.get(i)).m3();
    }
    return 1e6 * sum;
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
    double[] curve = new double[PARTS + 1];
    for (int part = 0; part <= PARTS; part++) {
      curve[part] = -1e12 * (rise[part] - datum - tilt * part / PARTS);
    }
    return curve;
  }
}
