/**
 * Reads dated numbers from a table, be it a publisher's price file or cells pasted into the page.
 *
 * <p>{@link io.snell.request.dated.DatedTable} is the way in. Whatever a table leaves open is put
 * to the caller's {@link io.snell.request.dated.Findings} as a doubt. A calibration takes the
 * likely choice or asks for an option, and the page asks its user.
 */
@NullMarked
package io.snell.request.dated;

import org.jspecify.annotations.NullMarked;
