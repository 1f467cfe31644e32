/** Reads the text format of ETABS, versions 9 to 23. */
@NullMarked
package id.kokoh.adapters.etabs;

import org.jspecify.annotations.NullMarked;
