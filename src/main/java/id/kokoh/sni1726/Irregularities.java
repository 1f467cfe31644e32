package id.kokoh.sni1726;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.Levels;
import id.kokoh.model.Phrase;
import id.kokoh.sni1726.Irregularity.Finding;
import id.kokoh.sni1726.Irregularity.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;

/** The irregularities that a building has, and what follows from them (7.3.3). */
public record Irregularities(ImmutableList<Irregularity> all) {
  static Irregularities of(Collection<Finding> findings) {
    return new Irregularities(
        Arrays.stream(Kind.values())
            .map(
                type ->
                    new Irregularity(
                        type,
                        findings.stream().filter(f -> f.type() == type).collect(toImmutableList())))
            .filter(found -> !found.findings().isEmpty())
            .collect(toImmutableList()));
  }

  boolean has(Kind... types) {
    return all.stream().anyMatch(found -> List.of(types).contains(found.type()));
  }

  boolean isTorsional() {
    return has(Kind.H1A, Kind.H1B);
  }

  boolean isRegularInPlan() {
    return all.stream().noneMatch(found -> found.type().isHorizontal());
  }

  /** 7.3.3.1, and 7.3.3.2 for an extreme weak storey in a building over two storeys or 9 m. */
  static boolean isProhibited(Kind type, DesignBasis basis, Levels levels) {
    return switch (type) {
      case H1B, V1B, V5A -> basis.categoryAtLeast(DesignCategory.E);
      case V5B ->
          basis.categoryAtLeast(DesignCategory.D)
              || (basis.categoryAtLeast(DesignCategory.B)
                  && (levels.storeysAbove() > 2 || Tables.exceeds(levels.seismicHeight(), 9)));
      default -> false;
    };
  }

  /** 7.3.3.4: whether it raises the forces on diaphragm connections by a quarter. */
  static boolean raisesConnections(Kind type, DesignBasis basis) {
    return basis.categoryAtLeast(DesignCategory.D)
        && EnumSet.of(Kind.H1A, Kind.H1B, Kind.H2, Kind.H3, Kind.H4, Kind.V4).contains(type);
  }

  /** 7.6: whether it rules the equivalent lateral force out in categories D to F. */
  static boolean barsLateralForce(Kind type) {
    return EnumSet.of(Kind.H1A, Kind.H1B, Kind.V1A, Kind.V1B, Kind.V2, Kind.V3).contains(type);
  }

  /** What one irregularity has changed in this assessment, in words. */
  public static List<Phrase> consequences(Kind type, DesignBasis basis, Levels levels) {
    if (basis.is2002()) {
      return List.of(Phrase.of("the equivalent lateral force is not permitted"));
    }
    List<Phrase> effects = new ArrayList<>();
    boolean severe = basis.categoryAtLeast(DesignCategory.D);
    if (isProhibited(type, basis, levels)) {
      effects.add(Phrase.of("not permitted in category {}", basis.category().orElseThrow()));
    }
    if ((type == Kind.H1A || type == Kind.H1B) && basis.categoryAtLeast(DesignCategory.C)) {
      effects.add(
          Phrase.of("accidental torsion is amplified by Ax, and drift is taken at the edges"));
    }
    if (type.isHorizontal() && severe) {
      effects.add(
          Phrase.of(type == Kind.H1B ? "rho is 1.3" : "the count of bays cannot lower rho"));
    }
    if (severe && barsLateralForce(type) && !Procedure.isLowAndOrdinary(basis, levels)) {
      effects.add(Phrase.of("the equivalent lateral force is not permitted"));
    }
    if (type == Kind.H4 || type == Kind.V4) {
      effects.add(
          Phrase.of("members under the columns that stop take the overstrength combinations"));
    }
    if (raisesConnections(type, basis)) {
      effects.add(Phrase.of("forces on diaphragm connections and collectors are raised by 25 %"));
    }
    if (type.isHorizontal()) {
      effects.add(Phrase.of("the floors may not simply be taken as rigid"));
    }
    return effects;
  }
}
