package io.snell.engine.published;

import io.snell.engine.Bracket;
import io.snell.engine.Estimate;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.published.plan.Attempt;
import io.snell.engine.published.plan.PublishedSettings;
import io.snell.engine.published.regression.FirstFit;
import io.snell.engine.published.regression.SecondFit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** All phases, run to the end at one set of sizes; the bounds are by holding. */
record CompletedRun(
    Attempt attempt, FirstFit first, List<UpperBound> uppers, List<LowerBound> lowers) {

  /** A variance that rests on fewer paths than about this many is not to be trusted. */
  private static final double FEWEST_TELLING_PATHS = 10;

  static CompletedRun of(Attempt attempt) {
    FirstFit first = FirstFit.of(attempt);
    SecondFit second = new SecondFit(attempt, first);
    List<UpperBound> uppers = UpperBound.of(attempt, first, second);
    return new CompletedRun(attempt, first, uppers, LowerBound.of(attempt, first, second));
  }

  /** Returns whether nothing was cut from some sizes. */
  boolean hasAllOf(PublishedSettings planned) {
    return attempt.sizes().equals(planned) && lowerPaths() == planned.lowerPaths();
  }

  /** Returns each holding's result, with these warnings before its own. */
  List<PublishedResult> results(boolean cutShort, List<String> warnings) {
    List<FitStep> fit = first.publish();
    return IntStream.range(0, lowers.size())
        .mapToObj(
            holding -> result(lowers.get(holding), uppers.get(holding), cutShort, warnings, fit))
        .toList();
  }

  private PublishedResult result(
      LowerBound lower,
      UpperBound upper,
      boolean cutShort,
      List<String> common,
      List<FitStep> fit) {
    Bracket bounds = new Bracket(Estimate.of(lower.hedged()), upper.estimate());
    if (!Double.isFinite(bounds.estimate() + bounds.width())) {
      throw new ArithmeticException(
          "The published method's regressions diverged; use more paths, fewer quantiles or the"
              + " adaptive method.");
    }
    bounds.requireUncrossed(attempt.problem().prepared().rounding());
    List<String> warnings = new ArrayList<>(common);
    if (!lower.weighted()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The paper's lower bound needs %.3g paths under so wide an ambiguity, so a safer and wider one is given, and lowerBoundWithoutMartingale is unreliable; raise lowerPaths or use the adaptive method.",
              attempt.problem().pathsForDensity()));
    }
    if (lower.hedged().kurtosis() * FEWEST_TELLING_PATHS > lowerPaths()) {
      warnings.add(
          "A few paths dominate the lower bound, so its standard error is unreliable; raise"
              + " lowerPaths or use the adaptive method.");
    }
    if (upper.first().standardError() * Math.sqrt(FEWEST_TELLING_PATHS) > upper.first().mean()) {
      warnings.add(
          "A few paths dominate the tracking error, so the upper bound's standard error is"
              + " unreliable; raise upperPaths or use the adaptive method.");
    }
    PublishedSettings sizes = attempt.sizes();
    return new PublishedResult(
        bounds,
        Estimate.of(lower.plain()),
        upper.approximate(),
        upper.trackingError(),
        upper.factor(),
        Estimate.of(upper.maximum()),
        new PublishedResult.Sizes(
            attempt.grid().size(),
            first.basisFunctions(),
            attempt.problem().states().width(),
            sizes.paths(),
            lowerPaths(),
            sizes.upperPaths(),
            sizes.quantiles(),
            sizes.refinement()),
        cutShort,
        List.copyOf(warnings),
        lower.profile(),
        fit);
  }

  private int lowerPaths() {
    return lowers.get(0).hedged().count();
  }
}
