package id.kokoh.study;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import id.kokoh.analysis.Solver;
import id.kokoh.check.Check;
import id.kokoh.check.Checklist;
import id.kokoh.check.Remarks;
import id.kokoh.check.Status;
import id.kokoh.check.Subject;
import id.kokoh.floor.FloorParts;
import id.kokoh.foundation.Foundations;
import id.kokoh.model.Building;
import id.kokoh.model.Footing;
import id.kokoh.model.Interruption;
import id.kokoh.model.Phrase;
import id.kokoh.model.Slab;
import id.kokoh.model.SlabBars;
import id.kokoh.model.Stair;
import id.kokoh.model.Ties;
import id.kokoh.sni2847.Component;
import id.kokoh.sni2847.MemberChecks;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The slabs, joists, stairs and footings of a building, each with its checks. */
public record Parts(ImmutableList<Checked> all, ImmutableList<Check> untreated) {
  /** One part with the model's bars. */
  public record Checked(Component part, Subject subject, ImmutableList<Check> checks) {
    public Status status() {
      return Status.worst(checks);
    }
  }

  static List<Component> components(MemberChecks members, Solver solver) {
    return Stream.concat(
            FloorParts.of(members, solver).components().stream(),
            Foundations.of(members, solver).components().stream())
        .toList();
  }

  static Parts of(MemberChecks members, Solver solver) {
    FloorParts floors = FloorParts.of(members, solver);
    Foundations foundations = Foundations.of(members, solver);
    return new Parts(
        Stream.concat(floors.components().stream(), foundations.components().stream())
            .toList()
            .parallelStream()
            .map(
                part -> {
                  Interruption.check();
                  Checklist list = part.check(part.bars());
                  return new Checked(
                      part,
                      list.subject(),
                      list.checks().stream().map(members::ifKnown).collect(toImmutableList()));
                })
            .collect(toImmutableList()),
        Stream.concat(floors.unchecked().stream(), foundations.unchecked().stream())
            .collect(toImmutableList()));
  }

  public Stream<Check> checks() {
    return Stream.concat(all.stream().flatMap(each -> each.checks.stream()), untreated.stream());
  }

  /** What the verdict leaves out because the model does. */
  public static Optional<Phrase> absent(Building building) {
    boolean stairs = building.loading().stairs().isEmpty() && building.levels().top() > 1;
    return building.footings().isEmpty()
        ? Optional.of(
            Phrase.of(
                stairs
                    ? "The model has no stairs and no footings, so they are outside the verdict."
                    : "The model has no footings, so they are outside the verdict."))
        : Optional.of(Phrase.of("The model has no stairs, so they are outside the verdict."))
            .filter(unused -> stairs);
  }

  /** Says what the checks had to assume. */
  static void remark(Building building, Remarks remarks) {
    absent(building).ifPresent(remarks::note);
    List<SlabBars> bars =
        Streams.concat(
                building.loading().slabs().stream().map(Slab::bars),
                building.loading().stairs().stream().map(Stair::bars),
                building.footings().stream().map(Footing::bars))
            .toList();
    if (bars.stream().flatMap(SlabBars::all).anyMatch(Ties::plain)) {
      remarks.warn(
          Phrase.of(
              "Some slabs have plain bars, which the standard does not allow. They count with at"
                  + " most 280 MPa."));
    }
    if (building.loading().slabs().stream().anyMatch(slab -> !slab.bars().isEmpty())) {
      remarks.note(
          Phrase.of(
              "A slab's bars are taken to lie wherever its moments need them, anchored, with those"
                  + " of the shorter span outermost. A slab that names no concrete has the weakest"
                  + " of its beams'."));
    }
    if (building.loading().slabs().stream().anyMatch(slab -> slab.action().fixedEdges())) {
      remarks.warn(
          Phrase.of(
              "Slabs with `edges: fixed` are taken as clamped, and their supports are not checked"
                  + " for that moment."));
    }
    if (!building.footings().isEmpty()) {
      remarks.note(
          Phrase.of(
              "Footings take the reactions of the supports as they are modelled, and their bars and"
                  + " the columns' end in hooks. The soil's last layer goes on without end, and its"
                  + " clay is normally consolidated."));
    }
    if (building.footings().stream().anyMatch(footing -> footing.piles().isPresent())) {
      remarks.note(
          Phrase.of(
              "A pile's stated capacities must cover its settlement, its own strength and its"
                  + " group."));
    }
  }
}
