package id.kokoh.adapters.yaml;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.Concrete;
import id.kokoh.model.ListItem;
import id.kokoh.model.Loads;
import id.kokoh.model.Numbers;
import id.kokoh.model.Stair;
import id.kokoh.model.Xyz;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads {@code stairs}. */
record StairReader(Places places, Map<String, Concrete> concretes, IntensityReader intensities) {
  /** How far the stated riser may be from the rise over a whole number of them, mm. */
  private static final double ROUNDED = 5;

  ImmutableList<Stair> read(Value list) {
    return list.eachItem(Keys.STAIR, this::stairs);
  }

  /**
   * Like a leaning column's, its foot is measured from the floor below and its head from the
   * storey's own.
   */
  private Stream<Stair> stairs(Value entry, ListItem item) {
    Places.Spot from = places.spot(entry.need("from"));
    Places.Spot to = places.spot(entry.need("to"));
    entry.need("live");
    Loads loads = intensities.ofSlab(entry);
    double riser = entry.need("riser").number(Quantity.STEP);
    Concrete concrete = SectionReader.concrete(entry, concretes);
    checkArgument(concrete.isConcrete(), "a stair is of concrete");
    return Arrays.stream(places.levels(entry, false, List.of(from, to)))
        .mapToObj(
            level -> {
              Xyz foot = from.over(places.levels().elevation(level - 1));
              Xyz head = to.over(places.levels().elevation(level));
              double rise = 1000 * (head.z() - foot.z());
              int risers = (int) Math.round(rise / riser);
              checkArgument(
                  risers < 1 || Math.abs(rise / risers - riser) <= ROUNDED,
                  "it rises %s mm in storey %s, which is no whole number of risers",
                  Numbers.trimmed(rise, 0),
                  places.levels().name(level));
              return new Stair(
                  entry.get("name").text(),
                  Math.max(1, places.levels().reaching(head.z())),
                  foot,
                  head,
                  entry.need("width").number(Quantity.FOOTING_SIZE),
                  risers,
                  entry.need("tread").number(Quantity.STEP),
                  entry.need("thickness").number(Quantity.THICKNESS),
                  entry.get("lower-landing").number(Quantity.DISTANCE, 0),
                  concrete,
                  loads,
                  BarReader.ofSlab(entry, true),
                  item,
                  entry.origin());
            });
  }
}
