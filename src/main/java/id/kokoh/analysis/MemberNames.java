package id.kokoh.analysis;

import id.kokoh.model.Grid;
import id.kokoh.model.Levels;
import id.kokoh.model.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Names pieces of members by where they are: {@code B/3@L2}, {@code A/1-B/1@L2}. */
final class MemberNames {
  private MemberNames() {}

  /** Pieces that would share a name are numbered in their order: {@code B/3@L2#1}. */
  static List<String> of(List<Member> pieces, Grid grid, Levels levels) {
    List<String> plain = pieces.stream().map(piece -> name(piece, grid, levels)).toList();
    Map<String, Integer> uses = new HashMap<>();
    plain.forEach(name -> uses.merge(name, 1, Integer::sum));
    Map<String, Integer> seen = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (String name : plain) {
      names.add(
          uses.getOrDefault(name, 1) == 1 ? name : name + "#" + seen.merge(name, 1, Integer::sum));
    }
    return names;
  }

  private static String name(Member piece, Grid grid, Levels levels) {
    String from = grid.name(piece.from().plan());
    String to = grid.name(piece.to().plan());
    String place = from.equals(to) ? from : from + "-" + to;
    return (piece.name().isEmpty() ? place : piece.name())
        + "@"
        + levels.name(levels.reaching(piece.to().z()));
  }
}
