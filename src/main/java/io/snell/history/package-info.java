/**
 * From a price history to a model and its ambiguity.
 *
 * <p>{@link io.snell.history.Calibrator} reads the prices with {@code file}, estimates with {@code
 * fit}, and answers with a model that a pricing request accepts.
 */
@NullMarked
package io.snell.history;

import org.jspecify.annotations.NullMarked;
