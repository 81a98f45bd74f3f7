package io.snell.engine.estimate;

import io.snell.engine.control.Holders;
import io.snell.engine.fit.Surface;
import io.snell.engine.math.Lanes;
import io.snell.engine.problem.Increment;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Step;
import java.util.Arrays;
import java.util.List;

/**
 * What trading the hedged factors gains along a block of paths. In each step the holder offsets the
 * fit's slope along those factors, and along as much of the others as moves with them. No rival
 * gives them a drift, so the gains have mean zero. They only narrow the spread of the cash.
 */
final class FactorHedge {
  /** The slope is a central difference over this share of a step's noise. */
  private static final double NUDGE = 1e-3;

  /** A factor with less than this share of its variance left is spanned by those before it. */
  private static final double SPANNED = 1e-10;

  private final List<Integer> factors;
  private final int lanes;
  private final Increment increment;
  private final double[][] spanned;
  private final double[] surprise;

  FactorHedge(PreparedProblem prepared, int lanes) {
    this.lanes = lanes;
    factors = prepared.problem().hedge().factors();
    increment = Increment.allocate(prepared.model(), lanes);
    spanned = new double[prepared.model().factors()][lanes];
    surprise = new double[lanes];
  }

  /** Adds a step's gains by lane, given a surface that is placed at its start. */
  void add(Surface surface, Holders held, Step step, double[][] noise, double[] gains) {
    explain(step.covariance(), noise);
    // The second factor turns the first nudge round.
    for (double factor : new double[] {NUDGE, -1}) {
      Arrays.stream(spanned).forEach(row -> Lanes.set(row, factor, row, lanes));
      surface.shock(spanned);
      surface.hedge(held, increment);
      for (int lane = 0; lane < lanes; lane++) {
        double change = Math.signum(factor) * increment.diffusion()[lane] / (2 * NUDGE);
        gains[lane] -= held.finished[lane] ? 0 : change;
      }
    }
  }

  /** Finds the mean of the noise given that of the hedged factors, one factor after another. */
  private void explain(double[][] covariance, double[][] noise) {
    double[][] left = Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
    Arrays.stream(spanned).forEach(row -> Arrays.fill(row, 0));
    for (int i : factors) {
      double[] row = left[i].clone();
      if (row[i] > SPANNED * covariance[i][i]) {
        Lanes.set(surprise, 1, noise[i], lanes);
        Lanes.add(surprise, -1, spanned[i], lanes);
        for (int j = 0; j < row.length; j++) {
          Lanes.add(spanned[j], row[j] / row[i], surprise, lanes);
          Lanes.add(left[j], -row[j] / row[i], row, row.length);
        }
      }
    }
  }
}
