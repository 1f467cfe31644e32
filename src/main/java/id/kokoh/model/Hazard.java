package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * What is known of the hazard under one edition, in g and s: the mapped Ss and S1, the design
 * values SDS and SD1, a design spectrum as (T, Sa) points, or the zone of 2002.
 */
public record Hazard(
    OptionalDouble ss,
    OptionalDouble s1,
    OptionalDouble sds,
    OptionalDouble sd1,
    OptionalDouble tl,
    ImmutableList<Xy> spectrum,
    OptionalInt zone,
    Origin origin) {
  public Hazard {
    checkArgument(sds.isPresent() == sd1.isPresent(), "sds and sd1 must be given together");
    checkArgument(
        zone.isPresent()
            || sds.isPresent()
            || !spectrum.isEmpty()
            || (ss.isPresent() && s1.isPresent()),
        "give ss and s1, or sds and sd1, or a spectrum");
    checkArgument(zone.stream().allMatch(z -> z >= 1 && z <= 6), "the zones are 1 to 6");
    checkArgument(
        Stream.of(ss, s1, sds, sd1, tl)
            .flatMapToDouble(OptionalDouble::stream)
            .allMatch(v -> v > 0 && Double.isFinite(v)),
        "hazard values must be positive");
    for (int i = 1; i < spectrum.size(); i++) {
      checkArgument(
          spectrum.get(i).x() > spectrum.get(i - 1).x(),
          "the periods of a spectrum must rise, but point %s does not",
          i + 1);
    }
  }

  public boolean isMapped() {
    return ss.isPresent() && s1.isPresent();
  }
}
