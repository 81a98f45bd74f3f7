/** The published method's linear splines, and the regression on them. */
@NullMarked
package io.snell.engine.published.spline;

import org.jspecify.annotations.NullMarked;
