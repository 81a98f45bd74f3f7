package io.snell.engine.estimate;

import io.snell.engine.Bracket;
import io.snell.engine.Estimate;
import io.snell.engine.Execution;
import io.snell.engine.OutOfTime;
import io.snell.engine.fit.Fit;
import io.snell.engine.fit.Fitter;
import io.snell.engine.fit.Resolution;
import io.snell.engine.fit.Resolution.Part;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.math.RandomStream;
import io.snell.engine.problem.PreparedProblem;
import java.util.List;

/**
 * A policy and its deltas, with no bounds. It serves where a like problem has shown what resolution
 * is enough.
 *
 * @param value the fit's, today
 * @param deltas by quote; empty unless they were asked for
 */
public record Refit(double value, List<FitStep> steps, List<Estimate> deltas) {
  /** The standard error that the deltas aim at, as a share of them, and their processor time. */
  private static final double DELTA_ERROR = 0.01;

  private static final double DELTA_NANOS = 1e8;

  /**
   * Fits at a resolution, or more coarsely if the memory is short.
   *
   * @throws OutOfTime if the execution's time runs out
   */
  public static Refit of(
      PreparedProblem prepared,
      Fitter fitter,
      Resolution wanted,
      boolean withDeltas,
      long key,
      Execution execution) {
    Resolution resolution = wanted;
    while (fitter.cost(resolution).bytes() > execution.memoryBytes() && resolution.cells() > 1) {
      resolution =
          resolution
              .with(Part.CELLS, resolution.cells() / 2)
              .with(Part.SMOOTH_CELLS, resolution.smoothCells() / 2);
    }
    Fit fit =
        fitter.fit(
            resolution,
            key,
            execution,
            done -> {
              execution.checkCancelled();
              if (execution.monitor().secondsLeft() < 0) {
                throw new OutOfTime();
              }
            });
    ValueToday today = new ValueToday(prepared, fit);
    Estimate value =
        new Estimate(today.value(today.move(), 0, 0) + prepared.product().rationing().credit(), 0);
    List<Estimate> deltas = List.of();
    if (withDeltas) {
      Solution solution =
          new Solution(prepared, fitter, fit, resolution, new Bracket(value, value), 0);
      PathwiseDeltas pathwise = new PathwiseDeltas(new Simulation(solution, execution));
      pathwise.refine(RandomStream.key(key, -1), DELTA_ERROR, DELTA_NANOS);
      deltas = pathwise.estimates();
    }
    return new Refit(value.value(), fit.export(), deltas);
  }
}
