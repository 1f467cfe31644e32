/** Reads tables as spreadsheets save them, and writes the result tables. */
@NullMarked
package id.kokoh.adapters.csv;

import org.jspecify.annotations.NullMarked;
