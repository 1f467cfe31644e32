package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSet;
import java.util.OptionalDouble;

/**
 * Bars for the members of a section on some storeys, or for one member. They replace the section's
 * own, and a later row replaces an earlier one.
 *
 * @param section empty in a row that names a member
 * @param member its name, with or without {@code @storey}; or empty
 * @param cover mm, where it differs from the section's
 */
public record ScheduleRow(
    String section,
    String member,
    ImmutableSet<Integer> levels,
    OptionalDouble cover,
    Reinforcement bars,
    Origin origin) {
  public ScheduleRow {
    checkArgument(!section.isEmpty() || !member.isEmpty(), "give a section or a member");
  }

  public MemberKind kind() {
    return bars instanceof Reinforcement.OfBeam ? MemberKind.BEAM : MemberKind.COLUMN;
  }
}
