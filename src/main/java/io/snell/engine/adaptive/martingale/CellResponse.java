package io.snell.engine.adaptive.martingale;

import io.snell.engine.ambiguity.Region;
import io.snell.engine.math.Lanes;
import java.util.Arrays;

/**
 * The buyer's rival model for a real level, for one kind of driver. The rival keeps one q
 * throughout each cell between two nodes, so that its gain is linear in the level there. A node is
 * charged the larger gain of its two cells, and the line between two nodes' charges then covers
 * their cell.
 */
final class CellResponse {
  private final Region region;
  private final double[][] previous;
  private final double[][] sum;
  private final double[][] q;
  private final double[] fromBelow;
  private final double[] gain;
  private final double[] scratch;
  private double[] previousTotal = {};
  private int nodes;

  CellResponse(Region region, int lanes) {
    this.region = region;
    previous = new double[region.dimension()][lanes];
    sum = new double[region.dimension()][lanes];
    q = new double[region.dimension()][lanes];
    fromBelow = new double[lanes];
    gain = new double[lanes];
    scratch = new double[lanes];
  }

  /** Takes the next node up, with its mean exposures, and charges the one before. */
  void add(double[][] mean, double[] total) {
    int lanes = total.length;
    if (nodes++ == 0) {
      Arrays.fill(fromBelow, Double.NEGATIVE_INFINITY);
    } else {
      for (int j = 0; j < sum.length; j++) {
        Lanes.set(sum[j], 1, mean[j], lanes);
        Lanes.add(sum[j], 1, previous[j], lanes);
      }
      region.extremePoints(sum, -1, q, scratch, lanes);
      Lanes.dot(gain, q, previous, lanes);
      Lanes.addLarger(previousTotal, gain, fromBelow, lanes);
      Lanes.dot(fromBelow, q, mean, lanes);
    }
    for (int j = 0; j < sum.length; j++) {
      System.arraycopy(mean[j], 0, previous[j], 0, lanes);
    }
    previousTotal = total;
  }

  /** Charges the last node, and begins anew. */
  void finish() {
    if (nodes == 1) {
      region.addExtreme(previous, -1, previousTotal, scratch, previousTotal.length);
    } else if (nodes > 1) {
      Lanes.add(previousTotal, 1, fromBelow, previousTotal.length);
    }
    nodes = 0;
  }
}
