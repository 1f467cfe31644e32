package id.kokoh.analysis;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.Levels;
import id.kokoh.model.Member;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Where a slab rests on a column with no stiff beams in both directions to carry it.
 *
 * @param cut gives what the floor hands to the columns there, in the axes of the column under it
 * @param beamless whether no beam at all meets it
 */
public record SlabHead(Element column, Plate plate, Cut cut, boolean beamless) {

  /** The cuts' indexes begin at one that is given. */
  static ImmutableList<SlabHead> of(
      Frame frame, List<Plate> plates, Levels levels, Set<Integer> posts, int firstIndex) {
    List<SlabHead> heads = new ArrayList<>();
    Map<Integer, Span> spans = new HashMap<>();
    if (!frame.facets().isEmpty()) {
      frame.spans().forEach(span -> span.elements().forEach(e -> spans.put(e.index(), span)));
    }
    for (int level = 1; level <= levels.top(); level++) {
      int at = level;
      Map<Integer, Plate> carried = new TreeMap<>();
      for (int joint : frame.jointsAt(level)) {
        if (frame.hasColumnBelow(joint) && (posts.contains(joint) || frame.isOnShellSlab(joint))) {
          plates.stream()
              .filter(
                  plate ->
                      plate.slab().level() == at && plate.holds(frame.joints().get(joint).plan()))
              .min(Comparator.comparingDouble(plate -> plate.slab().thickness()))
              .filter(
                  plate ->
                      posts.contains(joint) || !runBothWays(stiffBeams(frame, spans, joint, plate)))
              .ifPresent(plate -> carried.put(joint, plate));
        }
      }
      if (carried.entrySet().stream()
          .anyMatch(
              each ->
                  posts.contains(each.getKey())
                      || stiffBeams(frame, spans, each.getKey(), each.getValue()).isEmpty())) {
        carried.forEach(
            (joint, plate) -> heads.add(head(frame, joint, plate, firstIndex + heads.size())));
      }
    }
    return ImmutableList.copyOf(heads);
  }

  private static List<Element> beams(Frame frame, int joint) {
    return frame.at(joint).stream().filter(e -> e.kind() != MemberKind.COLUMN).toList();
  }

  /** 8.10.8: walls, and beams on two supports with αf l2/l1 of 1 or more, without their flanges. */
  private static List<Element> stiffBeams(
      Frame frame, Map<Integer, Span> spans, int joint, Plate plate) {
    return beams(frame, joint).stream()
        .filter(
            beam -> {
              Span span = spans.get(beam.index());
              return span == null
                  || (IntStream.of(span.first().start(), span.last().end())
                          .allMatch(end -> frame.isPropped(end) || frame.at(end).size() > 1)
                      && isStiff(
                          beam,
                          span.elements().stream().mapToDouble(Element::length).sum(),
                          plate));
            })
        .toList();
  }

  static boolean isStiff(Element beam, double span, Plate plate) {
    return beam.section().shape().properties().yy()
        >= 1000 * span * Math.pow(plate.slab().thickness(), 3) / 12;
  }

  private static boolean runBothWays(List<Element> beams) {
    return beams.stream()
        .anyMatch(beam -> beam.axes().one().cross(beams.get(0).axes().one()).length() > 0.5);
  }

  private static SlabHead head(Frame frame, int joint, Plate plate, int index) {
    Element column = frame.columnBelow(joint).orElseThrow();
    Xyz at = frame.joints().get(joint);
    Axes axes = Axes.of(at, at.plus(Xyz.UP), column.member().angle());
    Member line =
        column.member().between(Member.End.fixedAt(at), Member.End.fixedAt(at.plus(Xyz.UP)));
    Element axis =
        new Element(
            index,
            column.name(),
            line,
            column.level(),
            column.storey(),
            -1,
            -1,
            1,
            axes,
            0,
            0,
            column.rigidity(),
            ImmutableList.of());
    List<Element> columns =
        frame.at(joint).stream().filter(e -> e.kind() == MemberKind.COLUMN).toList();
    return new SlabHead(
        column,
        plate,
        new Cut(axis, false, List.of(), columns, Set.of(joint)),
        beams(frame, joint).isEmpty());
  }
}
