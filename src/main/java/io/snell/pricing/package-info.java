/**
 * From a request to its result, with no server or database.
 *
 * <p>{@link io.snell.pricing.Submissions} makes the last checks of a request and turns it into
 * text, which {@link io.snell.pricing.RequestPricer} prices, on a worker or on the command line.
 * The subpackage {@code exercise} answers questions from the fit, and {@code csv} writes tables.
 */
@NullMarked
package io.snell.pricing;

import org.jspecify.annotations.NullMarked;
