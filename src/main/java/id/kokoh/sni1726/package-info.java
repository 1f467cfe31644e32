/**
 * SNI 1726, earthquake loads, in its editions of 2002, 2012 and 2019. An edition is always a value
 * passed in. Accelerations are in g, drifts in mm, and the rest in kN, m and s. Clause numbers in
 * comments are those of 2019 unless a year is given.
 */
@NullMarked
package id.kokoh.sni1726;

import org.jspecify.annotations.NullMarked;
