/** What the calculation report says and shows, in its language and in no file format yet. */
@NullMarked
package id.kokoh.page;

import org.jspecify.annotations.NullMarked;
