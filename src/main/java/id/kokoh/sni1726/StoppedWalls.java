package id.kokoh.sni1726;

import id.kokoh.analysis.Cut;
import id.kokoh.analysis.Pier;
import id.kokoh.analysis.Structure;
import id.kokoh.model.Phrase;
import id.kokoh.model.Physics;
import id.kokoh.sni1726.Irregularity.Finding;
import id.kokoh.sni1726.Irregularity.Kind;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** Walls that stand, in whole or in part, on no wall: H4 and V4. */
record StoppedWalls(Structure structure) {
  /** The joints at their feet. A shell over a door is none of them, but one on a beam is. */
  List<Integer> feet() {
    return structure.walls().piers().stream()
        .flatMap(pier -> pier.legs().stream())
        .flatMap(this::feet)
        .distinct()
        .toList();
  }

  private Stream<Integer> feet(Pier.Leg leg) {
    Cut foot = leg.cuts().get(0);
    double z = foot.axis().member().from().z();
    int level = structure.building().levels().at(z).orElse(0);
    return level == 0
        ? Stream.empty()
        : foot.shells().stream()
            .filter(
                shell ->
                    structure.building().walls().stream()
                        .noneMatch(
                            wall ->
                                wall.level() == level
                                    && Stream.of(shell.cell().from(), shell.cell().to())
                                        .allMatch(
                                            end -> wall.distanceTo(end) <= Physics.TOLERANCE)))
            .flatMap(shell -> shell.joints().subArray(0, 2).stream().boxed());
  }

  /** With no wall under it in its own plane it is out of plane too. */
  List<Finding> findings() {
    List<Finding> found = new ArrayList<>();
    for (Pier pier : structure.walls().piers()) {
      for (Pier.Leg leg : pier.legs()) {
        DoubleSummaryStatistics stations =
            feet(leg)
                .mapToDouble(
                    joint -> structure.frame().joints().get(joint).plan().dot(leg.direction()))
                .summaryStatistics();
        if (stations.getCount() > 0) {
          boolean inPlane =
              structure.building().walls().stream()
                  .anyMatch(
                      wall ->
                          wall.level() == pier.level() - 1
                              && Stream.of(wall.from(), wall.to())
                                  .allMatch(
                                      end ->
                                          Math.abs(leg.direction().cross(end.minus(leg.from())))
                                              <= Physics.TOLERANCE));
          Stream.of(Kind.V4, Kind.H4)
              .limit(inPlane ? 1 : 2)
              .forEach(
                  kind ->
                      found.add(
                          new Finding(
                              kind,
                              structure.floors().get(pier.level() - 1),
                              Phrase.of("length of wall {} that stands on no wall, m", leg.name()),
                              stations.getMax() - stations.getMin(),
                              0)));
        }
      }
    }
    return found;
  }
}
