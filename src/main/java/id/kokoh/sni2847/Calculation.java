package id.kokoh.sni2847;

import id.kokoh.analysis.Element;
import id.kokoh.check.Check;
import id.kokoh.check.Status;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What one member's checks found, and the forces that they saw.
 *
 * @param checks a column's include those of the joint at its head
 * @param supportBars for each station of a beam, whether the support's bars count there
 * @param demands of a column with bars: the worst set of forces in each combination
 * @param pier its section, if it is a pier with bars
 */
public record Calculation(
    Element element,
    List<Check> checks,
    Supplier<List<ForceEnvelope>> envelope,
    List<Boolean> supportBars,
    List<Interaction.Point> demands,
    Optional<PierCage> pier) {

  static Calculation ofBeam(Element element, List<Check> checks, List<BeamStation> span) {
    List<BeamStation> own =
        span.stream().filter(s -> s.element().index() == element.index()).toList();
    // Kept in place of the stations, which are a hundred times as large.
    List<ForceEnvelope> envelope = own.stream().map(BeamStation::envelope).toList();
    return new Calculation(
        element,
        checks,
        () -> envelope,
        own.stream().map(BeamStation::supportBars).toList(),
        List.of(),
        Optional.empty());
  }

  public Status status() {
    return Status.worst(checks);
  }
}
