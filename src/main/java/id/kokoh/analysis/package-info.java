/**
 * From a building to a frame that a solver can take, and from the solver's answers to forces and
 * drifts. Units are m, kN, t and s. Nothing here knows an edition of the standards.
 */
@NullMarked
package id.kokoh.analysis;

import org.jspecify.annotations.NullMarked;
