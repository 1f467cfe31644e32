/**
 * The soil, and the footings under the frame's reactions: pressure, stability, settlement and
 * concrete.
 */
@NullMarked
package id.kokoh.foundation;

import org.jspecify.annotations.NullMarked;
