package id.kokoh.sni2847;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Forces;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Combination;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One span under check, all of whose elements have bars: its forces, its strengths and its lists.
 */
final class Beam {
  private static final ImmutableList<Place> FACES =
      ImmutableList.of(
          Place.of("top bars at the support", Remedy.TOP_AT_SUPPORT),
          Place.of("bottom bars at the support", Remedy.BOTTOM_AT_SUPPORT),
          Place.of("top bars at midspan", Remedy.TOP_AT_MIDSPAN),
          Place.of("bottom bars at midspan", Remedy.BOTTOM_AT_MIDSPAN));
  private static final Place AT_SUPPORT = Place.of("at the support", Remedy.STIRRUPS_AT_SUPPORT);
  private static final Place AT_MIDSPAN = Place.of("at midspan", Remedy.STIRRUPS_AT_MIDSPAN);

  final ReinforcedFrame model;
  final MemberLoads loads;
  final BeamSpan span;
  final List<BeamStation> stations;
  final Map<Integer, Checklist> lists = new LinkedHashMap<>();

  /** One element with the bars of one zone, which occur somewhere along it. */
  record Stretch(Element element, boolean atSupport, BeamStrength strength, Checklist list) {
    Place place(BeamStrength.Face face) {
      return Beam.place(atSupport, face.upper());
    }
  }

  Beam(ReinforcedFrame model, MemberLoads loads, BeamSpan span, List<BeamStation> stations) {
    this.model = model;
    this.loads = loads;
    this.span = span;
    this.stations = stations;
    for (Element element : span.elements()) {
      lists.put(element.index(), new Checklist(model.subject(element)));
    }
  }

  static Place place(boolean atSupport, boolean upper) {
    return FACES.get((atSupport ? 0 : 2) + (upper ? 0 : 1));
  }

  static Place stirrups(boolean atSupport) {
    return atSupport ? AT_SUPPORT : AT_MIDSPAN;
  }

  Checklist list(Element element) {
    return requireNonNull(lists.get(element.index()));
  }

  BeamStrength strength(Element element, boolean atSupport) {
    return model.beam(element, atSupport).orElseThrow();
  }

  BeamStrength bars(BeamStation station) {
    return strength(station.element(), station.supportBars());
  }

  List<Stretch> stretches() {
    List<Stretch> stretches = new ArrayList<>();
    for (Element element : span.elements()) {
      for (boolean atSupport : new boolean[] {true, false}) {
        if (stations.stream()
            .anyMatch(
                s -> s.element().index() == element.index() && s.supportBars() == atSupport)) {
          stretches.add(
              new Stretch(element, atSupport, strength(element, atSupport), list(element)));
        }
      }
    }
    return stretches;
  }

  /** Whether the building's design displacement would overload it (18.14.3.3). */
  boolean yieldsAtDesignDrift() {
    List<Combination> drifted = loads.withEarthquakeAt(model.basis::driftFactor);
    return stations.stream()
        .anyMatch(
            station ->
                drifted.stream()
                    .map(station.cases()::under)
                    .anyMatch(
                        range ->
                            1e6 * range.most().m3() > bars(station).face(false).design()
                                || -1e6 * range.least().m3() > bars(station).face(true).design()
                                || 1e3 * range.peak(Forces::v2)
                                    > BeamShear.plainStrength(this, station)));
  }
}
