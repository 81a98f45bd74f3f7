package io.snell.engine.adaptive;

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

/**
 * The bounds, and estimates that come with no such guarantee.
 *
 * @param valueByRights the fit's value of the contract with fewer rights, by number of rights; the
 *     minimum falls by one with each right removed
 * @param deltas by {@link Market#quotes quote}, the derivative of the worst-case price
 * @param sensitivities null if they were not asked for, or if a warning says why they are missing
 * @param fit in order of time: every step of a small fit, or of a large one those that start today
 *     or on an exercise date
 */
public record AdaptiveResult(
    Bracket bounds,
    boolean toleranceMet,
    Sizes sizes,
    Resolution resolution,
    Rationing rationing,
    List<String> warnings,
    Map<Integer, Double> valueByRights,
    List<Estimate> deltas,
    @Nullable Sensitivities sensitivities,
    ExerciseProfile profile,
    PolicyForecast forecast,
    List<FitStep> fit) {

  /** The bounds alone. */
  public record Bounds(Bracket bracket, boolean toleranceMet, Sizes sizes) {}

  /**
   * The sizes behind the reported bounds.
   *
   * @param basisFunctions of one step and component
   * @param contractStates the most states, or nodes of a level, on any date
   * @param rank the most components that they share, or 0 if each is fitted on its own
   */
  public record Sizes(
      int timeSteps,
      int basisFunctions,
      int contractStates,
      int rank,
      int lowerPaths,
      int upperPaths) {}
}
