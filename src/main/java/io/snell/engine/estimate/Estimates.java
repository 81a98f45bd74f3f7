package io.snell.engine.estimate;

import io.snell.engine.Estimate;
import io.snell.engine.policy.ExerciseProfile;
import io.snell.engine.policy.PolicyForecast;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that is estimated beside the bounds.
 *
 * @param sensitivities null if they were not asked for, or if a warning says why they are missing
 */
public record Estimates(
    Map<Integer, Double> valueByRights,
    List<Estimate> deltas,
    @Nullable Sensitivities sensitivities,
    ExerciseProfile profile,
    PolicyForecast forecast,
    List<String> warnings) {

  /** Returns standard errors as a share of their estimates, both taken as a root mean square. */
  static double relativeError(List<Estimate> estimates) {
    double errors = 0;
    double sizes = 0;
    for (Estimate estimate : estimates) {
      errors += estimate.standardError() * estimate.standardError();
      sizes += estimate.value() * estimate.value();
    }
    return errors > 0 ? Math.sqrt(errors / sizes) : 0;
  }
}
