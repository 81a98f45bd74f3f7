/**
 * How prices move.
 *
 * <p>Users state a {@link io.snell.engine.market.Market} in the trade's terms. Its factors are a
 * linear jump-diffusion that starts at zero and can be stepped without discretisation error. Each
 * of its prices adds a deterministic level, which carries spots, drifts and forward curves. Times
 * are years from today; rates, volatilities and intensities are per year.
 */
@NullMarked
package io.snell.engine.market;

import org.jspecify.annotations.NullMarked;
