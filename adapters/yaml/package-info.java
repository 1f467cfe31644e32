/** Reads the model file. Every problem in it is reported in one pass, each with its line. */
@NullMarked
package id.kokoh.adapters.yaml;

import org.jspecify.annotations.NullMarked;
