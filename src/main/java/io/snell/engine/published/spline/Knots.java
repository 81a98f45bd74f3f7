package io.snell.engine.published.spline;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The knots of the hat functions of one price: sample quantiles, and the sample's two ends.
 *
 * <p>Extended linearly beyond the ends, the hats span the same functions as 1, x and (x − q)⁺ for
 * each quantile q, but only two of them are nonzero at any price. They are the functions of {@link
 * io.snell.engine.fit.basis.Axis.Hats}; this class adds a table that finds a price's cell without a
 * search, since that is done for every path on every step.
 */
public final class Knots {
  public static final int BUCKETS_PER_KNOT = 32;

  /** Knots closer than this share of their size are one knot. */
  private static final double RESOLUTION = 1e-7;

  private final double[] values;
  private final double[] inverseWidths;
  private final double[] cellEnds;

  /** For equal buckets of prices, the first cell that a bucket meets; unsigned. */
  private final byte[] firstCells;

  private final double bucketsFrom;
  private final double bucketsPerUnit;

  /** Takes rising candidates, and drops those that coincide. */
  public Knots(double[] candidates) {
    double[] distinct = distinct(candidates);
    boolean certain = distinct.length == 1;
    // A price that is certain, as today's is, gets one cell on which every fit is constant.
    double margin = 10 * RESOLUTION * Math.max(Math.abs(distinct[0]), RESOLUTION);
    values = certain ? new double[] {distinct[0] - margin, distinct[0] + margin} : distinct;
    int cells = values.length - 1;
    inverseWidths = new double[cells];
    Arrays.setAll(inverseWidths, c -> certain ? 0 : 1 / (values[c + 1] - values[c]));
    cellEnds = Arrays.copyOfRange(values, 1, cells + 1);
    cellEnds[cells - 1] = Double.POSITIVE_INFINITY;

    firstCells = new byte[cells > 2 ? BUCKETS_PER_KNOT * cells : 1];
    bucketsPerUnit = cells > 2 ? (firstCells.length - 3) / (values[cells - 1] - values[1]) : 0;
    bucketsFrom = cells > 2 ? values[1] - 1 / bucketsPerUnit : 0;
    int cell = 0;
    for (int bucket = 1; bucket < firstCells.length; bucket++) {
      while (bucketsFrom + bucket / bucketsPerUnit > cellEnds[cell]) {
        cell++;
      }
      firstCells[bucket] = (byte) cell;
    }
  }

  /**
   * Returns the paper's levels between 0 and 1, both included: 1%, 3%, …, 99% for 50 quantiles of
   * one price, and 5%, 10%, …, 95% for 19 quantiles of each of two.
   */
  public static double[] levels(int quantiles, int assets) {
    return IntStream.rangeClosed(0, quantiles + 1)
        .mapToDouble(i -> assets == 1 ? (i - 0.5) / quantiles : i / (quantiles + 1.0))
        .map(level -> Math.max(0, Math.min(level, 1)))
        .toArray();
  }

  private static double[] distinct(double[] candidates) {
    double[] result = candidates.clone();
    int size = 1;
    for (double value : candidates) {
      if (value - result[size - 1] > RESOLUTION * Math.abs(value) + 1e-200) {
        result[size++] = value;
      }
    }
    return Arrays.copyOf(result, size);
  }

  double[] values() {
    return values;
  }

  int size() {
    return values.length;
  }

  /**
   * Finds each price's cell, and appends it as the last digit of {@code nodes}.
   *
   * @param weights receives the value of the hat at the cell's upper end
   */
  void locate(double[] prices, int[] nodes, double[] weights) {
    int lastBucket = firstCells.length - 1;
    for (int i = 0; i < prices.length; i++) {
      double price = prices[i];
      int bucket = (int) ((price - bucketsFrom) * bucketsPerUnit);
      int cell = firstCells[Math.max(0, Math.min(bucket, lastBucket))] & 0xFF;
      while (price > cellEnds[cell]) {
        cell++;
      }
      weights[i] = (price - values[cell]) * inverseWidths[cell];
      nodes[i] = nodes[i] * values.length + cell;
    }
  }
}
