/** Tables as an Excel workbook. */
@NullMarked
package id.kokoh.adapters.xlsx;

import org.jspecify.annotations.NullMarked;
