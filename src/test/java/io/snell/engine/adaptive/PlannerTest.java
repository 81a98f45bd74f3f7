package io.snell.engine.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.snell.engine.Bracket;
import io.snell.engine.Estimate;
import io.snell.engine.Problems;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.bound.BoundSample;
import io.snell.engine.fit.Fitter;
import io.snell.engine.fit.Resolution;
import io.snell.engine.fit.Resolution.Part;
import io.snell.engine.math.Moments;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.product.Payoff.Shape;
import io.snell.engine.product.rights.Rights;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlannerTest {
  private static final int LANES = 64;
  private static final int PATHS = 10_000;
  private static final Resolution CURRENT = Resolution.of(4);
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  private final PreparedProblem prepared =
      PreparedProblem.of(
          Problems.seller(
              Problems.lognormal(0.05, 100, 0.2, 0),
              Problems.contract(
                  Problems.struck(Shape.PUT, 100), Problems.uniform(1, 10), Rights.of(1)),
              new Ambiguity.None()));
  private final Fitter fitter = AdaptivePricer.fitter(prepared);
  private final Costs costs = new Costs(prepared, fitter);
  private final Planner planner = new Planner(prepared, fitter, costs, LANES);

  /** Returns a sample whose paths have the deviation 1 in the lower bound, and 2 in the upper. */
  private static BoundSample.Summary sample(double gap, double kurtosis) {
    return new BoundSample.Summary(
        new Bracket(new Estimate(10, 0.01), new Estimate(10 + gap, 0.02)),
        new Moments(PATHS, 10, 1, 0, 3),
        new Moments(PATHS, 10 + gap, 4, 0, kurtosis));
  }

  private Planner.Plan next(double gap, double allowed, boolean stalled, double nanos) {
    ErrorBudget errors =
        new ErrorBudget(Map.of(Part.STEPS, 0.999, Part.CELLS, 0.001), ErrorBudget.Origin.TRIALS);
    return planner.next(
        new Planner.Standing(
            CURRENT, sample(gap, 3), 1, errors, 0, allowed, 1e10, 0, stalled, 0, nanos));
  }

  private static double width(double gap, double lowerBlocks, double upperBlocks) {
    return gap + 1.96 * (1 / Math.sqrt(LANES * lowerBlocks) + 2 / Math.sqrt(LANES * upperBlocks));
  }

  @Test
  void splitsThePathsAsCheaplyAsASearchOfAllSplits() {
    Planner.Plan plan = next(0.005, 0.02, true, ENDLESS);

    Costs.Prediction cost = costs.of(CURRENT);
    double cheapest = ENDLESS;
    for (int lower = 1; lower < 100_000; lower++) {
      double room = 0.95 * 0.02 - width(0.005, lower, ENDLESS);
      if (room > 0) {
        cheapest =
            Math.min(
                cheapest,
                LANES * lower * cost.lower() + Math.pow(1.96 * 2 / room, 2) * cost.upper());
      }
    }
    assertThat(plan.suffices()).isTrue();
    assertThat(plan.nanos()).isCloseTo(cheapest, withinPercentage(0.2));
    assertThat(plan.width())
        .isCloseTo(width(0.005, plan.lowerBlocks(), plan.upperBlocks()), within(1e-12));
  }

  @Test
  void aQuarterOfTheTimeDoublesTheNoise() {
    Planner.Plan full = next(0, 0.02, true, ENDLESS);

    Planner.Plan cut = next(0, 0.02, true, full.nanos() / 4);

    assertThat(cut.suffices()).isFalse();
    assertThat(cut.width()).isCloseTo(2 * full.width(), withinPercentage(1));
  }

  @Test
  void aWideGapRefinesOnlyThePartThatIsToBlame() {
    Planner.Plan plan = next(0.3, 0.2, false, ENDLESS);

    assertThat(plan.suffices()).isTrue();
    assertThat(plan.resolution().with(Part.STEPS, 4)).isEqualTo(CURRENT);
    assertThat(next(0.3, 0.2, true, ENDLESS).resolution()).isEqualTo(CURRENT);
  }

  @Test
  void heavyTailsNeedTenPathsForEachUnitOfKurtosisUpToALimit() {
    assertThat(planner.honestPaths(sample(0, 50))).isEqualTo(500);
    assertThat(planner.honestPaths(sample(0, 5000))).isEqualTo(4000);
  }
}
