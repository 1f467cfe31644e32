package id.kokoh.analysis;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableIntArray;
import id.kokoh.model.Items;
import id.kokoh.model.MemberKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the shells of a slab hand straight to a support, past the beams that really carry it there
 * (8.10.8). The coarser the mesh, the more that is.
 */
public final class CornerLoads {
  private final Solution solution;
  private final Map<Integer, Plate> plateAt = new HashMap<>();
  private final ListMultimap<Integer, Facet> atJoint = ArrayListMultimap.create();

  public CornerLoads(Solution solution) {
    this.solution = solution;
    Frame frame = solution.structure().frame();
    frame.facets().stream()
        .filter(Facet::bends)
        .forEach(facet -> facet.joints().forEach(joint -> plateAt.put(joint, facet.plate())));
    Set<Integer> punched =
        solution.structure().slabHeads().stream()
            .map(head -> head.column().end())
            .collect(Collectors.toSet());
    frame.facets().stream()
        .filter(Facet::bends)
        .forEach(
            facet ->
                facet.joints().stream()
                    .filter(
                        joint ->
                            joint < frame.memberJoints()
                                && frame.hasColumnBelow(joint)
                                && !frame.isOnWall(joint)
                                && !punched.contains(joint))
                    .forEach(joint -> atJoint.put(joint, facet)));
  }

  public boolean reach(int joint) {
    return atJoint.containsKey(joint);
  }

  /**
   * The share of a beam that ends at a joint, downwards, kN. Beams share it by the shells that lie
   * beside them.
   */
  public double onBeam(String loadCase, Element beam, int joint) {
    List<Facet> facets = atJoint.get(joint);
    ToLongFunction<Element> beside =
        each -> {
          ImmutableIntArray joints = each.joints();
          int next = joints.get(each.start() == joint ? 1 : joints.length() - 2);
          return facets.stream().filter(facet -> facet.joints().contains(next)).count();
        };
    long own = beside.applyAsLong(beam);
    if (own == 0) {
      return 0;
    }
    double down =
        facets.stream()
                .mapToDouble(
                    facet ->
                        facet.plate().slab().loads().of(loadCase)
                            * facet.area()
                            / facet.joints().length())
                .sum()
            - solution.response(loadCase).upFromShells(joint);
    return Math.max(0, down)
        * own
        / solution.structure().frame().at(joint).stream()
            .filter(e -> e.kind() == MemberKind.BEAM)
            .mapToLong(beside)
            .sum();
  }

  /**
   * Whether a span lies under a shell slab, and is stiff enough to be given its tributary shear.
   */
  public boolean carriesShell(List<Element> span, double length) {
    return !plateAt.isEmpty()
        && span.stream()
            .anyMatch(
                beam ->
                    beam.nodes().stream()
                        .flatMap(node -> Stream.ofNullable(plateAt.get(node.joint())))
                        .anyMatch(plate -> SlabHead.isStiff(beam, length, plate)));
  }

  /**
   * V2 at a distance along a span, from the tributary loads on its own length and its analysed end
   * moments.
   */
  public double tributaryShear(String loadCase, List<Element> span, double length, double along) {
    Response response = solution.response(loadCase);
    Element last = Items.last(span);
    double shear =
        (response.forces(span.get(0), 0).m3() - response.forces(last, last.length()).m3()) / length;
    double start = 0;
    for (Element element : span) {
      SpanForces loads = solution.structure().tributary().in(loadCase).get(element.index());
      double aboutEnd =
          loads.force(1, element.length())
              + loads.force(0, element.length()) * (length - start - element.length());
      shear +=
          element.axes().two().z()
              * (loads.force(0, Doubles.constrainToRange(along - start, 0, element.length()))
                  - aboutEnd / length);
      start += element.length();
    }
    return shear;
  }
}
