/**
 * Answers from a stored fit, with no refit: the regions in which to exercise, the choice in one
 * market, and the coefficients themselves. These are estimates; only a result holds bounds.
 */
@NullMarked
package io.snell.pricing.exercise;

import org.jspecify.annotations.NullMarked;
