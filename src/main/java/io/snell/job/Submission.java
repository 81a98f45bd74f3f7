package io.snell.job;

import io.snell.engine.Footprint;
import org.jspecify.annotations.Nullable;

/**
 * A valid request on its way to the queue.
 *
 * @param request JSON, which the {@link Pricer} gets back unchanged
 */
public record Submission(@Nullable String label, String request, Footprint footprint) {}
