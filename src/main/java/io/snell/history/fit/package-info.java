/**
 * Estimates a model from one series of prices by maximum likelihood, and chooses among its forms.
 * Times are years, and values are on the scale of the model.
 */
@NullMarked
package io.snell.history.fit;

import org.jspecify.annotations.NullMarked;
