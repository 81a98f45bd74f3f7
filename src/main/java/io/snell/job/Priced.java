package io.snell.job;

import io.snell.engine.regression.FitStep;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a successful pricing leaves behind.
 *
 * @param result JSON, returned with the job
 * @param profile JSON, returned by {@link Fits#profile} alone
 * @param steps the fit, in order of time
 */
public record Priced(String result, @Nullable String profile, List<FitStep> steps) {}
