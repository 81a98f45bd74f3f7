/** Chooses the coordinates of a grid, and the knots along them. */
@NullMarked
package io.snell.engine.fit.grid.layout;

import org.jspecify.annotations.NullMarked;
