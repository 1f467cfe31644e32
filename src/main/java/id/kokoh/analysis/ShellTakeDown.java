package id.kokoh.analysis;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import id.kokoh.model.Loads;
import id.kokoh.model.Physics;
import id.kokoh.model.Xy;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Brings the load of meshed slabs, and of what stands on them, to their nodes. */
final class ShellTakeDown {
  private final Frame frame;
  private final GravityLoads result;
  private final ListMultimap<Integer, Facet> byLevel = ArrayListMultimap.create();

  ShellTakeDown(Frame frame, Predicate<Plate> carried, GravityLoads result) {
    this.frame = frame;
    this.result = result;
    IdentityHashMap<Plate, Loads> loads = new IdentityHashMap<>();
    for (Facet facet : frame.facets()) {
      if (carried.test(facet.plate())) {
        byLevel.put(facet.plate().slab().level(), facet);
        Loads pressure = loads.computeIfAbsent(facet.plate(), plate -> plate.slab().loads());
        facet
            .joints()
            .forEach(
                joint ->
                    result.addAtJoint(joint, facet.area() / facet.joints().length(), pressure));
      }
    }
  }

  /**
   * Shares a concentrated load among the corners of the triangle under it; false if there is none.
   */
  boolean addPoint(int level, Xy at, double size, Loads loads) {
    for (Facet facet : byLevel.get(level)) {
      for (int i = 2; i < facet.joints().length(); i++) {
        int[] corners = {facet.joints().get(0), facet.joints().get(i - 1), facet.joints().get(i)};
        double[] shares = new double[3];
        boolean inside = true;
        for (int k = 0; k < 3 && inside; k++) {
          Xy from = frame.joints().get(corners[(k + 1) % 3]).plan();
          Xy side = frame.joints().get(corners[(k + 2) % 3]).plan().minus(from);
          shares[k] = side.cross(at.minus(from));
          inside = shares[k] >= -Physics.TOLERANCE * side.length();
        }
        if (inside) {
          double sum = Arrays.stream(shares).sum();
          IntStream.range(0, 3)
              .forEach(k -> result.addAtJoint(corners[k], size * shares[k] / sum, loads));
          return true;
        }
      }
    }
    return false;
  }
}
