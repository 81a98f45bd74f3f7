package io.snell.pricing;

import io.snell.engine.Footprint;
import org.jspecify.annotations.Nullable;

/**
 * A valid request that is ready to be priced.
 *
 * @param description what is priced, in one line
 * @param request JSON, which the {@link Pricer} gets back unchanged
 */
public record Submission(
    @Nullable String label, String description, String request, Footprint footprint) {}
