/** Numerical tools that know nothing of finance: quadrature, sample moments and random streams. */
@NullMarked
package io.snell.engine.math;

import org.jspecify.annotations.NullMarked;
