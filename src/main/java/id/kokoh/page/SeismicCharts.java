package id.kokoh.page;

import id.kokoh.analysis.Floor;
import id.kokoh.analysis.Mode;
import id.kokoh.analysis.Solution;
import id.kokoh.analysis.Structure;
import id.kokoh.model.Direction;
import id.kokoh.model.Items;
import id.kokoh.model.Numbers;
import id.kokoh.model.Xy;
import id.kokoh.report.Fields;
import id.kokoh.sni1726.DirectionResponse;
import id.kokoh.sni1726.FrameShare;
import id.kokoh.sni1726.Spectrum;
import id.kokoh.sni1726.StoreyResponse;
import id.kokoh.study.Assessment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pictures of one edition's earthquake analysis. */
record SeismicCharts(Part part) {
  private static final int NAMED_MODES = 3;

  private Solution solution() {
    return part.assessment.solution();
  }

  static Stream<Xy> curve(Assessment assessment) {
    Spectrum spectrum = assessment.seismic().basis().spectrum();
    double longest = Math.max(3, Math.ceil(1.2 * assessment.solution().modes().get(0).period()));
    return Arrays.stream(spectrum.periods(longest)).mapToObj(t -> new Xy(t, spectrum.sa(t)));
  }

  Fields spectrum() {
    Spectrum spectrum = part.assessment.seismic().basis().spectrum();
    return new Chart(
            part.say("Design response spectrum, with the modes"),
            part.say("Period T (s)"),
            "Sa (g)")
        .with(
            part.assessment.edition().seismicStandard(), Chart.Stroke.SOLID, curve(part.assessment))
        .with(
            part.say("modes"),
            Chart.Stroke.POINTS,
            solution().modes().stream()
                .map(mode -> new Xy(mode.period(), spectrum.sa(mode.period()))),
            IntStream.rangeClosed(1, NAMED_MODES).mapToObj(String::valueOf).toList())
        .fields();
  }

  Fields massParticipation() {
    List<Mode> modes = solution().modes();
    Chart chart = new Chart(part.say("Mass participation"), part.say("Number of modes"), "%");
    for (Direction direction : Direction.BOTH) {
      List<Xy> points = new ArrayList<>(List.of(new Xy(0, 0)));
      for (int i = 0; i < modes.size(); i++) {
        double sum = Items.last(points).y();
        points.add(new Xy(i + 1, sum));
        points.add(new Xy(i + 1, sum + 100 * modes.get(i).massRatio().along(direction)));
      }
      chart.with(direction.label(), Chart.stroke(direction.freedom()), points.stream());
    }
    double least = 100 * Structure.ENOUGH_MASS;
    return chart
        .with(
            part.say("required"),
            Chart.Stroke.LIMIT,
            Stream.of(new Xy(0, least), new Xy(modes.size(), least)))
        .fields();
  }

  Stream<Fields> modeShapes() {
    return IntStream.range(0, Math.min(NAMED_MODES, solution().modes().size()))
        .mapToObj(this::modeShape);
  }

  /** A floor's turn is shown as the movement that it gives at the radius of gyration. */
  private Fields modeShape(int index) {
    Mode mode = solution().modes().get(index);
    List<Floor> floors = solution().structure().floors();
    BiFunction<Floor, Integer, Double> motion =
        (floor, freedom) ->
            mode.response().displacements().motion(floor, freedom)
                * (freedom == Floor.TURN
                    ? Math.sqrt(floor.inertia() / Math.max(floor.mass(), Double.MIN_NORMAL))
                    : 1);
    double largest =
        floors.stream()
            .flatMap(
                floor -> Stream.of(0, 1, Floor.TURN).map(freedom -> motion.apply(floor, freedom)))
            .max(Comparator.comparingDouble(Math::abs))
            .orElseThrow();
    Chart chart =
        Chart.byStorey(
            part.say("Mode {}, T = {} s", index + 1, mode.period()),
            part.say("Relative displacement"),
            floors);
    List<String> names = List.of("x", "y", part.say("rotation × r"));
    IntStream.range(0, Floor.FREEDOMS)
        .forEach(
            freedom ->
                chart.with(
                    names.get(freedom),
                    Chart.stroke(freedom),
                    Stream.concat(
                        Stream.of(new Xy(0, 0)),
                        floors.stream()
                            .map(
                                floor ->
                                    new Xy(
                                        Numbers.rounded(motion.apply(floor, freedom) / largest, 4),
                                        floor.storey().top())))));
    return chart.fields();
  }

  Fields shear(DirectionResponse response) {
    List<StoreyResponse> storeys = response.storeys();
    return Chart.byStorey(
            part.say("Storey shear in {}", response.direction().label()),
            "kN",
            solution().structure().floors())
        .with(
            response.lateralForceMethod() ? part.say("design") : part.say("modal, scaled"),
            Chart.Stroke.SOLID,
            Chart.steps(storeys, StoreyResponse::designShear))
        .with(
            part.say("static"),
            Chart.Stroke.DASHED,
            Chart.steps(storeys, StoreyResponse::staticShear))
        .with(
            part.say("modal"),
            Chart.Stroke.DOTTED,
            Chart.steps(storeys, StoreyResponse::modalShear))
        .fields();
  }

  Fields drift(DirectionResponse response) {
    return Chart.byStorey(
            part.say("Storey drift in {}", response.direction().label()),
            "mm",
            solution().structure().floors())
        .with(
            part.say("design drift"),
            Chart.Stroke.SOLID,
            Chart.steps(response.storeys(), storey -> storey.drift().design()))
        .with(
            part.say("limit"),
            Chart.Stroke.LIMIT,
            Chart.steps(response.storeys(), StoreyResponse::driftLimit))
        .fields();
  }

  Fields frameShare(DirectionResponse response) {
    Direction direction = response.direction();
    FrameShare shares = part.assessment.seismic().forces().shares();
    Chart chart =
        Chart.byStorey(
                part.say("Shares of the storey shear in {}", direction.label()),
                "%",
                solution().structure().floors())
            .with(
                part.say("frames"),
                Chart.Stroke.SOLID,
                Chart.steps(
                    response.storeys(), s -> 100 * shares.ofFrames(s.floor().level(), direction)))
            .with(
                part.say("walls"),
                Chart.Stroke.DASHED,
                Chart.steps(
                    response.storeys(), s -> 100 * shares.ofWalls(s.floor().level(), direction)));
    if (response.action().rule().system().system().isDual()) {
      chart.with(
          part.say("required"),
          Chart.Stroke.LIMIT,
          Chart.steps(response.storeys(), s -> 100 * FrameShare.LEAST));
    }
    return chart.fields();
  }
}
