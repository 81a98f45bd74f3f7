package io.snell.pricing;

import io.snell.api.AdaptiveMethodJson;
import io.snell.api.SizesJson;
import io.snell.engine.Execution;
import io.snell.engine.Footprint;
import io.snell.engine.adaptive.AdaptivePricer;
import io.snell.engine.adaptive.AdaptiveResult;
import io.snell.engine.adaptive.AdaptiveSettings;
import io.snell.engine.problem.Problem;
import io.snell.request.input.Faults;

/** The default method. */
record Adaptive(AdaptiveMethodJson method, long seed, boolean sensitivities) implements Method {
  /** Below this product of the dates and the squared assets, the least work is always quick. */
  private static final double SMALL_PROBLEM = 1e6;

  /** The least time is only predicted, so it may exceed the limit by a factor and a margin. */
  private static final double LENIENCY = 1.2;

  private static final double GRACE_SECONDS = 0.5;

  @Override
  public double maxSeconds() {
    return method.maxSeconds();
  }

  @Override
  public void check(Problem problem, Faults faults) {
    double assets = problem.market().prices().size();
    if (problem.product().dates() * assets * assets < SMALL_PROBLEM) {
      return;
    }
    double needed = AdaptivePricer.leastSeconds(problem);
    if (needed > LENIENCY * maxSeconds() + GRACE_SECONDS) {
      faults.add(
          "/method/maxSeconds",
          "So many dates and assets need about %d seconds for any bounds at all. Allow that much, or use fewer dates.",
          (long) Math.ceil(needed));
    }
  }

  @Override
  public Footprint footprint(Problem problem) {
    return AdaptivePricer.footprint(problem, settings());
  }

  @Override
  public Outcome price(Problem problem, Execution execution) {
    AdaptiveResult result = AdaptivePricer.price(problem, settings(), execution);
    AdaptiveResult.Sizes sizes = result.sizes();
    return new Outcome(
        result.bounds(),
        result.toleranceMet(),
        SizesJson.builder()
            .exerciseDates(problem.product().dates())
            .timeSteps(sizes.timeSteps())
            .basisFunctions(sizes.basisFunctions())
            .contractStates(sizes.contractStates())
            .rank(sizes.rank() > 0 ? sizes.rank() : null)
            .lowerPaths(sizes.lowerPaths())
            .upperPaths(sizes.upperPaths())
            .build(),
        result.resolution(),
        result.rationing(),
        result.warnings(),
        result.valueByRights(),
        result.deltas(),
        result.sensitivities(),
        result.profile(),
        result.forecast(),
        result.fit(),
        null);
  }

  @Override
  public Method withoutSensitivities() {
    return new Adaptive(method, seed, false);
  }

  private AdaptiveSettings settings() {
    return new AdaptiveSettings(
        method.tolerance(), method.absoluteTolerance(), seed, sensitivities);
  }
}
