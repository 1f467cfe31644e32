package id.kokoh.study;

import com.google.common.collect.ImmutableMap;
import id.kokoh.check.Provision;
import id.kokoh.floor.JoistProvision;
import id.kokoh.floor.StairProvision;
import id.kokoh.foundation.FootingProvision;
import id.kokoh.sni1726.SeismicProvision;
import id.kokoh.sni2847.ConcreteProvision;
import id.kokoh.sni2847.SlabProvision;
import id.kokoh.sni2847.WallProvision;
import java.util.List;
import java.util.stream.Stream;

/** Every provision that Kokoh knows of, by the part of the standards to which it belongs. */
public final class Provisions {
  public static final ImmutableMap<String, List<Provision>> BY_PART =
      ImmutableMap.of(
          "SNI 1726",
          List.of(SeismicProvision.values()),
          "SNI 2847",
          List.of(ConcreteProvision.values()),
          "SNI 2847, walls",
          List.of(WallProvision.values()),
          "SNI 2847, slabs",
          List.of(SlabProvision.values()),
          "SNI 2847, joists",
          List.of(JoistProvision.values()),
          "SNI 2847, stairs",
          List.of(StairProvision.values()),
          "SNI 2847 and SNI 8460, footings",
          List.of(FootingProvision.values()));

  private Provisions() {}

  public static Stream<Provision> all() {
    return BY_PART.values().stream().flatMap(List::stream);
  }
}
