package io.snell.pricing;

import io.snell.engine.fit.basis.FitStep;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a successful pricing leaves behind.
 *
 * @param result JSON: the bounds and the estimates
 * @param profile JSON: how the policy exercises, date by date
 * @param steps the fit, in order of time
 */
public record Priced(String result, @Nullable String profile, List<FitStep> steps) {}
