/** Writes Tcl for OpenSees, finds and runs the program, and reads its recorders. */
@NullMarked
package id.kokoh.adapters.opensees;

import org.jspecify.annotations.NullMarked;
