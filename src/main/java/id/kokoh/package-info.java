/**
 * Kokoh's Java API; start at {@link id.kokoh.Kokoh}. Supported are this package, and from the
 * others only {@code Building}, {@code Edition}, {@code BadInputException}, {@code SolverException}
 * and {@code Verdict}. Whatever else is public is so for Kokoh's own packages, and may change.
 */
@NullMarked
package id.kokoh;

import org.jspecify.annotations.NullMarked;
