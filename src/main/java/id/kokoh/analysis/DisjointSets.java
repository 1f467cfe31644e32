package id.kokoh.analysis;

import com.google.common.primitives.ImmutableIntArray;
import java.util.stream.IntStream;

/** Numbers that are joined into groups; the greatest of a group stands for it. */
final class DisjointSets {
  private final int[] parent;

  DisjointSets(int size) {
    parent = IntStream.range(0, size).toArray();
  }

  void join(int first, int second) {
    int a = find(first);
    int b = find(second);
    parent[Math.min(a, b)] = Math.max(a, b);
  }

  void join(ImmutableIntArray all) {
    all.forEach(each -> join(each, all.get(0)));
  }

  int find(int number) {
    int root = number;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }
}
