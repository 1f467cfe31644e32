package id.kokoh.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.stream.Stream;

/**
 * All that the frame carries besides its own weight, and the user's own combinations of it. The
 * stairs' reactions are among the lines.
 */
public record Loading(
    ImmutableList<Slab> slabs,
    ImmutableList<LineLoad> lines,
    ImmutableList<PointLoad> points,
    ImmutableList<Partition> partitions,
    ImmutableList<Stair> stairs,
    ImmutableList<UserCase> userCases,
    ImmutableList<Combination> combinations,
    ImmutableList<SpectrumCase> spectra) {
  /** The cases of downward load: D and L always, and every other that something carries. */
  public ImmutableSet<String> gravityCases() {
    Stream<Loads> all =
        Stream.of(
                slabs.stream().map(Slab::imposed),
                lines.stream().map(LineLoad::loads),
                points.stream().map(PointLoad::loads))
            .flatMap(loads -> loads);
    return ImmutableSet.<String>builder()
        .add(Loads.DEAD, Loads.LIVE)
        .addAll(
            all.flatMap(
                    loads -> loads.byCase().keySet().stream().filter(name -> loads.of(name) != 0))
                .sorted()
                .iterator())
        .build();
  }
}
