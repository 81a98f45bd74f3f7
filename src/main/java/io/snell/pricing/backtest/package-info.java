/** Runs a priced request through the prices that came. Dates count from the request's first. */
@NullMarked
package io.snell.pricing.backtest;

import org.jspecify.annotations.NullMarked;
