package id.kokoh.model;

import com.google.common.collect.ImmutableList;
import java.util.Optional;

/** The bars of a section, as drawn. */
public sealed interface Reinforcement {
  /** A beam's bars near its supports and at midspan. */
  record OfBeam(Zone support, Zone midspan) implements Reinforcement {}

  /** One stretch of a beam. Layers are listed from the face inwards. */
  record Zone(
      ImmutableList<Bars> top,
      ImmutableList<Bars> bottom,
      Optional<Bars> side,
      Optional<Ties> stirrups) {}

  /** A column's bars, with its hoops near the ends and between them. */
  record OfColumn(Layout bars, Optional<Ties> end, Optional<Ties> middle, boolean spiral)
      implements Reinforcement {}

  /** Where a column's longitudinal bars lie. */
  sealed interface Layout {}

  /** Spread equally over four faces, or round a circle. */
  record Spread(Bars bars) implements Layout {}

  /** The bars of each face of length b and of length h, corner bars counted in both. */
  record ByFace(Bars alongB, Bars alongH) implements Layout {}

  /** Each bar on its own. */
  record Placed(ImmutableList<PlacedBar> bars) implements Layout {}

  /** One bar, in the coordinates of the section's {@link Shape}. */
  record PlacedBar(Xy at, double diameter, boolean plain) {}
}
