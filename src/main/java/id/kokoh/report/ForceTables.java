package id.kokoh.report;

import com.google.common.collect.ImmutableMap;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Forces;
import id.kokoh.analysis.Response;
import id.kokoh.analysis.Stations;
import id.kokoh.model.Direction;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Xyz;
import id.kokoh.sni1726.AtSection;
import id.kokoh.sni1726.DesignForces;
import id.kokoh.sni2847.ForceEnvelope;
import id.kokoh.study.Assessment;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Member forces at every station: case by case, and enveloped over the strength combinations. */
public record ForceTables(Assessment assessment) {
  private static final String FORCES = "P,V2,V3,T,M2,M3";

  public List<Table> tables() {
    return List.of(
        new Table(
            "forces", "member,kind,storey,x,y,z,case," + FORCES, () -> byElement(this::cases)),
        new Table(
            "envelopes",
            "member,kind,storey,x,y,z,bound," + FORCES,
            () -> byElement(this::envelope)));
  }

  private Stream<List<Object>> byElement(
      Function<Element, Map<String, DoubleFunction<Forces>>> cases) {
    return Stream.concat(
            assessment.structure().frame().members(), assessment.structure().walls().sections())
        .flatMap(
            element -> {
              double[] stations =
                  element.kind() == MemberKind.WALL
                      ? new double[] {0}
                      : Stations.of(assessment.structure(), element);
              return cases.apply(element).entrySet().stream()
                  .flatMap(
                      each ->
                          Arrays.stream(stations)
                              .mapToObj(
                                  station ->
                                      row(
                                          element,
                                          station,
                                          each.getKey(),
                                          each.getValue().apply(station))));
            });
  }

  private Map<String, DoubleFunction<Forces>> cases(Element element) {
    DesignForces design = assessment.seismic().forces();
    Map<String, DoubleFunction<Forces>> cases = new LinkedHashMap<>();
    BiConsumer<String, Response> add =
        (name, response) -> cases.put(name, station -> response.forces(element, station));
    design.staticCases().forEach(name -> add.accept(name, assessment.solution().response(name)));
    Direction.BOTH.forEach(
        d ->
            cases.put(
                "RS" + d,
                assessment.seismic().directions().get(d).action().modal().along(element)));
    Direction.BOTH.forEach(d -> add.accept("ELF" + d, design.lateral(d)));
    Direction.BOTH.forEach(d -> add.accept("T" + d, design.torsion(d)));
    return cases;
  }

  private Map<String, DoubleFunction<Forces>> envelope(Element element) {
    DesignForces design = assessment.seismic().forces();
    DoubleFunction<AtSection> sections = design.along(element);
    DoubleFunction<ForceEnvelope> envelope =
        station ->
            ForceEnvelope.of(
                station,
                design.strengthCombinations(element).stream()
                    .map(sections.apply(station)::under)
                    .toList());
    return ImmutableMap.of(
        "max",
        station -> envelope.apply(station).most(),
        "min",
        station -> envelope.apply(station).least());
  }

  private static List<Object> row(Element element, double station, String label, Forces forces) {
    Xyz at = element.pointAt(station);
    return Table.row(
        element.name(),
        element.kind().label(),
        element.storey(),
        tidy(at.x()),
        tidy(at.y()),
        tidy(at.z()),
        label,
        tidy(forces.p()),
        tidy(forces.v2()),
        tidy(forces.v3()),
        tidy(forces.t()),
        tidy(forces.m2()),
        tidy(forces.m3()));
  }

  private static double tidy(double value) {
    return Math.rint(value * 1e5) / 1e5;
  }
}
