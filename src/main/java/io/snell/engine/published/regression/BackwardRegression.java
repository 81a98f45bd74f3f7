package io.snell.engine.published.regression;

import io.snell.engine.Execution;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.published.plan.Attempt;
import io.snell.engine.published.plan.Effort;
import io.snell.engine.published.plan.PublishedProblem;
import io.snell.engine.published.plan.TimeGrid;
import io.snell.engine.published.plan.TimeGrid.TimeStep;
import io.snell.engine.published.plan.Timekeeper;
import io.snell.engine.published.spline.Cells;
import io.snell.engine.published.spline.HedgeRegression;
import io.snell.engine.published.spline.Mesh;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Solves backward equations by least squares, for several targets at once. On each step, from the
 * last, it fits the targets' values at the step's end by the {@link HedgeRegression}, and takes
 * γ(X) + g(β(X), β̃(X)) h as their values at its start.
 */
final class BackwardRegression {

  /** The amounts to fit. Each has a row in arrays that are indexed by row and lane. */
  interface Targets {
    int rows();

    /** Returns the rows that are fitted on the way to a date. */
    int[] fitted(int date);

    /** Returns a number that a row's true value is never below, and its fit is raised to. */
    double floor(int row);

    /** May take a constant out of each target's γ on the step just fitted, and keep it aside. */
    default void recentre(float[][][] coefficients) {}

    /** Writes a block's values on the last date. */
    void atMaturity(int block, double[][] values);

    /** Writes the values just before an earlier date's choice, from those just after it. */
    void beforeDate(int date, double[][] prices, double[][] after, double[][] before);
  }

  private final PublishedProblem problem;
  private final TimeGrid grid;
  private final Sample sample;
  private final Targets targets;
  private final Execution execution;
  private final Timekeeper timekeeper;
  private final StepFit[] fits;
  private final Group[] groups;

  /** By block, its place in the mesh and its prices on the step that was fitted last. */
  private final Cells[] cells;

  private final double[][][] datePrices;

  BackwardRegression(Attempt attempt, Sample sample, Targets targets) {
    this.sample = sample;
    this.targets = targets;
    problem = attempt.problem();
    grid = attempt.grid();
    execution = attempt.execution();
    timekeeper = attempt.timekeeper();
    fits = new StepFit[grid.size()];
    groups = new Group[Math.min(Effort.GROUPS, sample.blocks())];
    Arrays.setAll(groups, Group::new);
    cells = new Cells[sample.blocks()];
    Arrays.setAll(cells, block -> new Cells(problem.assets(), sample.lanes(block)));
    datePrices = new double[sample.blocks()][problem.assets()][];
  }

  /**
   * Returns the fit of every step, in order of time.
   *
   * @param meshOf gives a step's mesh; it is asked while the sample holds that step's prices
   */
  List<StepFit> run(IntFunction<Mesh> meshOf) {
    for (int segment = grid.segments() - 1; segment >= 0; segment--) {
      sample.replay(segment);
      int from = segment * grid.segment();
      Mesh[] meshes = new Mesh[Math.min(grid.segment(), grid.size() - from)];
      execution.forEach(
          meshes.length,
          (worker, i) -> {
            timekeeper.check();
            meshes[i] = meshOf.apply(from + i);
          });
      for (int i = meshes.length - 1; i >= 0; i--) {
        fits[from + i] = fit(grid.step(from + i), meshes[i]);
      }
    }
    return List.of(fits);
  }

  private StepFit fit(TimeStep step, Mesh mesh) {
    HedgeRegression[] sums = new HedgeRegression[groups.length];
    execution.forEach(groups.length, (worker, g) -> sums[g] = groups[g].sum(step, mesh));
    Arrays.stream(sums).skip(1).forEach(sums[0]::add);
    int brownian = problem.model().brownianDrivers();
    double[] observation =
        IntStream.range(0, problem.drivers())
            .mapToDouble(driver -> driver < brownian ? step.length() : 1)
            .toArray();
    float[][][] coefficients = sums[0].solve(observation, timekeeper::check);
    targets.recentre(coefficients);
    return new StepFit(step, mesh, coefficients);
  }

  /** Every few blocks of the sample, with the room to work on one of them. */
  private final class Group {
    private final int firstBlock;
    private final HedgeRatios hedge = new HedgeRatios(problem, sample.lanes(0));
    private final double[][] after = new double[targets.rows()][sample.lanes(0)];
    private final double[][] before = new double[targets.rows()][sample.lanes(0)];

    Group(int firstBlock) {
      this.firstBlock = firstBlock;
    }

    HedgeRegression sum(TimeStep step, Mesh mesh) {
      int[] rows = targets.fitted(step.period());
      HedgeRegression sums = new HedgeRegression(mesh, 1 + problem.drivers(), rows.length);
      double[][] fitted = new double[rows.length][];
      for (int block = firstBlock; block < sample.blocks(); block += groups.length) {
        double[][] values = valuesAtEnd(step, block);
        Arrays.setAll(fitted, i -> values[rows[i]]);
        double[][] prices = sample.prices(block, step.index());
        cells[block].locate(mesh, prices);
        if (step.exerciseDate() != FitStep.NO_DATE) {
          // The next replay may overwrite them before the date's rewards are needed.
          Arrays.setAll(datePrices[block], asset -> prices[asset].clone());
        }
        sums.add(cells[block], sample.regressors(block, step.index()), fitted);
        timekeeper.advance(sample.lanes(block));
      }
      return sums;
    }

    private double[][] valuesAtEnd(TimeStep step, int block) {
      if (step.index() == grid.size() - 1) {
        targets.atMaturity(block, before);
        return before;
      }
      StepFit next = fits[step.index() + 1];
      int[] rows = targets.fitted(next.step().period());
      for (int i = 0; i < rows.length; i++) {
        double[] values = after[rows[i]];
        cells[block].evaluate(next.coefficients()[i][0], values);
        if (hedge.hasDriver()) {
          hedge.set(cells[block], next.coefficients()[i]);
          hedge.addDriver(values, next.step().length());
        }
        raise(values, targets.floor(rows[i]));
      }
      if (next.step().exerciseDate() == FitStep.NO_DATE) {
        return after;
      }
      targets.beforeDate(next.step().exerciseDate(), datePrices[block], after, before);
      return before;
    }
  }

  private static void raise(double[] values, double floor) {
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.max(values[i], floor);
    }
  }
}
