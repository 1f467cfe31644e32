/** Reads IFC2x3 and IFC4, and writes results back into a copy. */
@NullMarked
package id.kokoh.adapters.ifc;

import org.jspecify.annotations.NullMarked;
