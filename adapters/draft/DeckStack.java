package id.kokoh.adapters.draft;

import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * Makes overlapping slabs and loads into slabs side by side, since in a model a later slab replaces
 * an earlier one.
 */
final class DeckStack {
  /** Less than this is a sliver left by rounding, m². */
  private static final double SLIVER = 0.01;

  private DeckStack() {}

  static void flatten(Draft draft) {
    List<Draft.Deck> flat = new ArrayList<>();
    Map<Double, List<Draft.Deck>> byLevel = new TreeMap<>();
    draft.decks.stream()
        .sorted(Comparator.comparingDouble(deck -> -thickness(deck)))
        .forEach(
            deck ->
                draft.log.attempt(
                    "slabs",
                    deck.line(),
                    () ->
                        add(
                            draft,
                            deck,
                            byLevel.computeIfAbsent(deck.z(), unused -> new ArrayList<>()))));
    byLevel.values().stream()
        .flatMap(List::stream)
        .forEach(
            deck -> {
              for (Polygon piece : Plans.polygons(deck.area())) {
                if (piece.getArea() > SLIVER
                    && piece.getArea() > 2 * Physics.TOLERANCE * piece.getLength()) {
                  flat.add(deck.with(piece, deck.load()));
                } else {
                  draft.log.approximated("slivers of slab, left out", deck.line());
                }
              }
            });
    draft.decks.clear();
    // One with holes comes first, so that it does not replace what lies in them.
    flat.stream()
        .sorted(
            Comparator.comparingDouble(
                deck ->
                    ((Polygon) deck.area()).getNumInteriorRing() == 0
                        ? 0
                        : -Plans.filled(deck.area()).getArea()))
        .forEach(draft.decks::add);
  }

  private static double thickness(Draft.Deck deck) {
    return deck.keys().get("thickness") instanceof Number size ? size.doubleValue() : 0;
  }

  private static void add(Draft draft, Draft.Deck deck, List<Draft.Deck> level) {
    Geometry rest = deck.area();
    for (int i = level.size() - 1; i >= 0 && !rest.isEmpty(); i--) {
      Draft.Deck under = level.get(i);
      if (!under.area().getEnvelopeInternal().intersects(rest.getEnvelopeInternal())) {
        continue;
      }
      Geometry shared = Plans.intersection(under.area(), rest);
      if (shared.getArea() > SLIVER) {
        if (thickness(deck) > 0) {
          draft.log.approximated("slabs that overlap; the thinner is only load there", deck.line());
        }
        level.set(i, under.with(Plans.difference(under.area(), shared), under.load()));
        level.add(
            under.with(shared, under.load().plus(deck.load()).plus(draft.own(deck.ownWeight()))));
        rest = Plans.difference(rest, shared);
      }
    }
    level.add(deck.with(rest, deck.load()));
  }
}
