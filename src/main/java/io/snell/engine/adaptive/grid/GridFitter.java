package io.snell.engine.adaptive.grid;

import io.snell.engine.Execution;
import io.snell.engine.adaptive.martingale.Fit;
import io.snell.engine.adaptive.martingale.FitExport;
import io.snell.engine.adaptive.martingale.Fitter;
import io.snell.engine.adaptive.martingale.Period;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.math.Hermite;
import io.snell.engine.math.Quadrature;
import io.snell.engine.regression.Axis;
import io.snell.engine.regression.Block;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Fits a {@link GridFit} backwards over the dates, with the contract states in parallel. */
public final class GridFitter implements Fitter {
  /** About how many coefficients one task steps back, so that small states share a task. */
  private static final int TASK_COEFFICIENTS = 4000;

  private final Setting setting;
  private final Projection projection;
  private final GridLayout layout;

  private GridFitter(Setting setting, Projection projection) {
    this.setting = setting;
    this.projection = projection;
    layout = new GridLayout(setting, projection);
  }

  /** Returns the fitter, unless the payoff reads too many prices for a grid. */
  public static Optional<Fitter> of(Setting setting) {
    return Projection.of(setting).map(projection -> new GridFitter(setting, projection));
  }

  @Override
  public double order() {
    return 1.4;
  }

  /** Third-order terms pay for themselves, except on a coarse grid of three noisy coordinates. */
  private int degree(double resolution) {
    return projection.diffusing().length == 3 && resolution < 3 ? 2 : 3;
  }

  @Override
  public Cost cost(double resolution) {
    Block grid = layout.grid(resolution);
    double functions = grid.axes().stream().mapToDouble(Axis::size).reduce(1, (a, b) -> a * b);
    int[] steps = Period.stepCounts(setting, resolution);
    int dimension = projection.diffusing().length;
    int jumps = setting.model().jumps().size();
    double stateSteps = 0;
    double stateDates = 0;
    double slots = 0;
    for (int date = 0; date < steps.length; date++) {
      stateSteps += (double) steps[date] * setting.feasibleCount(date);
      stateDates += setting.feasibleCount(date);
      slots += (double) steps[date] * setting.states().count();
    }
    double design = (double) Design.room(grid);
    double splines = stateSteps * (1 + jumps) + stateDates;
    double working = design * 8 * (2.0 * setting.states().count() + setting.model().assets() + 24);
    double bytes = splines * (4 * functions + 24) + slots * 4 * (2 + jumps) + working;
    double jumpFilters =
        setting.model().jumps().stream()
            .mapToDouble(jump -> StepFilters.sizes(jump, projection, grid).size())
            .sum();
    double perCoefficient =
        4.0 * dimension * dimension + (grid.axes().size() == 1 ? 0.4 : 5) * jumpFilters;
    double fitNanos =
        stateSteps * (functions * perCoefficient + 300)
            + stateDates * design * 5
            + steps.length * design * 12;
    double hedgeNanos = grid.span() * (0.3 * degree(resolution) + 0.6 * jumps);
    double stepNanos = 4.0 * (setting.model().factors() + jumps + dimension);
    return new Cost((long) bytes, fitNanos, stepNanos, hedgeNanos);
  }

  @Override
  public Fit fit(double resolution, long key, Execution execution, DoubleConsumer checkpoint) {
    Block grid = layout.grid(resolution);
    List<Period> periods = Period.all(setting, resolution);
    Design design = new Design(grid);
    DesignRewards rewards = new DesignRewards(setting, projection, design);
    int dates = setting.dates();
    long functions = grid.size();
    Hermite hermite = new Hermite(projection.diffusing().length, degree(resolution));
    GridFit fit =
        new GridFit(
            setting,
            projection,
            grid,
            hermite,
            periods,
            new GridFit.Layer[dates][],
            FitExport.isSmall(setting, periods, functions));
    List<Quadrature> sizes =
        setting.model().jumps().stream()
            .map(jump -> StepFilters.sizes(jump, projection, grid))
            .toList();
    Map<Period, PeriodPlan> plans = new HashMap<>();
    @Nullable BackwardPass[] workers = new BackwardPass[execution.threads()];
    double[][][] continuations = new double[2][setting.states().count()][design.size()];
    for (int remaining = dates; remaining > 0; remaining--) {
      int date = remaining - 1;
      if (plans.size() > PeriodPlan.MOST_KEPT) {
        plans.clear();
      }
      PeriodPlan plan =
          plans.computeIfAbsent(
              periods.get(date), period -> PeriodPlan.of(fit, design, period, sizes, execution));
      fit.layers()[date] = plan.emptyLayers(setting);
      int steps = fit.layers()[date].length;
      int[] states = steps == 0 ? new int[0] : setting.feasible(date);
      double[] reward = rewards.on(date);
      int perTask = (int) Math.max(1, TASK_COEFFICIENTS / (functions * Math.max(steps, 1)));
      execution.forEach(
          (states.length + perTask - 1) / perTask,
          (worker, task) -> {
            checkpoint.accept((dates - 1.0 - date) / dates);
            BackwardPass pass = workers[worker];
            if (pass == null) {
              pass = new BackwardPass(fit, design);
              workers[worker] = pass;
            }
            for (int i = task * perTask; i < Math.min((task + 1) * perTask, states.length); i++) {
              pass.run(
                  date,
                  states[i],
                  plan,
                  reward,
                  continuations[date % 2],
                  continuations[1 - date % 2][states[i]]);
            }
          });
    }
    return fit;
  }
}
