package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.Optional;

/**
 * A building, immutable. Programs get one from {@code Kokoh.read} and hand it to the other verbs;
 * of its parts, only {@link #name} is supported API.
 *
 * @param analysisByEdition the options of editions that have their own
 * @param notes how values in its file were read, where that is worth knowing
 * @param skipped what an import left out, by its id; `accepted` where the user has taken it on
 * @param inputs its file, and each that it names
 */
public record Building(
    String name,
    Origin origin,
    Grid grid,
    Levels levels,
    ImmutableList<Member> members,
    ImmutableList<Wall> walls,
    ImmutableList<ScheduleRow> schedule,
    ImmutableList<Support> supports,
    ImmutableList<RigidZone> rigidZones,
    Optional<Soil> soil,
    ImmutableList<Footing> footings,
    Loading loading,
    Optional<Steel> steel,
    AnalysisOptions analysis,
    ImmutableMap<Edition, AnalysisOptions> analysisByEdition,
    Optional<Site> site,
    Optional<Seismic> seismic,
    ImmutableList<Phrase> notes,
    ImmutableMap<String, String> skipped,
    ImmutableList<InputFile> inputs) {
  public Building {
    checkArgument(!members.isEmpty() || !walls.isEmpty(), "a building needs columns or walls");
  }

  /** This building as it is analysed for an edition. */
  public Building under(Edition edition) {
    AnalysisOptions own = analysisByEdition.get(edition);
    return own == null
        ? this
        : new Building(
            name,
            origin,
            grid,
            levels,
            members,
            walls,
            schedule,
            supports,
            rigidZones,
            soil,
            footings,
            loading,
            steel,
            own,
            ImmutableMap.of(),
            site,
            seismic,
            notes,
            skipped,
            inputs);
  }
}
