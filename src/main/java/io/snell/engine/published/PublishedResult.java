package io.snell.engine.published;

import io.snell.engine.Bracket;
import io.snell.engine.Estimate;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.policy.ExerciseProfile;
import java.util.List;

/**
 * The columns of the paper's tables, and the first regression.
 *
 * @param bounds the genuine bounds: the lower with the martingale subtracted, the upper from the
 *     split sample
 * @param lowerWithoutMartingale has the lower bound's mean, and more noise
 * @param approximateUpperBound the upper regression's value today; it is not a bound
 * @param trackingError the root mean square by which that regression's hedge misses the pathwise
 *     maximum, on the refined grid
 * @param lipschitzFactor exp(ℓ²T / 2), the weight of the tracking error in the upper bound
 * @param pathwiseMaximum its mean under the reference model; a bound only without ambiguity
 * @param cutShort whether time or memory ran short, so that smaller sizes were used
 * @param profile under the rival model of the lower bound
 * @param fit in order of time: every step of a small fit, or of a large one those that start today
 *     or on an exercise date. Its terms are {@code value}, {@code gamma}, then {@code beta1},
 *     {@code beta2}, … by Brownian driver and {@code betaTilde1}, … by Poisson driver.
 */
public record PublishedResult(
    Bracket bounds,
    Estimate lowerWithoutMartingale,
    double approximateUpperBound,
    double trackingError,
    double lipschitzFactor,
    Estimate pathwiseMaximum,
    Sizes sizes,
    boolean cutShort,
    List<String> warnings,
    ExerciseProfile profile,
    List<FitStep> fit) {

  /**
   * The sizes behind the bounds, which are below those asked for only if a warning says so. They
   * have the meanings of {@link PublishedSettings}; basis functions are per step, term and state.
   */
  public record Sizes(
      int timeSteps,
      int basisFunctions,
      int contractStates,
      int paths,
      int lowerPaths,
      int upperPaths,
      int quantiles,
      int refinement) {}
}
