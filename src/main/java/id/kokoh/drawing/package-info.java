/** Detail drawings as lines and text in mm, for whichever format is to show them. */
@NullMarked
package id.kokoh.drawing;

import org.jspecify.annotations.NullMarked;
