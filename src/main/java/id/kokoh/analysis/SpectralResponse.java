package id.kokoh.analysis;

import static java.util.Objects.requireNonNull;

import id.kokoh.model.Direction;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The peak response to a spectrum in one direction: each quantity mode by mode, then by CQC. */
public final class SpectralResponse {
  private final List<Response> shapes;
  private final Floor lowest;
  private final Direction direction;

  /** The correlation of each pair of modes, times both their amplitudes. */
  private final double[][] weights;

  /** Takes the acceleration in m/s² as a function of the period. */
  public SpectralResponse(
      Solution solution, Direction direction, DoubleUnaryOperator acceleration) {
    List<Mode> modes =
        solution.modes().stream()
            .filter(mode -> mode.massRatio().along(direction) > 1e-20)
            .toList();
    double damping = solution.structure().building().analysis().damping();
    this.direction = direction;
    lowest = solution.structure().floors().get(0);
    shapes = modes.stream().map(Mode::response).toList();
    double[] amplitudes =
        modes.stream()
            .mapToDouble(
                mode ->
                    mode.participation().along(direction)
                        * acceleration.applyAsDouble(mode.period())
                        / mode.eigenvalue())
            .toArray();
    weights = new double[modes.size()][modes.size()];
    for (int i = 0; i < modes.size(); i++) {
      for (int j = 0; j < modes.size(); j++) {
        weights[i][j] =
            amplitudes[i]
                * amplitudes[j]
                * correlation(modes.get(i).period() / modes.get(j).period(), damping);
      }
    }
  }

  /** Der Kiureghian's coefficient for two modes of equal damping and frequency ratio b. */
  static double correlation(double b, double damping) {
    double zeta2 = damping * damping;
    return 8
        * zeta2
        * (1 + b)
        * Math.pow(b, 1.5)
        / (Math.pow(1 - b * b, 2) + 4 * zeta2 * b * (1 + b) * (1 + b));
  }

  /** The peak of any quantity that is linear in the response. */
  public double peak(ToDoubleFunction<Response> quantity) {
    double[] values = byMode(quantity);
    return root(dot(values, weighted(values)));
  }

  /** The peak of each of six quantities. */
  public Forces peaks(Function<Response, Forces> quantity) {
    return from(quantity).apply(0);
  }

  public double baseShear() {
    return peak(mode -> mode.floorLoads().shear(lowest, direction));
  }

  /** The peak forces at any station of an element. */
  public DoubleFunction<Forces> along(Element element) {
    if (element.nodes().isEmpty()) {
      return from(element, 0);
    }
    NavigableMap<Double, DoubleFunction<Forces>> pieces =
        new TreeMap<>(Map.of(Double.NEGATIVE_INFINITY, from(element, 0)));
    for (Element.Node node : element.nodes()) {
      DoubleFunction<Forces> beyond = from(element, Math.nextUp(node.station()));
      pieces.put(node.station(), x -> beyond.apply(x - node.station()));
    }
    return x -> requireNonNull(pieces.lowerEntry(x)).getValue().apply(x);
  }

  /** At a distance from a station, with no node between. */
  private DoubleFunction<Forces> from(Element element, double station) {
    return from(shape -> shape.forces(element, station));
  }

  private DoubleFunction<Forces> from(Function<Response, Forces> quantity) {
    double[][] values = new double[6][shapes.size()];
    for (int mode = 0; mode < shapes.size(); mode++) {
      double[] forces = quantity.apply(shapes.get(mode)).toArray();
      for (int i = 0; i < 6; i++) {
        values[i][mode] = forces[i];
      }
    }
    double[][] weighted = new double[6][];
    double[] squares = new double[6];
    for (int i = 0; i < 6; i++) {
      weighted[i] = weighted(values[i]);
      squares[i] = dot(values[i], weighted[i]);
    }
    // In every mode the moments are linear along the element, so their peaks squared are quadratic.
    double m2v3 = dot(values[4], weighted[2]);
    double m3v2 = dot(values[5], weighted[1]);
    return x ->
        new Forces(
            root(squares[0]),
            root(squares[1]),
            root(squares[2]),
            root(squares[3]),
            root(squares[4] - 2 * x * m2v3 + x * x * squares[2]),
            root(squares[5] - 2 * x * m3v2 + x * x * squares[1]));
  }

  private double[] byMode(ToDoubleFunction<Response> quantity) {
    double[] values = new double[shapes.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = quantity.applyAsDouble(shapes.get(i));
    }
    return values;
  }

  private double[] weighted(double[] values) {
    double[] result = new double[values.length];
    // Half of an element's forces are nothing in a rigid floor.
    if (dot(values, values) > 0) {
      for (int i = 0; i < result.length; i++) {
        result[i] = dot(weights[i], values);
      }
    }
    return result;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  private static double root(double square) {
    return Math.sqrt(Math.max(0, square));
  }
}
