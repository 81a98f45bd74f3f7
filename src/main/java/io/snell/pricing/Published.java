package io.snell.pricing;

import static java.util.Objects.requireNonNullElse;

import io.snell.api.PublishedMethodJson;
import io.snell.api.PublishedResultJson;
import io.snell.api.SizesJson;
import io.snell.engine.Execution;
import io.snell.engine.Footprint;
import io.snell.engine.control.Rationing;
import io.snell.engine.problem.Problem;
import io.snell.engine.published.PublishedPricer;
import io.snell.engine.published.PublishedResult;
import io.snell.engine.published.plan.PublishedSettings;
import io.snell.request.input.Faults;
import java.util.List;
import java.util.Map;

/** The paper's own estimators. */
record Published(PublishedMethodJson method, long seed) implements Method {
  @Override
  public double maxSeconds() {
    return method.maxSeconds();
  }

  @Override
  public void check(Problem problem, Faults faults) {
    PublishedPricer.refusal(problem).ifPresent(reason -> faults.add("/method/type", reason));
  }

  @Override
  public Footprint footprint(Problem problem) {
    return PublishedPricer.footprint(problem, settings(problem));
  }

  @Override
  public Outcome price(Problem problem, Execution execution) {
    PublishedResult result = PublishedPricer.price(problem, settings(problem), execution);
    PublishedResult.Sizes sizes = result.sizes();
    return new Outcome(
        result.bounds(),
        /* toleranceMet= */ !result.cutShort(),
        SizesJson.builder()
            .exerciseDates(problem.product().dates())
            .timeSteps(sizes.timeSteps())
            .basisFunctions(sizes.basisFunctions())
            .contractStates(sizes.contractStates())
            .lowerPaths(sizes.lowerPaths())
            .upperPaths(sizes.upperPaths())
            .build(),
        null,
        Rationing.NONE,
        result.warnings(),
        Map.of(),
        List.of(),
        null,
        result.profile(),
        null,
        result.fit(),
        PublishedResultJson.builder()
            .lowerBoundWithoutMartingale(Results.estimate(result.lowerWithoutMartingale()))
            .approximateUpperBound(result.approximateUpperBound())
            .trackingError(result.trackingError())
            .lipschitzFactor(result.lipschitzFactor())
            .pathwiseMaximum(Results.estimate(result.pathwiseMaximum()))
            .paths(sizes.paths())
            .quantiles(sizes.quantiles())
            .refinement(sizes.refinement())
            .build());
  }

  private PublishedSettings settings(Problem problem) {
    PublishedSettings paper = PublishedSettings.defaults(problem, seed);
    return new PublishedSettings(
        requireNonNullElse(method.paths(), paper.paths()),
        requireNonNullElse(method.lowerPaths(), paper.lowerPaths()),
        requireNonNullElse(method.upperPaths(), paper.upperPaths()),
        requireNonNullElse(method.steps(), paper.steps()),
        requireNonNullElse(method.quantiles(), paper.quantiles()),
        requireNonNullElse(method.refinement(), paper.refinement()),
        seed);
  }
}
