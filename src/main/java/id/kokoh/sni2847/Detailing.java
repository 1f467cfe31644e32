package id.kokoh.sni2847;

import id.kokoh.model.Direction;
import id.kokoh.sni1726.DesignBasis;
import id.kokoh.sni1726.DesignCategory;
import java.util.Comparator;
import java.util.stream.Stream;

/** Which rules a member is held to, from the mildest. */
public enum Detailing {
  /** Outside the lateral system, below category D: no seismic rules. */
  PLAIN,
  ORDINARY,
  INTERMEDIATE,
  /** Outside the lateral system in categories D to F (18.14). */
  GRAVITY,
  SPECIAL;

  static Detailing of(DesignBasis basis, boolean lateral, Stream<Direction> directions) {
    if (!lateral) {
      return basis.categoryAtLeast(DesignCategory.D) ? GRAVITY : PLAIN;
    }
    return directions
        .map(
            direction ->
                basis
                    .systems()
                    .get(direction)
                    .system()
                    .frame()
                    .map(
                        frame ->
                            switch (frame) {
                              case SRPMK -> SPECIAL;
                              case SRPMM -> INTERMEDIATE;
                              case SRPMB -> ORDINARY;
                            })
                    .orElse(basis.categoryAtLeast(DesignCategory.D) ? GRAVITY : ORDINARY))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** Whether it must follow the building's drift with special-frame ductility. */
  boolean isDuctile() {
    return this == GRAVITY || this == SPECIAL;
  }

  /** Whether its hoops are closer near its ends. */
  public boolean hasHingeZones() {
    return this == INTERMEDIATE || this == SPECIAL;
  }
}
