package io.snell.pricing;

import io.snell.api.AdaptiveMethodJson;
import io.snell.api.SizesJson;
import io.snell.engine.Execution;
import io.snell.engine.Footprint;
import io.snell.engine.Problem;
import io.snell.engine.adaptive.AdaptivePricer;
import io.snell.engine.adaptive.AdaptiveResult;
import io.snell.engine.adaptive.AdaptiveSettings;
import io.snell.request.input.Faults;

/** The default method. */
record Adaptive(AdaptiveMethodJson method, long seed, boolean sensitivities) implements Method {
  @Override
  public double maxSeconds() {
    return method.maxSeconds();
  }

  @Override
  public void check(Problem problem, Faults faults) {
    // It prices every valid problem.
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
            .exerciseDates(problem.contract().dates())
            .timeSteps(sizes.timeSteps())
            .basisFunctions(sizes.basisFunctions())
            .contractStates(sizes.contractStates())
            .rank(sizes.rank() > 0 ? sizes.rank() : null)
            .lowerPaths(sizes.lowerPaths())
            .upperPaths(sizes.upperPaths())
            .build(),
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
