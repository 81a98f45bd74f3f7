/** Samples the lower and the upper bound of a fit on fresh paths. */
@NullMarked
package io.snell.engine.bound;

import org.jspecify.annotations.NullMarked;
