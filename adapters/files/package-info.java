/** Reading and writing files safely, whatever their format. */
@NullMarked
package id.kokoh.adapters.files;

import org.jspecify.annotations.NullMarked;
