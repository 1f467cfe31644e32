/**
 * Joins a study to the solver and to the files of its results, for the commands and the API alike.
 */
@NullMarked
package id.kokoh.adapters.jobs;

import org.jspecify.annotations.NullMarked;
