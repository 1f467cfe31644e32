/** The result of a check, and the verdict that many of them make. */
@NullMarked
package id.kokoh.check;

import org.jspecify.annotations.NullMarked;
