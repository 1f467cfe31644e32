package id.kokoh.adapters.yaml;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import id.kokoh.adapters.csv.ConeLogs;
import id.kokoh.foundation.ConeLayers;
import id.kokoh.model.ConeLog;
import id.kokoh.model.Items;
import id.kokoh.model.Keywords;
import id.kokoh.model.Numbers;
import id.kokoh.model.Phrase;
import id.kokoh.model.Soil;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Reads {@code soil}. */
record SoilReader(Inputs inputs, Consumer<Phrase> notes) {
  /** Takes the depth of the shallowest footing. */
  Soil read(Value soil, double shallowest) {
    soil.keys(Keys.SOIL);
    Soil.Method method =
        soil.get("bearing")
            .oneOf("method", Soil.Method.values(), Keywords::of)
            .orElse(Soil.Method.GENERAL);
    ImmutableList<Soil.Layer> layers;
    double explored = 0;
    if (soil.get("cone").present()) {
      soil.forbid("give either `cone` or `layers`", "layers");
      ConeLayers rules =
          new ConeLayers(
              soil.get("type").oneOf("type", ImmutableMap.of("clay", true, "sand", false)),
              soil.need("weight").number(Quantity.SOIL_WEIGHT),
              soil.get("cone-factor").number(Quantity.CONE_FACTOR, 14),
              soil.get("friction-by")
                  .oneOf("correlation", ConeLayers.Friction.values(), Keywords::of)
                  .orElse(ConeLayers.Friction.PECK));
      ConeLog log =
          soil.get("cone")
              .parse(name -> ConeLogs.read(inputs.named(soil.get("cone"))))
              .orElseThrow(IllegalArgumentException::new);
      checkArgument(
          log.readings().get(0).depth() - ConeLog.LONGEST_STEP <= shallowest,
          "the cone log begins at %s m, and tells nothing of the soil under a footing at %s m",
          Numbers.trimmed(log.readings().get(0).depth(), 2),
          Numbers.trimmed(shallowest, 2));
      layers = rules.of(log);
      explored = ConeLayers.explored(log);
      notes.accept(rules.correlations());
      if (method == Soil.Method.CONE && layers.stream().anyMatch(layer -> layer.cohesion() > 0)) {
        notes.accept(
            Phrase.of(
                "The direct cone formula is for sand. The layers of clay have Terzaghi's general"
                    + " shear."));
      }
    } else {
      soil.forbid("goes with `cone`", "type", "cone-factor", "friction-by");
      checkArgument(method != Soil.Method.CONE, "`bearing: cone` needs a `cone` log");
      layers = layers(soil.get("layers"));
      if (layers.isEmpty()) {
        layers =
            ImmutableList.of(
                new Soil.Layer(
                    0,
                    0,
                    soil.need("weight").number(Quantity.SOIL_WEIGHT),
                    0,
                    0,
                    OptionalDouble.empty(),
                    OptionalDouble.empty(),
                    0,
                    OptionalDouble.empty(),
                    OptionalDouble.empty()));
      } else {
        soil.forbid("each layer has its own", "weight");
        explored = Items.last(layers).bottom();
      }
    }
    if (!soil.get("water-table").present()) {
      notes.accept(Phrase.of("The soil has no `water-table`, and is taken as dry."));
    }
    return new Soil(
        layers,
        explored,
        soil.get("water-table").number(Quantity.DISTANCE, Double.POSITIVE_INFINITY),
        method,
        soil.get("safety").number(Quantity.SAFETY, 3),
        soil.get("allowable").optional(Quantity.SOIL_PRESSURE),
        soil.get("subgrade").optional(Quantity.SUBGRADE),
        soil.get("friction").optional(Quantity.SHARE),
        soil.get("settlement").number(Quantity.SETTLEMENT, 50),
        soil.get("distortion").number(Quantity.DISTORTION, 0.0025));
  }

  private static ImmutableList<Soil.Layer> layers(Value list) {
    ImmutableList.Builder<Soil.Layer> layers = ImmutableList.builder();
    double top = 0;
    for (Value entry : list.items()) {
      double bottom = top + entry.keys(Keys.SOIL_LAYER).need("thickness").number(Quantity.LAYER);
      if (!entry.get("cohesion").present() && !entry.get("phi").present()) {
        entry.problem("has no strength; give cohesion or phi");
      }
      double friction = entry.get("phi").number(Quantity.FRICTION_ANGLE, 0);
      layers.add(
          new Soil.Layer(
              top,
              bottom,
              entry.need("weight").number(Quantity.SOIL_WEIGHT),
              entry.get("cohesion").number(Quantity.COHESION, 0),
              friction,
              OptionalDouble.empty(),
              entry.get("modulus").optional(Quantity.SOIL_MODULUS),
              (entry.get("modulus").present() ? entry.need("poisson") : entry.get("poisson"))
                  .number(Quantity.SOIL_POISSON, 0),
              entry.get("cc").optional(Quantity.INDEX).stream()
                  .map(cc -> cc == 0 ? 0 : cc / (1 + entry.need("e0").number(Quantity.INDEX)))
                  .findAny(),
              OptionalDouble.empty()));
      top = bottom;
    }
    return layers.build();
  }
}
