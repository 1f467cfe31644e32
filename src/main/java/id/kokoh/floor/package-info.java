/** Slabs, joists and stairs under SNI 2847: their moments under gravity, and their checks. */
@NullMarked
package id.kokoh.floor;

import org.jspecify.annotations.NullMarked;
