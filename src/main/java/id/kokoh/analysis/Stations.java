package id.kokoh.analysis;

import id.kokoh.model.MemberKind;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The sections of an element at which its forces are reported. */
public final class Stations {
  /** The step to either side of a concentrated load, where the shear jumps, m. */
  private static final double BESIDE = 1e-6;

  private Stations() {}

  /** Joint centres, faces, equal parts of the clear length, and both sides of each point load. */
  public static double[] of(Structure structure, Element element) {
    int parts = element.kind() == MemberKind.BEAM ? 4 : 2;
    double clear = element.length() - element.startFace() - element.endFace();
    double[] loaded =
        structure.loads().pointStations(element).map(Stations::rounded).distinct().toArray();
    DoubleStream regular =
        DoubleStream.concat(
                DoubleStream.of(0, element.length()),
                IntStream.rangeClosed(0, parts)
                    .mapToDouble(i -> element.startFace() + clear * i / parts))
            .map(Stations::rounded)
            .filter(x -> Arrays.stream(loaded).noneMatch(at -> Math.abs(at - x) <= BESIDE));
    return DoubleStream.concat(
            regular, Arrays.stream(loaded).flatMap(at -> DoubleStream.of(at - BESIDE, at + BESIDE)))
        .distinct()
        .sorted()
        .toArray();
  }

  private static double rounded(double station) {
    return Math.rint(station * 1e8) / 1e8;
  }
}
