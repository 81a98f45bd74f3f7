/**
 * Reads dates, times, delivery periods and numbers as people type them and spreadsheets save them.
 *
 * <p>Requests, price files and the page's pasted tables all use these readers. None of them
 * guesses. A text such as {@code 01/02/2027} or {@code 10.000} has two readings, so it is read only
 * under a stated convention, which a table can settle from the other cells of its column.
 */
@NullMarked
package io.snell.request.text;

import org.jspecify.annotations.NullMarked;
