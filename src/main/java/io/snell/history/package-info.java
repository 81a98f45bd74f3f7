/**
 * From a price history to a model and its ambiguity.
 *
 * <p>{@link io.snell.history.Calibrator} reads the prices with {@code file}, estimates with {@code
 * fit}, and answers with a model that a pricing request accepts. Of several mean-reverting prices
 * each is fitted alone, and the correlations of their factors are then fitted pair by pair.
 */
@NullMarked
package io.snell.history;

import org.jspecify.annotations.NullMarked;
