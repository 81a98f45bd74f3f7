/**
 * Runs the engine on a stored request and writes down what it found.
 *
 * <p>This is the one piece of the web layer that runs on workers. The job service knows requests
 * and results only as text, and calls {@link io.snell.web.pricing.RequestPricer} for the rest.
 */
@NullMarked
package io.snell.web.pricing;

import org.jspecify.annotations.NullMarked;
