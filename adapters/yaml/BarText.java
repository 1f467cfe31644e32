package id.kokoh.adapters.yaml;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import id.kokoh.design.Design;
import id.kokoh.model.Bars;
import id.kokoh.model.ByDirection;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Ties;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Bars as the keys of a model file. */
final class BarText {
  private BarText() {}

  static String of(Reinforcement bars) {
    if (bars instanceof Reinforcement.OfBeam beam) {
      return "support: " + zone(beam.support()) + ", midspan: " + zone(beam.midspan());
    }
    Reinforcement.OfColumn column = (Reinforcement.OfColumn) bars;
    String layout =
        column.bars() instanceof Reinforcement.ByFace faces
            ? "{along-b: "
                + faces.alongB().notation()
                + ", along-h: "
                + faces.alongH().notation()
                + "}"
            : ((Reinforcement.Spread) column.bars()).bars().notation();
    return "bars: "
        + layout
        + ", hoops: {end: "
        + ties(column.end())
        + ", middle: "
        + ties(column.middle())
        + "}";
  }

  private static String ties(Optional<Ties> ties) {
    return ties.orElseThrow().notation();
  }

  private static String zone(Reinforcement.Zone zone) {
    return map(
        ImmutableMap.of(
            "top",
            Bars.notation(zone.top()),
            "bottom",
            Bars.notation(zone.bottom()),
            "side",
            zone.side().map(side -> side.notation()).orElse(""),
            "stirrups",
            zone.stirrups().map(Ties::notation).orElse("")));
  }

  static List<String> of(Design.Part part) {
    Function<ByDirection<Optional<Ties>>, String> face =
        layers ->
            layers.x().equals(layers.y())
                ? layers.x().map(Ties::asLayer).orElse("")
                : map(
                    ImmutableMap.of(
                        part.form().isLong() ? "along" : "x",
                        layers.x().map(Ties::asLayer).orElse(""),
                        part.form().isLong() ? "across" : "y",
                        layers.y().map(Ties::asLayer).orElse("")));
    return Stream.concat(
            Stream.of(
                "bars: "
                    + map(
                        ImmutableMap.of(
                            "top",
                            face.apply(part.bars().top()),
                            "bottom",
                            face.apply(part.bars().bottom())))),
            part.bars().rib().map(rib -> "rib-bars: {" + of(rib) + "}").stream())
        .toList();
  }

  /** Without the keys that have no value. */
  private static String map(Map<String, String> keys) {
    return keys.entrySet().stream()
        .filter(key -> !key.getValue().isEmpty())
        .map(key -> key.getKey() + ": " + key.getValue())
        .collect(joining(", ", "{", "}"));
  }
}
