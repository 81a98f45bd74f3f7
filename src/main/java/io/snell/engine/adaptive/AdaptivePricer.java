package io.snell.engine.adaptive;

import io.snell.engine.Execution;
import io.snell.engine.Footprint;
import io.snell.engine.Problem;
import io.snell.engine.TimeShare;
import io.snell.engine.adaptive.basket.BasketFitter;
import io.snell.engine.adaptive.estimate.Estimates;
import io.snell.engine.adaptive.estimate.Estimator;
import io.snell.engine.adaptive.estimate.Solution;
import io.snell.engine.adaptive.grid.GridFitter;
import io.snell.engine.adaptive.martingale.Fit;
import io.snell.engine.adaptive.martingale.Fitter;
import io.snell.engine.adaptive.martingale.Loadings;
import io.snell.engine.adaptive.martingale.Resolution;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.adaptive.martingale.ZeroFit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Prices a problem to a tolerance. A seed gives the same result on any number of threads. */
public final class AdaptivePricer {
  /** The share of the time limit that the bounds may take if gammas and vegas are to follow. */
  private static final double BOUNDS_SHARE = 0.6;

  private AdaptivePricer() {}

  public static Footprint footprint(Problem problem, AdaptiveSettings settings) {
    Setting setting = Setting.of(problem);
    Fitter fitter = fitter(setting);
    Costs costs = new Costs(setting, fitter);
    int lanes = Refinement.lanes(costs, Double.POSITIVE_INFINITY);
    return new Planner(setting, fitter, costs, lanes).footprint(settings.tolerance());
  }

  /** Returns about the seconds that two threads need for the least work that gives any bounds. */
  public static double leastSeconds(Problem problem) {
    Setting setting = Setting.of(problem);
    return Clock.TYPICAL_SLOWNESS
        * Refinement.leastNanos(new Costs(setting, fitter(setting)))
        / 2e9;
  }

  /**
   * Returns true bounds: as tight as asked, or else the tightest that time and memory allowed.
   *
   * @throws CancellationException if the execution's monitor cancels
   */
  public static AdaptiveResult price(
      Problem problem, AdaptiveSettings settings, Execution execution) {
    Setting setting = Setting.of(problem);
    Fitter fitter = fitter(setting);
    Execution forBounds =
        settings.sensitivities() ? TimeShare.of(execution, 0, BOUNDS_SHARE) : execution;
    Refinement refinement = new Refinement(setting, fitter, settings, forBounds);
    Finding finding = refinement.run();
    Fit fit = finding.fit();
    BoundSample.Summary summary = finding.summary();
    AdaptiveResult.Sizes sizes = sizes(setting, finding);
    Resolution resolution = finding.resolution();
    Costs.Prediction cost = new Costs(setting, fitter).of(resolution);
    double nanos =
        cost.fit() + cost.lower() * sizes.lowerPaths() + cost.upper() * sizes.upperPaths();
    Solution solution = new Solution(setting, fitter, fit, resolution, summary.bounds(), nanos);
    Estimates estimates =
        Estimator.run(
            solution,
            settings.tolerance(),
            settings.sensitivities(),
            refinement.nextKey(),
            execution);
    boolean met = refinement.meetsTolerance(finding);
    return new AdaptiveResult(
        summary.bounds(),
        met,
        sizes,
        warnings(met ? List.of() : List.of(refinement.shortfall(finding)), fit, estimates),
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
    Setting setting = Setting.of(problem);
    Refinement refinement = new Refinement(setting, fitter(setting), settings, execution);
    Finding finding = refinement.run();
    return new AdaptiveResult.Bounds(
        finding.summary().bounds(), refinement.meetsTolerance(finding), sizes(setting, finding));
  }

  private static AdaptiveResult.Sizes sizes(Setting setting, Finding finding) {
    Fit fit = finding.fit();
    return new AdaptiveResult.Sizes(
        fit.periods().stream().mapToInt(period -> period.steps().size()).sum(),
        fit.basisFunctions(),
        setting.exercise().hasLevels() ? fit.choices().width() : setting.mostStates(),
        IntStream.range(0, setting.dates())
            .mapToObj(fit::loadings)
            .filter(Objects::nonNull)
            .mapToInt(Loadings::rank)
            .max()
            .orElse(0),
        finding.summary().lower().count(),
        finding.summary().upper().count());
  }

  static Fitter fitter(Setting setting) {
    return GridFitter.of(setting).orElseGet(() -> new BasketFitter(setting));
  }

  private static List<String> warnings(List<String> shortfall, Fit fit, Estimates estimates) {
    List<String> warnings = new ArrayList<>(shortfall);
    if (fit instanceof ZeroFit) {
      warnings.add("No fit could be completed, so there is no policy and there are no deltas.");
    }
    warnings.addAll(estimates.warnings());
    return warnings;
  }
}
