package id.kokoh.sni1726;

import id.kokoh.analysis.Floor;

/**
 * One storey in one direction, in kN, kNm and mm.
 *
 * @param designShear that of the design method, scaled; likewise the overturning moment at its foot
 * @param ax the amplification of the accidental torque that was applied
 * @param serviceLimit NaN except in 2002
 * @param diaphragmForce Fpx; in 2002, which has none, the floor's own force
 */
public record StoreyResponse(
    Floor floor,
    double force,
    double staticShear,
    double modalShear,
    double designShear,
    double overturning,
    double stiffness,
    double torsionRatio,
    double ax,
    double torque,
    Stability stability,
    Drift drift,
    double driftLimit,
    double serviceLimit,
    double diaphragmForce,
    double connectionForce) {}
