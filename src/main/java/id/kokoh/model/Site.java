package id.kokoh.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.Optional;

/**
 * The ground, and the hazard that each edition's maps give there.
 *
 * @param rockMeasured whether a stated class SB rests on a shear-wave measurement
 */
public record Site(
    Optional<SiteClass> statedClass,
    boolean rockMeasured,
    ImmutableList<SoilLog> logs,
    ImmutableMap<Edition, Hazard> hazards,
    Origin origin) {}
