package io.snell.engine.published.spline;

import java.util.Arrays;

/** Order statistics in linear time: a histogram says which few values need sorting. */
public final class Quantiles {
  private static final int BINS = 1 << 13;

  private Quantiles() {}

  /**
   * Returns, for each of some rising levels, the value that has ⌊level · n⌋ values of the sample
   * before it. Level 0 gives the least value and level 1 the greatest.
   */
  public static double[] of(double[][] blocks, double[] levels) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    int size = 0;
    for (double[] block : blocks) {
      size += block.length;
      for (double value : block) {
        least = value < least ? value : least;
        greatest = value > greatest ? value : greatest;
      }
    }
    double scale = (BINS - 1) / Math.max(greatest - least, 1e-300);
    int[] counts = new int[BINS];
    for (double[] block : blocks) {
      for (double value : block) {
        counts[(int) ((value - least) * scale)]++;
      }
    }

    boolean[] wanted = new boolean[BINS];
    int[] places = new int[levels.length];
    int kept = 0;
    int bin = 0;
    int before = 0;
    for (int i = 0; i < levels.length; i++) {
      int rank = Math.min((int) (levels[i] * size), size - 1);
      while (before + counts[bin] <= rank) {
        before += counts[bin++];
      }
      kept += wanted[bin] ? 0 : counts[bin];
      wanted[bin] = true;
      places[i] = kept - counts[bin] + rank - before;
    }

    double[] candidates = new double[kept];
    int filled = 0;
    for (double[] block : blocks) {
      for (double value : block) {
        if (wanted[(int) ((value - least) * scale)]) {
          candidates[filled++] = value;
        }
      }
    }
    Arrays.sort(candidates);
    return Arrays.stream(places).mapToDouble(place -> candidates[place]).toArray();
  }
}
