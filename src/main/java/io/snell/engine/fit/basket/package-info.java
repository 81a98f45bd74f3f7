/**
 * The fit for the maximum, minimum or average of three or more lognormal assets.
 *
 * <p>No grid can cover so many prices, but their effect is summed up by a few smooth features: for
 * a maximum, what the highest price will be by the next date, by a later one, and by maturity. Each
 * step's value is regressed, along simulated paths, on splines of pairs of those features.
 */
@NullMarked
package io.snell.engine.fit.basket;

import org.jspecify.annotations.NullMarked;
