/** The command line. */
@NullMarked
package id.kokoh.cli;

import org.jspecify.annotations.NullMarked;
