/** The report as one HTML file, with its template, style and script. */
@NullMarked
package id.kokoh.adapters.html;

import org.jspecify.annotations.NullMarked;
