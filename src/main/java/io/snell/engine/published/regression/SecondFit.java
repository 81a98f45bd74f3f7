package io.snell.engine.published.regression;

import io.snell.engine.math.Lanes;
import io.snell.engine.published.plan.Attempt;
import io.snell.engine.published.plan.Phase;
import io.snell.engine.published.plan.PublishedProblem;
import io.snell.engine.published.plan.TimeGrid.TimeStep;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The regressions of the second set of paths. Each holding has two targets, both paid at maturity:
 * its {@link Earnings}, for the lower bound, and its {@link PathwiseMaximum}, for the upper.
 *
 * <p>Both depend on the whole path, but as in the paper's examples they are fitted as functions of
 * the prices alone. That loosens the bounds, and leaves them true.
 */
public final class SecondFit {
  private final int holdings;
  private final List<StepFit> steps;

  /** By holding. */
  private final double[] maximumToday;

  public SecondFit(Attempt attempt, FirstFit first) {
    PublishedProblem problem = attempt.problem();
    holdings = problem.holdings();
    Sample sample = new Sample(attempt, attempt.begin(Phase.SECOND_PATHS));
    Amounts amounts =
        new Amounts(problem, new double[sample.blocks()][2 * holdings][], new double[2 * holdings]);
    sample.draw(block -> amounts.observers(first, block, sample.lanes(block)));

    attempt.begin(Phase.SECOND_REGRESSION);
    steps = new BackwardRegression(attempt, sample, amounts).run(step -> first.step(step).mesh());
    maximumToday =
        IntStream.range(holdings, 2 * holdings)
            .mapToDouble(row -> amounts.today(row, steps))
            .toArray();
  }

  /** Sets the hedge of a holding's earnings. */
  public void hedgeEarnings(int holding, TimeStep step, Paths paths, HedgeRatios hedge) {
    StepFit fit = steps.get(step.index());
    hedge.set(paths.cells(fit), fit.coefficients()[holding]);
  }

  /** Sets the hedge of a holding's pathwise maximum. */
  public void hedgeMaximum(int holding, TimeStep step, Paths paths, HedgeRatios hedge) {
    StepFit fit = steps.get(step.index());
    hedge.set(paths.cells(fit), fit.coefficients()[holdings + holding]);
  }

  /** Returns the fitted worst-case value of a holding's pathwise maximum. */
  public double maximumToday(int holding) {
    return maximumToday[holding];
  }

  /**
   * The rows are the earnings of each holding, then the maximum of each.
   *
   * @param byBlock the amounts at maturity, by block, row and lane
   * @param centres by row, the constant that has been taken out of the fit so far
   */
  private record Amounts(PublishedProblem problem, double[][][] byBlock, double[] centres)
      implements BackwardRegression.Targets {

    List<Paths.Observer> observers(FirstFit first, int block, int lanes) {
      Earnings earnings = new Earnings(problem, first, lanes);
      PathwiseMaximum maximum = new PathwiseMaximum(problem, first, lanes);
      // These arrays fill as the paths are drawn.
      for (int holding = 0; holding < problem.holdings(); holding++) {
        byBlock[block][holding] = earnings.total(holding);
        byBlock[block][problem.holdings() + holding] = maximum.result(holding);
      }
      return List.of(earnings, maximum);
    }

    double today(int row, List<StepFit> steps) {
      return steps.isEmpty()
          ? byBlock[0][row][0]
          : centres[row] + steps.get(0).value(row, problem.ambiguity())[0];
    }

    @Override
    public int rows() {
      return 2 * problem.holdings();
    }

    @Override
    public int[] fitted(int date) {
      return IntStream.range(0, rows()).toArray();
    }

    @Override
    public double floor(int row) {
      boolean owes = problem.states().owes(problem.starts()[row % problem.holdings()]);
      return owes ? Double.NEGATIVE_INFINITY : -centres[row];
    }

    /**
     * Under mean reversion the fit flattens exponentially as it goes back. Unless its level is
     * taken out, rounding soon decides the sign of its slope, and with it the rival's drift.
     */
    @Override
    public void recentre(float[][][] coefficients) {
      for (int row = 0; row < centres.length; row++) {
        float[] gamma = coefficients[row][0];
        float centre = gamma[gamma.length / 2];
        for (int node = 0; node < gamma.length; node++) {
          gamma[node] -= centre;
        }
        centres[row] += centre;
      }
    }

    @Override
    public void atMaturity(int block, double[][] values) {
      Lanes.copy(byBlock[block], values);
    }

    @Override
    public void beforeDate(int date, double[][] prices, double[][] after, double[][] before) {
      Lanes.copy(after, before);
    }
  }
}
