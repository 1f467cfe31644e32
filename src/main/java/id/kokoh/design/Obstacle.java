package id.kokoh.design;

import static java.util.Objects.requireNonNull;

import id.kokoh.check.Checklist;
import id.kokoh.check.Provision;
import id.kokoh.check.Remedy;
import id.kokoh.check.Subject;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A check that no practical bars can pass, and what must change. */
public record Obstacle(Subject subject, Provision provision, Remedy remedy) {
  /** Where more or other bars were asked for and there are none, the section must grow. */
  static Obstacle of(Checklist list, Remedy asked) {
    Provision provision = requireNonNull(list.needed().get(asked));
    boolean kept =
        asked == Remedy.MATERIALS || asked == Remedy.LAYOUT || asked == Remedy.LARGER_COLUMN;
    return new Obstacle(
        list.subject(),
        provision,
        kept
            ? asked
            : provision.id().startsWith("joint.") ? Remedy.LARGER_COLUMN : Remedy.LARGER_SECTION);
  }

  /** Of the obstacles that different layouts met, the commonest kind. */
  static Obstacle commonest(List<Obstacle> met) {
    return Collections.max(
        met,
        Comparator.comparingLong(
            one -> met.stream().filter(other -> other.provision.equals(one.provision)).count()));
  }
}
