package id.kokoh.floor;

import static java.util.Objects.requireNonNull;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Maps;
import id.kokoh.analysis.Structure;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A structure's panels with their moments, which need neither its analysis nor an edition. */
final class FloorPanels {
  private static final Cache<Structure, FloorPanels> KNOWN =
      CacheBuilder.newBuilder().weakKeys().maximumSize(4).build();

  final List<SlabPanel> all;
  private final Map<SlabPanel, PanelMoments> moments = new HashMap<>();
  private final Map<SlabPanel, Integer> kinds = new HashMap<>();

  private FloorPanels(Structure structure) {
    all = SlabPanel.of(structure);
    all.stream()
        .filter(SlabPanel::isPlate)
        .forEach(panel -> moments.put(panel, new PanelMoments(panel, this::moments)));
    Map<Object, Integer> numbers = new HashMap<>();
    Function<Object, Integer> number =
        key -> numbers.computeIfAbsent(key, unused -> numbers.size());
    Map<SlabPanel, Integer> own =
        Maps.toMap(
            all, panel -> number.apply(moments(panel).map(PanelMoments::likeness).orElse(panel)));
    all.forEach(
        panel ->
            kinds.put(
                panel,
                number.apply(
                    List.of(
                        requireNonNull(own.get(panel)),
                        panel.neighbours.stream()
                            .map(
                                side ->
                                    side.stream()
                                        .map(
                                            other ->
                                                List.of(
                                                    requireNonNull(own.get(other.getKey())),
                                                    other.getValue()))
                                        .toList())
                            .toList()))));
  }

  static FloorPanels of(Structure structure) {
    return KNOWN.asMap().computeIfAbsent(structure, FloorPanels::new);
  }

  /** Nothing for one that is no plate. */
  Optional<PanelMoments> moments(SlabPanel panel) {
    return Optional.ofNullable(moments.get(panel));
  }

  /** The same for like panels with like neighbours, which have the same moments. */
  int kind(SlabPanel panel) {
    return requireNonNull(kinds.get(panel));
  }

  /** Solves the plates that one panel of each kind will ask for. */
  void prepare() {
    Set<Integer> seen = new HashSet<>();
    all.stream()
        .filter(panel -> seen.add(kind(panel)))
        .flatMap(panel -> moments(panel).stream())
        .forEach(PanelMoments::prepare);
  }
}
