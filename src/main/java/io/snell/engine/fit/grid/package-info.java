/**
 * The fit for problems that up to three linear coordinates describe: cubic splines on a tensor
 * grid.
 *
 * <p>On each exercise date the Bellman maximum is regressed on the splines, with one factorisation
 * for all dates and contract states. Within a period y only gathers noise, and splines on equal
 * cells commute with shifts, so a step back is a short filter over the coefficients.
 */
@NullMarked
package io.snell.engine.fit.grid;

import org.jspecify.annotations.NullMarked;
