package io.snell.engine.adaptive;

import io.snell.engine.Execution;
import io.snell.engine.Footprint;
import io.snell.engine.TimeShare;
import io.snell.engine.bound.BoundSample;
import io.snell.engine.estimate.Estimates;
import io.snell.engine.estimate.Estimator;
import io.snell.engine.estimate.Solution;
import io.snell.engine.fit.Fit;
import io.snell.engine.fit.Fitter;
import io.snell.engine.fit.Loadings;
import io.snell.engine.fit.Resolution;
import io.snell.engine.fit.basket.BasketFitter;
import io.snell.engine.fit.grid.GridFitter;
import io.snell.engine.policy.Steering;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Prices a problem to a tolerance. A seed gives the same result on any number of threads. */
public final class AdaptivePricer {
  /** The share of the time limit that the bounds may take if gammas and vegas are to follow. */
  private static final double BOUNDS_SHARE = 0.6;

  private AdaptivePricer() {}

  public static Footprint footprint(Problem problem, AdaptiveSettings settings) {
    PreparedProblem prepared = PreparedProblem.of(problem);
    Fitter fitter = fitter(prepared);
    Costs costs = new Costs(prepared, fitter);
    int lanes = Refinement.lanes(costs, Double.POSITIVE_INFINITY);
    Footprint ofFit = new Planner(prepared, fitter, costs, lanes).footprint(settings.tolerance());
    return new Footprint(
        ofFit.leastBytes() + Steering.bytes(problem.product()),
        ofFit.preferredBytes() + Steering.bytes(problem.product()));
  }

  /** Returns about the seconds that two threads need for the least work that gives any bounds. */
  public static double leastSeconds(Problem problem) {
    PreparedProblem prepared = PreparedProblem.of(problem);
    return Clock.TYPICAL_SLOWNESS
        * Refinement.leastNanos(new Costs(prepared, fitter(prepared)))
        / 2e9;
  }

  /**
   * Returns true bounds: as tight as asked, or else the tightest that time and memory allowed.
   *
   * @throws CancellationException if the execution's monitor cancels
   */
  public static AdaptiveResult price(
      Problem problem, AdaptiveSettings settings, Execution execution) {
    PreparedProblem prepared = PreparedProblem.of(Fees.chosen(problem, settings.seed(), execution));
    Fitter fitter = fitter(prepared);
    Execution forBounds =
        settings.sensitivities() ? TimeShare.of(execution, 0, BOUNDS_SHARE) : execution;
    Refinement refinement = new Refinement(prepared, fitter, settings, forBounds);
    BoundedFit best = refinement.run();
    Fit fit = best.fit();
    BoundSample.Summary summary = best.summary();
    AdaptiveResult.Sizes sizes = sizes(prepared, best);
    Resolution resolution = best.resolution();
    Costs.Prediction cost = new Costs(prepared, fitter).of(resolution);
    double nanos =
        cost.fit() + cost.lower() * sizes.lowerPaths() + cost.upper() * sizes.upperPaths();
    Solution solution = new Solution(prepared, fitter, fit, resolution, summary.bounds(), nanos);
    Estimates estimates =
        Estimator.run(
            solution,
            settings.tolerance(),
            settings.sensitivities(),
            refinement.nextKey(),
            execution);
    boolean met = refinement.meetsTolerance(best);
    return new AdaptiveResult(
        summary.bounds(),
        met,
        sizes,
        resolution,
        prepared.product().rationing(),
        warnings(met ? List.of() : List.of(refinement.shortfall(best)), fit, estimates),
        estimates.valueByRights(),
        estimates.deltas(),
        estimates.sensitivities(),
        estimates.profile(),
        estimates.forecast(),
        fit.export());
  }

  /** Returns the same bounds as {@link #price}, and none of the estimates. */
  public static AdaptiveResult.Bounds bounds(
      Problem problem, AdaptiveSettings settings, Execution execution) {
    PreparedProblem prepared = PreparedProblem.of(Fees.chosen(problem, settings.seed(), execution));
    Refinement refinement = new Refinement(prepared, fitter(prepared), settings, execution);
    BoundedFit best = refinement.run();
    return new AdaptiveResult.Bounds(
        best.summary().bounds(), refinement.meetsTolerance(best), sizes(prepared, best));
  }

  private static AdaptiveResult.Sizes sizes(PreparedProblem prepared, BoundedFit best) {
    Fit fit = best.fit();
    return new AdaptiveResult.Sizes(
        fit.periods().stream().mapToInt(period -> period.steps().size()).sum(),
        fit.basisFunctions(),
        prepared.mostNodes(fit.choices().width()),
        IntStream.range(0, prepared.dates())
            .mapToObj(fit::loadings)
            .mapToInt(Loadings::rank)
            .max()
            .orElse(0),
        best.summary().lower().count(),
        best.summary().upper().count());
  }

  public static Fitter fitter(PreparedProblem prepared) {
    return GridFitter.of(prepared).orElseGet(() -> new BasketFitter(prepared));
  }

  private static List<String> warnings(List<String> shortfall, Fit fit, Estimates estimates) {
    List<String> warnings = new ArrayList<>(shortfall);
    if (fit.isZero()) {
      warnings.add("No fit could be completed, so there is no policy and there are no deltas.");
    }
    warnings.addAll(estimates.warnings());
    return warnings;
  }
}
