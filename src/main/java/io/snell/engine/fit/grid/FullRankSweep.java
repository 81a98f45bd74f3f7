package io.snell.engine.fit.grid;

import io.snell.engine.Execution;
import io.snell.engine.control.Bellman;
import io.snell.engine.control.Moves;
import io.snell.engine.fit.grid.spline.Design;
import io.snell.engine.fit.grid.spline.RowPartition;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Gives each contract state a spline of its own, and fits the states in parallel. */
final class FullRankSweep implements Sweep {

  private final GridFit fit;
  private final Design design;
  private final Execution execution;
  private final Runnable checkpoint;
  private final Bellman bellman;

  /** By worker, made when it first has a task. */
  private final Map<Integer, BackwardPass> passes = new ConcurrentHashMap<>();

  /** By the parity of the date, state and design point. */
  private final double[][][] continuations;

  FullRankSweep(GridFit fit, Design design, Execution execution, Runnable checkpoint) {
    this.fit = fit;
    this.design = design;
    this.execution = execution;
    this.checkpoint = checkpoint;
    bellman = new Bellman(fit.choices());

    continuations = new double[2][fit.choices().width()][design.size()];
  }

  @Override
  public void back(int date, PeriodPlan plan, double[][] rewards) {
    fit.layers()[date] = plan.emptyLayers(fit, fit.choices().width());
    int[] states = fit.choices().nodes(date);
    long coefficients = (long) fit.grid().size() * fit.layers()[date].length;
    int perTask = (int) Math.max(1, TASK_COEFFICIENTS / coefficients);
    double[][] later = continuations[date % 2];
    RowPartition runs = RowPartition.among(fit.choices().width(), execution);
    execution.forEach(
        (states.length + perTask - 1) / perTask,
        (worker, task) -> {
          BackwardPass pass =
              passes.computeIfAbsent(worker, unused -> new BackwardPass(fit, design, runs));
          Moves moves = new Moves();
          for (int i = task * perTask; i < Math.min((task + 1) * perTask, states.length); i++) {
            bellman.maximum(date, states[i], rewards, later, pass.atPoints(), design.size(), moves);
            fit.prepared().rewards().addForwards(rewards, pass.atPoints(), design.size());
            back(pass, date, states[i], plan);
          }
        });
  }

  /** Takes the best choice's values, which the pass holds, back through the period. */
  private void back(BackwardPass pass, int date, int state, PeriodPlan plan) {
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
