/**
 * SNI 2847, structural concrete, in its editions of 2013 and 2019, and of 2002 as far as it is
 * known. Formulas are in N, mm and MPa with compression positive; results are in kN, kNm and mm.
 * Clause numbers in comments are those of 2019 unless a year is given.
 */
@NullMarked
package id.kokoh.sni2847;

import org.jspecify.annotations.NullMarked;
