package io.snell.engine.bound;

import io.snell.engine.ambiguity.Side;
import io.snell.engine.bound.martingale.Compensator;
import io.snell.engine.bound.martingale.EntropyBet;
import io.snell.engine.bound.martingale.PathBlock;
import io.snell.engine.bound.martingale.PolicyWalk;
import io.snell.engine.control.Choices;
import io.snell.engine.control.DualRecursion;
import io.snell.engine.fit.Fit;
import io.snell.engine.math.Lanes;
import io.snell.engine.problem.PreparedProblem;
import java.util.Arrays;

/**
 * Draws the values, one for each path, whose means lead to the two bounds. For one thread.
 *
 * <p>Paths are drawn forwards, but the dual recursion runs backwards. So the dates are cut into
 * segments whose increments fit in the processor's cache. A first pass saves the factors at the
 * start of each, and the segments are then drawn again and hedged from the last to the first.
 */
final class BoundSampler {
  /** The numbers in one segment's table of increments. */
  private static final int SEGMENT_NUMBERS = 100_000;

  /**
   * One block's values.
   *
   * @param values less a log L, if there is a bet
   * @param logDensities log L, of the model that is bet on
   * @param walked the fitted policy's values on the same paths, if there is a bet; else the values
   * @param unused the entropy that a path was charged beyond that model's, on average
   */
  record Block(double[] values, double[] logDensities, double[] walked, double unused) {
    static Block withoutBet(double[] values) {
      return new Block(values, new double[values.length], values, 0);
    }

    Block ofTheWalk() {
      return new Block(walked, logDensities, walked, unused);
    }
  }

  private final PreparedProblem prepared;
  private final double bet;
  private final Choices fitted;
  private final Runnable checkpoint;
  private final PathBlock paths;
  private final PolicyWalk walk;
  private final DualRecursion dual;
  private final int segment;

  /** By segment, factor and lane. */
  private final double[][][] starts;

  /** By date within a segment, then by node or leg and by lane. */
  private final double[][][] adjustments;

  private final double[][][] rewards;
  private final double[][] prices;

  /**
   * Allocates for one block of paths.
   *
   * @param finer the fit's choices on the dual's nodes
   * @param bet the size of the {@link EntropyBet}, or 0
   * @param checkpoint runs on every date, and may throw to abandon the block
   */
  BoundSampler(
      PreparedProblem prepared,
      Fit fit,
      Choices finer,
      double bet,
      int lanes,
      Runnable checkpoint) {
    this.prepared = prepared;
    this.bet = bet;
    this.checkpoint = checkpoint;
    fitted = fit.choices();
    paths = new PathBlock(prepared, fit, bet, lanes);
    walk = new PolicyWalk(prepared, fitted, paths, lanes);
    dual = finer.recursion(fitted, lanes);
    int dates = prepared.dates();
    int width = fitted.width();
    // Saved factors take room too, and with very many dates a longer segment is the smaller evil.
    int balanced = (int) Math.sqrt((double) dates * prepared.model().factors() / (width + 1));
    segment =
        Math.min(Math.max(Math.max(SEGMENT_NUMBERS / (lanes * (width + 1)), balanced), 1), dates);
    starts = new double[(dates + segment - 1) / segment][prepared.model().factors()][lanes];
    adjustments = new double[segment][width][lanes];
    rewards = new double[segment][prepared.rewards().legs().size()][lanes];
    prices = new double[lanes][prepared.assets()];
  }

  /**
   * Returns the policy's hedged rewards. The seller's are drawn under the fitted worst-case model,
   * and their mean is a lower bound. The buyer's are drawn under the reference model, and their
   * mean under every rival is at most that of the rewards.
   */
  Block lower(long key) {
    if (prepared.side() == Side.BUYER) {
      return walkInReference(key, Compensator.BELOW_ALL);
    }
    return Block.withoutBet(
        walk.run(
            key,
            (date, held) -> {
              checkpoint.run();
              paths.crossInWorstCase(date, held);
            },
            null));
  }

  private Block walkInReference(long key, Compensator compensator) {
    EntropyBet entropyBet = paths.entropyBet();
    double[] logDensities = new double[prices.length];
    double[] unused = new double[logDensities.length];
    double[] values =
        walk.run(
            key,
            (date, held) -> {
              checkpoint.run();
              paths.crossInReference(date, held, compensator);
              for (int lane = 0; entropyBet != null && lane < unused.length; lane++) {
                logDensities[lane] += entropyBet.logDensity()[lane];
                unused[lane] += held.finished[lane] ? 0 : entropyBet.unused()[lane];
              }
            },
            null);
    return new Block(values, logDensities, values, Arrays.stream(unused).average().orElseThrow());
  }

  /**
   * Returns U, the best hedged total with hindsight, under the reference model. With a bet, the
   * policy must walk the same paths first. For the buyer that walk is the lower bound's.
   */
  Block upper(long key) {
    if (bet == 0) {
      return Block.withoutBet(bestTotals(key));
    }
    boolean seller = prepared.side() == Side.SELLER;
    Block walked = walkInReference(key, seller ? Compensator.ABOVE_ALL : Compensator.BELOW_ALL);
    return new Block(bestTotals(key), walked.logDensities(), walked.walked(), walked.unused());
  }

  private double[] bestTotals(long key) {
    double[] total = new double[prices.length];
    paths.start(key);
    for (int s = 0; s < starts.length; s++) {
      Lanes.copy(paths.factors(), starts[s]);
      for (int date = s * segment; s + 1 < starts.length && date < (s + 1) * segment; date++) {
        checkpoint.run();
        paths.crossUnhedged(date);
        paths.enter(date + 1);
      }
    }
    for (int s = starts.length - 1; s >= 0; s--) {
      int first = s * segment;
      int end = Math.min(first + segment, prepared.dates());
      paths.resume(first, starts[s]);
      hedge(first, end);
      for (int date = end - 1; date >= first; date--) {
        dual.exercise(date, rewards[date - first]);
        dual.adjust(date, adjustments[date - first]);
        prepared.rewards().addForwards(rewards[date - first], total, total.length);
      }
    }
    Lanes.add(total, 1, dual.result(), total.length);
    return total;
  }

  /** Crosses a segment, noting each node's compensated increments and each date's rewards. */
  private void hedge(int first, int end) {
    Compensator compensator =
        prepared.side() == Side.SELLER ? Compensator.ABOVE_ALL : Compensator.ABOVE_FITTED_WORST;
    for (int date = first; date < end; date++) {
      checkpoint.run();
      if (date > first) {
        paths.enter(date);
      }
      int[] held = fitted.reachable(date);
      double[][] totals = adjustments[date - first];
      for (int node : held) {
        Arrays.fill(totals[node], 0);
      }
      paths.crossInAll(date, held, totals, compensator);
      paths.rewards(date, prices, rewards[date - first]);
    }
  }
}
