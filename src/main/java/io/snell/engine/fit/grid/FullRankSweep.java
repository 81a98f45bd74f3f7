package io.snell.engine.fit.grid;

import io.snell.engine.Execution;
import io.snell.engine.control.Bellman;
import io.snell.engine.control.Moves;
import io.snell.engine.fit.grid.spline.Design;
import io.snell.engine.fit.grid.spline.RowPartition;
import io.snell.engine.problem.PreparedProblem;
import org.jspecify.annotations.Nullable;

/** Gives each contract state a spline of its own, and fits the states in parallel. */
final class FullRankSweep implements Sweep {
  private record Worker(BackwardPass pass, Moves moves) {}

  private final GridFit fit;
  private final PreparedProblem prepared;
  private final Design design;
  private final Execution execution;
  private final Runnable checkpoint;
  private final Bellman bellman;
  private final @Nullable Worker[] workers;

  /** By the parity of the date, state and design point. */
  private final double[][][] continuations;

  FullRankSweep(GridFit fit, Design design, Execution execution, Runnable checkpoint) {
    this.fit = fit;
    this.design = design;
    this.execution = execution;
    this.checkpoint = checkpoint;
    prepared = fit.prepared();
    bellman = new Bellman(fit.choices());
    workers = new Worker[execution.threads()];
    continuations = new double[2][fit.choices().width()][design.size()];
  }

  @Override
  public void back(int date, PeriodPlan plan, double[][] rewards) {
    fit.layers()[date] =
        plan.emptyLayers(fit.grids(), fit.choices().width(), prepared.model().jumps().size());
    int[] states = fit.choices().nodes(date);
    long coefficients = (long) fit.grid().size() * fit.layers()[date].length;
    int perTask = (int) Math.max(1, TASK_COEFFICIENTS / coefficients);
    execution.forEach(
        (states.length + perTask - 1) / perTask,
        (index, task) -> {
          Worker worker = workers[index];
          if (worker == null) {
            worker =
                new Worker(
                    new BackwardPass(
                        fit, design, RowPartition.among(fit.choices().width(), execution)),
                    new Moves());
            workers[index] = worker;
          }
          for (int i = task * perTask; i < Math.min((task + 1) * perTask, states.length); i++) {
            back(worker, date, states[i], plan, rewards);
          }
        });
  }

  private void back(Worker worker, int date, int state, PeriodPlan plan, double[][] rewards) {
    BackwardPass pass = worker.pass();
    bellman.maximum(
        date,
        state,
        rewards,
        continuations[date % 2],
        pass.atPoints(),
        design.size(),
        worker.moves());
    pass.regress();
    for (int step = fit.layers()[date].length - 1; step >= 0; step--) {
      if (step % 16 == 0) {
        checkpoint.run();
      }
      pass.stepBack(date, step, plan, state);
    }
    if (date > 0) {
      pass.carry(plan, continuations[1 - date % 2][state]);
    }
  }
}
