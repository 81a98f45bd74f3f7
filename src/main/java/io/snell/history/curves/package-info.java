/**
 * Estimates the factors that futures span from past forward curves, and measures how far a spot
 * price strays from those curves.
 */
@NullMarked
package io.snell.history.curves;

import org.jspecify.annotations.NullMarked;
