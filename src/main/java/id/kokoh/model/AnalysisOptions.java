package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * How the building is idealised. Editions with equal options share one run of the solver.
 *
 * @param beamStiffness the factor on both bending inertias of beams
 * @param wallStiffness the factor on a wall's modulus, in its plane and out of it
 * @param slabStiffness the factor on the bending stiffness of slabs that are shells
 * @param transformed whether each member takes its own cracked inertia in place of those factors
 * @param rigidZone the share of a member's length inside a joint that does not bend
 * @param allModes whether every mode is computed, however many there are
 * @param damping the modal damping ratio in CQC
 * @param secondOrder whether the storeys' stiffness includes P-delta
 * @param clearBeamWeight whether a beam weighs nothing inside the columns at its ends
 * @param mesh the longest side of a shell, m
 */
public record AnalysisOptions(
    double beamStiffness,
    double columnStiffness,
    double wallStiffness,
    double slabStiffness,
    boolean transformed,
    boolean shearDeformation,
    double rigidZone,
    boolean allModes,
    double damping,
    boolean secondOrder,
    MassSource mass,
    boolean clearBeamWeight,
    double mesh) {

  public static final AnalysisOptions USUAL =
      new AnalysisOptions(
          0.35, 0.70, 0.70, 0.25, false, true, 0, false, 0.05, false, MassSource.USUAL, false, 1.5);

  public AnalysisOptions {
    checkArgument(beamStiffness > 0 && columnStiffness > 0, "stiffness factors must be positive");
    checkArgument(rigidZone >= 0 && rigidZone <= 1 && damping > 0, "impossible analysis options");
  }

  public double stiffness(MemberKind kind) {
    return kind == MemberKind.BEAM ? beamStiffness : columnStiffness;
  }
}
