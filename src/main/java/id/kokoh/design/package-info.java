/** Proposes reinforcement by searching practical layouts with the same checks that judge it. */
@NullMarked
package id.kokoh.design;

import org.jspecify.annotations.NullMarked;
