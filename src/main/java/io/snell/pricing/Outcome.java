package io.snell.pricing;

import io.snell.api.PublishedResultJson;
import io.snell.api.SizesJson;
import io.snell.engine.Bracket;
import io.snell.engine.Estimate;
import io.snell.engine.control.Rationing;
import io.snell.engine.estimate.Sensitivities;
import io.snell.engine.fit.Resolution;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.policy.ExerciseProfile;
import io.snell.engine.policy.PolicyForecast;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What either method found; {@link AdaptiveResult} explains the parts. */
record Outcome(
    Bracket bounds,
    boolean toleranceMet,
    SizesJson sizes,
    @Nullable Resolution resolution,
    Rationing rationing,
    List<String> warnings,
    Map<Integer, Double> valueByRights,
    List<Estimate> deltas,
    @Nullable Sensitivities sensitivities,
    ExerciseProfile profile,
    @Nullable PolicyForecast forecast,
    List<FitStep> fit,
    @Nullable PublishedResultJson published) {}
