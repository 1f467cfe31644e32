package id.kokoh.model;

/**
 * How weight becomes mass.
 *
 * @param liveInWeight the least share of every live load that counts
 * @param stated whether the model's own factors on mass count, in place of the standard's weight
 * @param selfWeight the factor on the weight of members, walls and slabs
 * @param atJoints whether a rigid floor's mass is lumped at its joints, as ETABS does
 */
public record MassSource(double liveInWeight, boolean stated, double selfWeight, boolean atJoints) {
  public static final MassSource USUAL = new MassSource(0, true, 1, false);

  /** The part of a load that counts in the seismic weight. */
  public double weightOf(Loads loads) {
    return standardWeightOf(loads)
        + (stated ? loads.massChange() + (selfWeight - 1) * loads.selfMass() : 0);
  }

  /** The part that SNI 1726 7.7.2 counts. */
  public double standardWeightOf(Loads loads) {
    return loads.of(Loads.DEAD)
        + Math.max(loads.liveInWeight(), liveInWeight * loads.of(Loads.LIVE));
  }
}
