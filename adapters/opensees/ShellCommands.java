package id.kokoh.adapters.opensees;

import static java.util.stream.Collectors.joining;

import id.kokoh.analysis.Facet;
import id.kokoh.analysis.Shell;
import id.kokoh.analysis.Structure;
import id.kokoh.model.Building;
import id.kokoh.model.Concrete;
import id.kokoh.model.ShellStiffness;
import id.kokoh.model.Slab;
import id.kokoh.model.Wall;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The Tcl for walls and meshed slabs: each section once, and the shells. */
final class ShellCommands {
  /** What is left of a membrane's bending stiffness, so that its nodes are held. */
  private static final double MEMBRANE = 1e-4;

  private final Tcl tcl = new Tcl();
  private final Map<List<Double>, Integer> sections = new HashMap<>();

  private ShellCommands() {}

  static String of(Structure structure, Tags tags) {
    ShellCommands commands = new ShellCommands();
    Building building = structure.building();
    for (Shell shell : structure.frame().shells()) {
      Wall wall = shell.cell().wall();
      double plane = wall.stiffness().plane().orElse(building.analysis().wallStiffness());
      commands.shell(
          "wall "
              + building.grid().name(wall.from())
              + "-"
              + building.grid().name(wall.to())
              + "@"
              + building.levels().name(wall.level()),
          tags.shell(shell.index()),
          shell.joints().stream().map(tags::joint),
          commands.section(
              wall.section().name(),
              wall.section().concrete(),
              wall.section().thickness(),
              plane,
              wall.stiffness().bending().orElse(plane)));
    }
    for (Facet facet : structure.frame().facets()) {
      Slab slab = facet.plate().slab();
      ShellStiffness own = slab.action().stiffness();
      commands.shell(
          "slab " + building.levels().name(slab.level()),
          tags.facet(facet),
          facet.joints().stream().map(tags::joint),
          commands.section(
              "slab",
              slab.concrete().orElseThrow(),
              slab.thickness(),
              own.plane().orElse(1),
              facet.bends()
                  ? own.bending().orElse(building.analysis().slabStiffness())
                  : MEMBRANE));
    }
    return commands.tcl.toString();
  }

  private int section(
      String name, Concrete concrete, double thickness, double plane, double bending) {
    List<Double> values =
        List.of(
            1000 * concrete.modulus() * plane,
            concrete.poisson(),
            thickness / 1000,
            0.0,
            bending / plane);
    return sections.computeIfAbsent(
        values,
        unused -> {
          tcl.labelled(
              name,
              "section ElasticMembranePlateSection",
              sections.size() + 1,
              values.stream().map(Tcl::number).collect(joining(" ")));
          return sections.size() + 1;
        });
  }

  private void shell(String label, int tag, IntStream nodes, int section) {
    int[] corners = nodes.toArray();
    tcl.labelled(
        label,
        corners.length == 3 ? "element ASDShellT3" : "element ASDShellQ4",
        tag,
        NodeCommands.words(Arrays.stream(corners)),
        section);
  }
}
