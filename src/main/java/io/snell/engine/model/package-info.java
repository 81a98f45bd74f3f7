/**
 * How prices move.
 *
 * <p>Users state a {@link io.snell.engine.model.MarketModel} in the trade's terms. Each one is a
 * {@link io.snell.engine.model.FactorModel}, a linear jump-diffusion that starts at zero and can be
 * stepped without discretisation error, plus deterministic levels that carry spots, drifts and
 * forward curves. Times are years from today; rates, volatilities and intensities are per year.
 */
@NullMarked
package io.snell.engine.model;

import org.jspecify.annotations.NullMarked;
