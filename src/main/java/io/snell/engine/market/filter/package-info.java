/**
 * What prices say about the factors behind them.
 *
 * <p>A price shows only the weighted sum of a model's factors. {@link
 * io.snell.engine.market.filter.FactorFilter} follows their law from price to price, and gives each
 * price its density. Calibration maximises those densities, and {@link
 * io.snell.engine.market.filter.FactorForecast} turns the same law into the points that a decision
 * averages over.
 */
@NullMarked
package io.snell.engine.market.filter;

import org.jspecify.annotations.NullMarked;
