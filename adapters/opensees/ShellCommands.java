package id.kokoh.adapters.opensees;

import static java.util.Objects.requireNonNull;

import id.kokoh.analysis.Shell;
import id.kokoh.analysis.Structure;
import id.kokoh.model.Building;
import id.kokoh.model.Wall;
import id.kokoh.model.WallSection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The Tcl for walls: each section once, and then the shells. */
final class ShellCommands {
  private ShellCommands() {}

  static String of(Structure structure, Tags tags) {
    Tcl tcl = new Tcl();
    Building building = structure.building();
    Map<List<Object>, Integer> sections = new HashMap<>();
    for (Shell shell : structure.frame().shells()) {
      Wall wall = shell.cell().wall();
      WallSection section = wall.section();
      double factor = wall.stiffness().orElse(building.analysis().wallStiffness());
      List<Object> key = List.of(section, factor);
      if (sections.putIfAbsent(key, sections.size() + 1) == null) {
        tcl.labelled(
            section.name(),
            "section ElasticMembranePlateSection",
            sections.size(),
            1000 * section.concrete().modulus() * factor,
            section.concrete().poisson(),
            section.thickness() / 1000,
            0);
      }
      tcl.labelled(
          "wall "
              + building.grid().name(wall.from())
              + "-"
              + building.grid().name(wall.to())
              + "@"
              + building.levels().name(wall.level()),
          "element ASDShellQ4",
          tags.shell(shell.index()),
          NodeCommands.words(shell.joints().stream().map(tags::joint)),
          requireNonNull(sections.get(key)));
    }
    return tcl.toString();
  }
}
