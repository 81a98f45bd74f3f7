/**
 * From prices as desks quote them, by date or by overlapping periods, to one price at each time.
 */
@NullMarked
package io.snell.request.curve;

import org.jspecify.annotations.NullMarked;
