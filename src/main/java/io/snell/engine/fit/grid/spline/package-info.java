/** Tensor splines: smoothing onto them, and their moments over one step. */
@NullMarked
package io.snell.engine.fit.grid.spline;

import org.jspecify.annotations.NullMarked;
