package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The engineer's seismic design decisions.
 *
 * @param redundancy ρ where it is stated
 * @param lateralForceMethod whether the equivalent lateral force is asked for as the design method
 * @param importance2002 the factor I of 2002 where it is stated
 * @param choices those that are on
 */
public record Seismic(
    Optional<RiskCategory> riskCategory,
    ImmutableList<Occupancy> occupancies,
    ByDirection<LateralSystem> system,
    ByDirection<OptionalDouble> redundancy,
    boolean lateralForceMethod,
    OptionalDouble importance2002,
    ImmutableList<Neighbour> neighbours,
    ImmutableSet<Choice> choices,
    Origin origin) {
  public Seismic {
    checkArgument(
        riskCategory.isPresent() || !occupancies.isEmpty(), "give risk-category or occupancy");
  }

  public boolean chooses(Choice choice) {
    return choices.contains(choice);
  }

  /**
   * A building or a property line beside this one.
   *
   * @param gap mm
   * @param displacement the neighbour's own design displacement, mm; 0 for a property line
   * @param height m up to which it stands beside this building
   */
  public record Neighbour(
      String name, Direction direction, double gap, double displacement, double height) {}
}
