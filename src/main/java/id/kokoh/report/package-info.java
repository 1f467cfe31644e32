/** Results laid out for their readers: summaries as text, tables, and trees of named fields. */
@NullMarked
package id.kokoh.report;

import org.jspecify.annotations.NullMarked;
