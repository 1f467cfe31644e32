package id.kokoh.adapters.draft;

import com.google.common.collect.Streams;
import id.kokoh.adapters.yaml.ModelFile;
import id.kokoh.analysis.Structure;
import id.kokoh.model.AnalysisOptions;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Building;
import id.kokoh.model.Numbers;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.yaml.snakeyaml.nodes.MappingNode;

/** A draft that has been tidied and mended until it is a model that can be analysed. */
public final class Imported {
  private static final int MOST_REPAIRS = 12;
  private static final int MOST_PARTS = 100_000;

  /** Coordinates further from the origin than this are those of a map, m. */
  private static final double FAR = 500;

  /** Walls and slabs of more than this many shells get a coarser mesh. */
  private static final double MANY_SHELLS = 25_000;

  private final Draft draft;
  private final Map<String, Object> model;

  private Imported(Draft draft, Map<String, Object> model) {
    this.draft = draft;
    this.model = model;
  }

  /**
   * Tidies a draft.
   *
   * @throws BadInputException if it cannot be made to stand
   */
  public static Imported of(Draft draft) {
    tidy(draft);
    Repairs repairs = new Repairs(draft);
    List<WallRuns.Run> walls = WallRuns.of(draft);
    for (int round = 0; ; round++) {
      Map<String, Object> model = ModelTree.of(draft, walls);
      Building building = ModelFile.build(Trees.nodes(model, draft.file), draft.file, List.of());
      try {
        Structure.of(building);
        return new Imported(draft, model);
      } catch (BadInputException e) {
        Map<Integer, String> causes = new TreeMap<>();
        e.causes().forEach(problem -> causes.putIfAbsent(problem.origin().line(), problem.cause()));
        causes.remove(0);
        if (round == MOST_REPAIRS || !repairs.mend(causes, walls)) {
          throw e;
        }
        walls = walls.stream().filter(run -> !causes.containsKey(run.line())).toList();
      }
    }
  }

  private static void tidy(Draft draft) {
    if (draft.sticks.size() + draft.panes.size() + draft.decks.size() > MOST_PARTS) {
      throw new BadInputException(
          draft.origin(0), "it has more than " + MOST_PARTS + " members, walls and slabs");
    }
    draft
        .joints()
        .findFirst()
        .map(Xyz::plan)
        .filter(first -> first.length() > FAR)
        .ifPresent(
            first -> {
              Xy shift = new Xy(Math.rint(first.x()), Math.rint(first.y()));
              draft.move(at -> at.minus(shift), z -> z);
              draft.gridX.clear();
              draft.log.approximated(
                  "the plan is moved by "
                      + Numbers.trimmed(-shift.x(), 0)
                      + " and "
                      + Numbers.trimmed(-shift.y(), 0)
                      + " m, to lie near the origin",
                  0);
            });
    Storeys.settle(draft);
    PlanSnap.apply(draft);
    DeckStack.flatten(draft);
    Streams.concat(
            draft.decks.stream().filter(deck -> deck.load().lifts()).map(Draft.Deck::line),
            draft.strips.stream().filter(strip -> strip.load().lifts()).map(Draft.Strip::line),
            draft.spots.stream().filter(spot -> spot.load().lifts()).map(Draft.Spot::line))
        .forEach(line -> draft.log.skipped("upward-loads", "upward loads", line));
    double area =
        draft.decks.stream()
                .filter(deck -> "shell".equals(deck.keys().get("model")))
                .mapToDouble(deck -> deck.area().getArea())
                .sum()
            + draft.panes.stream()
                .mapToDouble(pane -> pane.from().distance(pane.to()) * (pane.high() - pane.low()))
                .sum();
    if (area > MANY_SHELLS * Math.pow(AnalysisOptions.USUAL.mesh(), 2)) {
      draft.analysis.put("mesh", Math.min(10, Numbers.rounded(Math.sqrt(area / MANY_SHELLS), 1)));
    }
  }

  /** The model's nodes, whose lines are those of the source. */
  public MappingNode nodes() {
    return Trees.nodes(model, draft.file);
  }

  /** The model file. */
  public String text() {
    return ModelText.of(draft, model);
  }

  /** What was read, approximated and left out, and what is still to be supplied. */
  public String summary() {
    return draft.log.text(ImportLog.Fate.values()) + "\n" + ModelText.toSupply(draft);
  }
}
