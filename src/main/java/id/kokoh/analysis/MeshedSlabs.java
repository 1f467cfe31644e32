package id.kokoh.analysis;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableIntArray;
import id.kokoh.model.AreaProperties;
import id.kokoh.model.Building;
import id.kokoh.model.Levels;
import id.kokoh.model.Physics;
import id.kokoh.model.Problems;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Adds the slabs' shells to a frame: their joints, and the nodes that they put on its beams. */
final class MeshedSlabs {
  private static final int MOST_FACETS = 60_000;

  /** The share of a slab's area that joining its points to the frame's may gain or lose. */
  private static final double AREA_ERROR = 0.02;

  final List<Facet> facets = new ArrayList<>();
  final List<Element> elements;
  private final Joints joints;
  private int offset;
  private int slot;

  /** The shells' forces follow those of so many shells of walls. */
  MeshedSlabs(
      Building building,
      List<Plate> plates,
      List<Element> whole,
      Joints joints,
      int wallShells,
      Problems problems) {
    this.joints = joints;
    elements = new ArrayList<>(whole);
    slot = whole.size();
    offset = Shell.FORCES * wallShells;
    Levels levels = building.levels();
    List<Xyz> known = joints.all();
    plates.stream()
        .filter(plate -> SlabMesh.isMeshed(plate.slab(), levels))
        .collect(
            Collectors.groupingBy(plate -> plate.slab().level(), TreeMap::new, Collectors.toList()))
        .forEach(
            (level, meshed) -> {
              meshed.stream()
                  .map(Plate::slab)
                  .filter(slab -> slab.concrete().isEmpty())
                  .forEach(
                      slab ->
                          problems.add(
                              slab.origin(),
                              "this slab has stiffness in the analysis, so it must name its"
                                  + " `concrete`"));
              if (facets.size() > MOST_FACETS) {
                problems.add(
                    building.origin(),
                    "the slabs need more than "
                        + MOST_FACETS
                        + " shells; set a larger `analysis.mesh`");
                return;
              }
              double z = levels.elevation(level);
              List<Element> beams =
                  whole.stream().filter(e -> e.isHorizontal() && e.member().to().z() == z).toList();
              int before = problems.count();
              SlabMesh mesh =
                  new SlabMesh(
                      meshed,
                      known.stream().filter(at -> at.z() == z).map(Xyz::plan).toList(),
                      beams,
                      building.analysis(),
                      problems);
              if (problems.count() == before) {
                meshed.forEach(plate -> addFacets(plate, mesh, z, problems));
                beams.forEach(beam -> addNodes(beam, mesh, z));
              }
            });
  }

  private void addFacets(Plate plate, SlabMesh mesh, double z, Problems problems) {
    List<List<Xy>> cells =
        mesh.cells().stream()
            .filter(cell -> cell.plate().equals(plate))
            .map(SlabMesh.Cell::corners)
            .toList();
    double area = cells.stream().mapToDouble(corners -> AreaProperties.of(corners).area()).sum();
    double real = plate.area().getArea();
    if (area == 0
        || Math.abs(area - real)
            > AREA_ERROR * real + Physics.TOLERANCE * plate.area().getLength()) {
      problems.add(
          plate.slab().origin(),
          "this slab cannot be meshed: what is left of it, beside later slabs, is a sliver, or its"
              + " edges all but meet others");
      return;
    }
    for (List<Xy> corners : cells) {
      facets.add(
          new Facet(
              facets.size(),
              offset,
              plate,
              ImmutableIntArray.copyOf(corners.stream().mapToInt(at -> joints.add(at.at(z)))),
              AreaProperties.of(corners).area() * real / area));
      offset += 6 * corners.size();
    }
  }

  /** Only where a shell has its corner. */
  private void addNodes(Element beam, SlabMesh mesh, double z) {
    ToDoubleFunction<Integer> station =
        joint -> joints.get(joint).minus(beam.member().from()).dot(beam.axes().one());
    List<Integer> inner =
        mesh.pointsOn(beam)
            .flatMap(at -> joints.find(at.at(z)).stream().boxed())
            .filter(joint -> joint != beam.start() && joint != beam.end())
            .filter(
                joint ->
                    Math.min(
                            station.applyAsDouble(joint),
                            beam.length() - station.applyAsDouble(joint))
                        > Physics.TOLERANCE)
            .distinct()
            .sorted(Comparator.comparingDouble(station))
            .toList();
    ImmutableList.Builder<Element.Node> nodes = ImmutableList.builder();
    for (int joint : inner) {
      joints.move(joint, beam.pointAt(station.applyAsDouble(joint)));
      nodes.add(new Element.Node(joint, station.applyAsDouble(joint), slot++));
    }
    elements.set(beam.index(), beam.with(nodes.build()));
  }
}
