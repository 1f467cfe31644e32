package id.kokoh.adapters.ifc;

import static com.google.common.base.Preconditions.checkArgument;

import id.kokoh.adapters.draft.Draft;
import id.kokoh.adapters.draft.Gravity;
import id.kokoh.model.Xyz;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads the loads of the structural analysis view. */
final class Actions {
  private final StepFile file;
  private final Measures units;
  private final Draft draft;
  private final Set<Long> applied = new HashSet<>();

  Actions(StepFile file, Measures units, Draft draft) {
    this.file = file;
    this.units = units;
    this.draft = draft;
  }

  /** Once every member has taken its own. */
  void logTheRest() {
    file
        .all(
            "IFCSTRUCTURALLINEARACTION",
            "IFCSTRUCTURALCURVEACTION",
            "IFCSTRUCTURALPLANARACTION",
            "IFCSTRUCTURALSURFACEACTION",
            "IFCSTRUCTURALLINEARACTIONVARYING",
            "IFCSTRUCTURALPLANARACTIONVARYING")
        .stream()
        .filter(action -> !applied.contains(action.id()))
        .forEach(
            action ->
                draft.log.skipped(
                    "actions",
                    "actions that are not uniform over a whole member or slab",
                    action.line()));
    file.all("IFCSTRUCTURALLOADCASE", "IFCSTRUCTURALLOADGROUP").stream()
        .filter(
            group ->
                !group.text(5).startsWith("LOAD_COMBINATION")
                    && group.optional(8).orElse(1) != 1
                    && group.optional(8).orElse(1) != 0)
        .forEach(group -> draft.log.skipped("case-factors", "factors on load cases", group.line()));
  }

  /** The uniform actions on the whole of a member. */
  Gravity on(Entity member, double unit) {
    return file.naming(member, "IFCRELCONNECTSSTRUCTURALACTIVITY", 4).stream()
        .map(link -> link.need(5))
        .filter(
            action ->
                action.ref(6).isEmpty()
                    && action
                        .need(7)
                        .is("IFCSTRUCTURALLOADLINEARFORCE", "IFCSTRUCTURALLOADPLANARFORCE")
                    && applied.add(action.id()))
        .map(action -> gravity(action, unit))
        .reduce(Gravity.NONE, Gravity::plus);
  }

  void addPointLoad(Entity action, Function<Entity, Xyz> vertex) {
    checkArgument(action.need(7).is("IFCSTRUCTURALLOADSINGLEFORCE"), "it is no force");
    Entity where =
        file.naming(action, "IFCRELCONNECTSSTRUCTURALACTIVITY", 5).stream()
            .map(link -> link.need(4))
            .filter(on -> on.is("IFCSTRUCTURALPOINTCONNECTION"))
            .findFirst()
            .orElse(action);
    draft.spots.add(
        new Draft.Spot(action.line(), vertex.apply(where), gravity(action, units.force)));
  }

  private Gravity gravity(Entity action, double unit) {
    Entity load = action.need(7);
    String source = source(action);
    if (!action.text(8).equals("GLOBAL_COORDS")
        || IntStream.of(1, 2, 4, 5, 6).anyMatch(i -> load.optional(i).orElse(0) != 0)) {
      draft.log.skipped(
          "sideways-loads",
          "loads that are sideways, moments, or in a member's own axes",
          action.line());
    }
    double down = action.text(8).equals("GLOBAL_COORDS") ? -unit * load.optional(3).orElse(0) : 0;
    draft.log.read("loads", action.line());
    return switch (source) {
      case "DEAD_LOAD_G", "COMPLETION_G1" -> Gravity.dead(down);
      case "LIVE_LOAD_Q" -> new Gravity(0, down, 0, 0);
      case "SNOW_S", "RAIN" -> new Gravity(0, 0, down, 0);
      default -> {
        draft.log.skipped(
            "load-kinds",
            "the kind of loads that are neither dead nor live; they are taken as dead",
            action.line());
        yield Gravity.dead(down);
      }
    };
  }

  /** Of the nearest group that says. */
  private String source(Entity action) {
    Optional<Entity> group = Optional.of(action);
    for (int depth = 0; depth < 4 && group.isPresent(); depth++) {
      group =
          file.naming(group.get(), "IFCRELASSIGNSTOGROUP", 4).stream()
              .map(link -> link.need(6))
              .filter(each -> each.type().startsWith("IFCSTRUCTURALLOAD"))
              .findFirst();
      Optional<String> source =
          group
              .map(each -> each.text(7))
              .filter(word -> !word.isEmpty() && !word.endsWith("DEFINED"));
      if (source.isPresent()) {
        return source.get();
      }
    }
    return "";
  }
}
