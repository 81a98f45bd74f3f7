package io.snell.engine.bound;

import io.snell.engine.Bracket;
import io.snell.engine.Estimate;
import io.snell.engine.Execution;
import io.snell.engine.ambiguity.Side;
import io.snell.engine.ambiguity.WorstMeanBound;
import io.snell.engine.bound.BoundSampler.Block;
import io.snell.engine.control.Choices;
import io.snell.engine.fit.Fit;
import io.snell.engine.math.Moments;
import io.snell.engine.math.RandomStream;
import io.snell.engine.problem.PreparedProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A growing sample of paths for one fit, and the bounds that it gives.
 *
 * <p>The paths are independent: no two share a random number, and none depends on what the others
 * of its block do. A bound that must hold for every rival model is moved outwards by a {@link
 * WorstMeanBound}, or with a bet by an {@link EntropyBound}.
 *
 * <p>Both bounds use the same random numbers, so their difference is much steadier than either.
 */
public final class BoundSample {
  /** The standard deviation of a hedge's errors is about this many times their mean size. */
  private static final double DEVIATIONS_PER_DISTANCE = 2;

  /** The share of a standard deviation that a sample of a thousand paths adds to the width. */
  private static final double TYPICAL_NOISE = 0.06;

  private final PreparedProblem prepared;
  private final Choices finer;
  private final Fit fit;
  private final int lanes;
  private final long key;
  private final double bet;
  private final List<Block> lower = new ArrayList<>();
  private final List<Block> upper = new ArrayList<>();

  /** Makes a sample whose paths leave a bet of some size, which may be 0, unhedged. */
  public BoundSample(
      PreparedProblem prepared, Fit fit, double dualCells, double bet, int lanes, long key) {
    this.prepared = prepared;
    this.bet = bet;
    finer = fit.choices().refined(dualCells);
    this.fit = fit;
    this.lanes = lanes;
    this.key = key;
  }

  /** The sample's bounds, with the moments of what was averaged for each. */
  public record Summary(Bracket bounds, Moments lower, Moments upper) {}

  /**
   * Grows the sample to so many blocks for each bound, or as far towards that as time allows.
   *
   * @param checkpoint receives the share done, and may throw {@link OutOfTime}
   */
  public void grow(
      int lowerBlocks, int upperBlocks, Execution execution, DoubleConsumer checkpoint) {
    // The buyer's upper blocks bring their lower ones with them.
    int brought = bet > 0 && prepared.side() == Side.BUYER ? upperBlocks : 0;
    List<Draw> pieces = new ArrayList<>();
    IntStream.range(upper.size(), upperBlocks)
        .forEach(i -> pieces.add(new Draw(true, i, (double) i / upperBlocks)));
    IntStream.range(Math.max(lower.size(), brought), lowerBlocks)
        .forEach(i -> pieces.add(new Draw(false, i, brought > 0 ? 1 : (double) i / lowerBlocks)));
    // The two samples grow in proportion, so that an interruption leaves both usable.
    pieces.sort(Comparator.comparingDouble(Draw::position));
    Block[] drawn = new Block[pieces.size()];
    AtomicInteger done = new AtomicInteger();
    Runnable check = () -> checkpoint.accept((double) done.get() / pieces.size());
    try {
      execution.forEach(
          pieces.size(),
          () -> new BoundSampler(prepared, fit, finer, bet, lanes, check),
          (sampler, index) -> {
            Draw piece = pieces.get(index);
            long blockKey = RandomStream.key(key, piece.block());
            drawn[index] = piece.upper() ? sampler.upper(blockKey) : sampler.lower(blockKey);
            done.incrementAndGet();
          });
    } finally {
      for (int i = 0; i < drawn.length && drawn[i] != null; i++) {
        (pieces.get(i).upper() ? upper : lower).add(drawn[i]);
        if (brought > 0 && lower.size() < upper.size()) {
          lower.add(drawn[i].ofTheWalk());
        }
      }
    }
  }

  private record Draw(boolean upper, int block, double position) {}

  /** Returns the blocks of the bound that has fewer. */
  public int blocks() {
    return Math.min(lower.size(), upper.size());
  }

  /** Returns this sample's bet, and what it says of the next one. */
  public BetSize bet() {
    double deviation = Moments.of(joined(upper, Block::walked)).deviation();
    return BetSize.judged(
        prepared, bet, deviation, upper.stream().mapToDouble(Block::unused).average().orElse(0));
  }

  /** Returns about the price. */
  public double mean() {
    return Arrays.stream(joined(lower, Block::values)).average().orElse(0);
  }

  /**
   * Returns a measure of the fit's error that a few wild paths cannot swamp: the mean distance
   * between the two bounds' values, and the mean distance of each from its own mean, weighted as a
   * typical sample and the leverage would.
   */
  public double error() {
    double leverage = prepared.leverage() * (bet > 0 ? BetSize.TYPICAL_GAIN : 1);
    double[] lows = joined(lower, Block::values);
    double[] highs = joined(upper, Block::values);
    double low = Arrays.stream(lows).average().orElse(0);
    double high = Arrays.stream(highs).average().orElse(0);
    double lowSpread = Arrays.stream(lows).map(x -> Math.abs(x - low)).average().orElse(0);
    double highSpread = Arrays.stream(highs).map(x -> Math.abs(x - high)).average().orElse(0);
    double lowerLeverage = prepared.side() == Side.SELLER ? 0 : leverage;
    return Math.max(high - low, 0)
        + DEVIATIONS_PER_DISTANCE
            * ((lowerLeverage + TYPICAL_NOISE) * lowSpread
                + (leverage + TYPICAL_NOISE) * highSpread);
  }

  /** Returns the bounds; {@code negligible} is an amount of money too small to matter. */
  public Summary summary(double negligible) {
    double leverage = prepared.leverage();
    double lowerLeverage = prepared.side() == Side.SELLER ? 0 : -leverage;
    Moments lows = movedOut(lower, lowerLeverage, negligible);
    Moments highs = movedOut(upper, leverage, negligible);
    return new Summary(new Bracket(bound(lows, -1), bound(highs, 1)), lows, highs);
  }

  /** A bound is false if the true mean lies further out than the sample's. */
  private Estimate bound(Moments moments, double outwards) {
    double unseen = new RareJumps(prepared).error(moments.count());
    return new Estimate(moments.mean(), Math.hypot(moments.standardErrorTowards(outwards), unseen));
  }

  private Moments movedOut(List<Block> blocks, double leverage, double negligible) {
    double[] values = joined(blocks, Block::values);
    return Moments.of(
        bet > 0 && leverage != 0
            ? EntropyBound.outwards(values, joined(blocks, Block::logDensities), bet, leverage)
            : WorstMeanBound.outwards(values, leverage, negligible));
  }

  private double[] joined(List<Block> blocks, Function<Block, double[]> part) {
    double[] values = new double[blocks.size() * lanes];
    for (int block = 0; block < blocks.size(); block++) {
      System.arraycopy(part.apply(blocks.get(block)), 0, values, block * lanes, lanes);
    }
    return values;
  }
}
