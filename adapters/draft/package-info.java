/** A building as another program has it, and how it is tidied into a model. */
@NullMarked
package id.kokoh.adapters.draft;

import org.jspecify.annotations.NullMarked;
