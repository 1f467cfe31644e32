/**
 * The building as an engineer describes it: immutable values in m, kN and MPa, with sections in mm.
 * Nothing here knows a file format, a solver or a provision.
 */
@NullMarked
package id.kokoh.model;

import org.jspecify.annotations.NullMarked;
