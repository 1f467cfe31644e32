/** Whole jobs: the assessment of one building under one edition, and a comparison of editions. */
@NullMarked
package id.kokoh.study;

import org.jspecify.annotations.NullMarked;
