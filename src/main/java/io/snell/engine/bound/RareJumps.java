package io.snell.engine.bound;

import io.snell.engine.market.FactorModel;
import io.snell.engine.market.JumpDriver;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.PreparedProblem;
import java.util.Arrays;

/**
 * What a sample must allow for if it may have met too few jumps of some kind. The hedge carries
 * their value into the bounds, but its error shows only on the paths that jump.
 */
public final class RareJumps {
  /** A plan asks for so many paths with each kind of jump, within a limit on all paths. */
  private static final double WANTED = 500;

  private static final double MOST_PATHS = 50_000;

  /** Once so many are expected, the sample's own spread can be trusted. */
  private static final double ENOUGH = 30;

  private final PreparedProblem prepared;

  /** By Poisson driver, the least chance of a jump that has not died away by the next date. */
  private final double[] chances;

  public RareJumps(PreparedProblem prepared) {
    this.prepared = prepared;
    FactorModel model = prepared.model();
    chances = prepared.set().lowestIntensities();
    for (int k = 0; k < chances.length; k++) {
      double speed = Matrices.dot(model.jumps().get(k).direction(), model.meanReversion());
      double years =
          prepared.stretches().stream()
              .mapToDouble(stretch -> FactorModel.decayIntegral(speed, stretch.length()))
              .sum();
      chances[k] = -Math.expm1(-chances[k] * years);
    }
  }

  /** Returns the paths that meet enough jumps of every kind. */
  public double pathsWanted() {
    return Arrays.stream(chances)
        .map(chance -> chance > 0 ? Math.min(WANTED / chance, MOST_PATHS) : 0)
        .max()
        .orElse(0);
  }

  /**
   * Returns a standard error to add to that of so many paths: what the jumps of which too few are
   * expected would give if they were not hedged at all.
   */
  double error(int paths) {
    double variance = 0;
    for (int k = 0; k < chances.length; k++) {
      double lacking = Math.max(1 - paths * chances[k] / ENOUGH, 0);
      JumpDriver jump = prepared.model().jumps().get(k);
      double exposure = lacking > 0 ? prepared.exposure(jump) : 0;
      variance += lacking * chances[k] * jump.size().secondMoment() * exposure * exposure;
    }
    return Math.sqrt(variance / paths);
  }
}
