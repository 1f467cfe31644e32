package id.kokoh.adapters.ifc;

import com.google.common.collect.Streams;
import id.kokoh.adapters.draft.Draft;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads an IFC file into a draft: its analysis model where it has one, and otherwise its bodies.
 */
public final class Ifc {
  private Ifc() {}

  /**
   * Takes the file's text.
   *
   * @throws BadInputException if it is not whole
   */
  public static Draft read(Path path, String text) {
    StepFile file = new StepFile(path, text);
    Measures units = new Measures(file);
    Draft draft = new Draft(path);
    Parts parts = new Parts(draft, new Substances(file, units, draft));
    List<Draft.Level> storeys = new ArrayList<>();
    for (Entity storey : file.all("IFCBUILDINGSTOREY")) {
      draft.log.attempt(
          "storeys",
          storey.line(),
          () ->
              storeys.add(
                  new Draft.Level(
                      storey.line(),
                      storey.text(2),
                      storey.ref(5).isPresent()
                          ? Placement.of(storey, units).origin().z()
                          : units.length * storey.number(9))));
    }
    if (AnalysisModel.isIn(file)) {
      new AnalysisModel(file, units, parts).read();
      Floors.find(draft, storeys, false);
    } else {
      PhysicalModel bodies = new PhysicalModel(file, units, parts);
      bodies.read();
      Floors.find(draft, storeys, true);
      Floors.load(draft, bodies.partitions);
      Joining.apply(draft);
    }
    if (Streams.concat(
            draft.decks.stream().map(Draft.Deck::load),
            draft.strips.stream().map(Draft.Strip::load))
        .allMatch(load -> load.live() + load.roofLive() == 0)) {
      draft.log.skipped(
          "floor-loads",
          "finishes and live loads, which the file lacks; give them as `floor-loads`",
          0);
    }
    return draft;
  }
}
