/** Writes results as JSON. */
@NullMarked
package id.kokoh.adapters.json;

import org.jspecify.annotations.NullMarked;
