package id.kokoh.check;

import id.kokoh.model.Phrase;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Takes every requirement on one subject, and keeps the governing one for each provision. */
public final class Checklist {
  private final Subject subject;
  private final Map<Provision, Check> governing = new LinkedHashMap<>();
  private final Map<Remedy, Provision> needed = new EnumMap<>(Remedy.class);

  public Checklist(Subject subject) {
    this.subject = subject;
  }

  /** A demand under a combination against a capacity. */
  public void atMost(
      Provision provision,
      Place place,
      String combination,
      double demand,
      double capacity,
      Supplier<Phrase> working) {
    Status status = Check.status(demand, capacity);
    if (status == Status.FAIL) {
      needed.putIfAbsent(place.remedy(), provision);
    }
    if (governs(provision, status, Check.ratio(demand, capacity))) {
      governing.put(
          provision,
          new Check(
              subject,
              provision,
              combination,
              demand,
              capacity,
              status,
              status == Status.UNCHECKED ? Check.NOT_COMPUTED : place.where(),
              place.remedy(),
              working));
    }
  }

  /** A limit that depends on no combination. For a minimum, the demand is what is required. */
  public void limit(
      Provision provision, Place place, double demand, double capacity, Supplier<Phrase> working) {
    atMost(provision, place, "", demand, capacity, working);
  }

  public void holds(Provision provision, Place place, boolean met) {
    if (!met) {
      needed.putIfAbsent(place.remedy(), provision);
    }
    add(Check.holds(subject, provision, met, place.where()).mendedBy(place.remedy()));
  }

  public void unchecked(Provision provision, Phrase reason) {
    add(Check.unchecked(subject, provision, reason));
  }

  private void add(Check check) {
    if (governs(check.provision(), check.status(), Double.NaN)) {
      governing.put(check.provision(), check);
    }
  }

  /**
   * A failure governs over what is unchecked, and that over a pass; among equals, the ratio
   * decides.
   */
  private boolean governs(Provision provision, Status status, double ratio) {
    Check held = governing.get(provision);
    if (held == null || held.status() != status) {
      return held == null || status.compareTo(held.status()) > 0;
    }
    return Double.isNaN(held.ratio()) ? !Double.isNaN(ratio) : ratio > held.ratio() + 1e-9;
  }

  /** What every failing requirement needs, governing or not, with a provision that needs it. */
  public Map<Remedy, Provision> needed() {
    return Collections.unmodifiableMap(needed);
  }

  public boolean passes(Provision provision) {
    return Optional.ofNullable(governing.get(provision))
        .filter(check -> check.status() == Status.PASS)
        .isPresent();
  }

  public Subject subject() {
    return subject;
  }

  public List<Check> checks() {
    return List.copyOf(governing.values());
  }
}
