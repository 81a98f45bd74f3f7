package io.snell.engine.problem;

import io.snell.engine.market.FactorModel;
import io.snell.engine.math.Matrices;
import java.util.Arrays;
import java.util.List;

/**
 * Says where a period's steps fall. The value function bends most just before the date, where it
 * has kinks, so steps are even in a root of the variance that is still to come. Factors of each
 * speed get an equal say.
 */
final class StepClock {
  /** The share of the steps that is spread evenly over time. */
  private static final double EVEN_SHARE = 0.2;

  /** With many steps, the variance still to come falls as this power of the steps still to come. */
  private static final double STEEPEST_GRADING = 1.9;

  /** The power grows from 1 by this much with each step, since a few steps do best nearly even. */
  private static final double GRADING_PER_STEP = 1.0 / 6;

  /** A step's ends are placed to this share of their distance from the nearest fixed time. */
  private static final double PRECISION = 1e-4;

  private final double[] lefts;
  private final double[] speeds;
  private final double power;

  /** By speed and piece: the variance per year, and the variance gathered after the piece. */
  private final double[][] rates;

  private final double[][] later;

  /**
   * Sets the clock for some number of steps.
   *
   * @param models by piece of the period, in order of time
   * @param lefts by piece, the years left at its start; and then 0
   */
  StepClock(List<FactorModel> models, double[] lefts, int count) {
    this.lefts = lefts;
    power = 1 / Math.min(STEEPEST_GRADING, 1 + count * GRADING_PER_STEP);
    speeds = Arrays.stream(models.get(0).meanReversion()).distinct().toArray();
    rates = new double[speeds.length][];
    later = new double[speeds.length][models.size()];
    for (int s = 0; s < speeds.length; s++) {
      double speed = speeds[s];
      rates[s] = models.stream().mapToDouble(model -> varianceRate(model, speed)).toArray();
      // Jumps, and a volatility of 0, still need steps.
      double floor = Math.max(1e-3 * Arrays.stream(rates[s]).max().orElseThrow(), 1e-100);
      for (int piece = models.size() - 1; piece >= 0; piece--) {
        rates[s][piece] = Math.max(rates[s][piece], floor);
        if (piece > 0) {
          later[s][piece - 1] = toCome(s, piece, lefts[piece]);
        }
      }
    }
  }

  private static double varianceRate(FactorModel model, double speed) {
    double rate = 0;
    for (int i = 0; i < model.factors(); i++) {
      if (model.meanReversion()[i] == speed) {
        rate += Matrices.dot(model.loading()[i], model.loading()[i]);
      }
    }
    return rate;
  }

  private double toCome(int speed, int piece, double left) {
    double twice = 2 * speeds[speed];
    double end = lefts[piece + 1];
    return later[speed][piece]
        + rates[speed][piece]
            * Math.exp(-twice * end)
            * FactorModel.decayIntegral(twice, left - end);
  }

  /** Returns the share of the steps that lies within so many years of the date, from a piece. */
  double share(int piece, double left) {
    double graded = 0;
    for (int s = 0; s < speeds.length; s++) {
      graded += Math.pow(toCome(s, piece, left) / toCome(s, 0, lefts[0]), power) / speeds.length;
    }
    return EVEN_SHARE * left / lefts[0] + (1 - EVEN_SHARE) * graded;
  }

  /** Returns the years left, within a piece and below a limit, at which the clock shows a share. */
  double yearsLeft(int piece, double share, double limit) {
    double end = lefts[piece + 1];
    double low = end;
    double high = limit;
    double middle = (low + high) / 2;
    while (high - low > PRECISION * Math.min(high - end, limit - low)
        && middle > low
        && middle < high) {
      if (share(piece, middle) < share) {
        low = middle;
      } else {
        high = middle;
      }
      middle = (low + high) / 2;
    }
    return middle;
  }
}
