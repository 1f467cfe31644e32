/** Drawings as DXF. */
@NullMarked
package id.kokoh.adapters.dxf;

import org.jspecify.annotations.NullMarked;
