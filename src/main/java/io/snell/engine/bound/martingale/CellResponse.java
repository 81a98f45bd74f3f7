package io.snell.engine.bound.martingale;

import io.snell.engine.ambiguity.Region;
import io.snell.engine.math.Lanes;
import java.util.Arrays;

/**
 * The buyer's rival model for a real level, for one kind of driver. The rival has one q throughout
 * each cell between two nodes, so that its gain is linear in the level there. A node is charged the
 * larger gain of its two cells, and the line between two nodes' charges then covers their cell.
 */
final class CellResponse {
  private final Region region;
  private final double[][] previousGuide;
  private final double[][] previous;
  private final double[][] q;
  private final double[] fromBelow;
  private final double[] gain;
  private final double[] scratch;
  private double[] previousTotal = {};
  private int nodes;

  CellResponse(Region region, int lanes) {
    this.region = region;
    previousGuide = new double[region.dimension()][lanes];
    previous = new double[region.dimension()][lanes];
    q = new double[region.dimension()][lanes];
    fromBelow = new double[lanes];
    gain = new double[lanes];
    scratch = new double[lanes];
  }

  /**
   * Takes the next node up, and charges the one before.
   *
   * @param guide the exposures by which the rival chooses
   * @param exposures those from which it gains
   */
  void add(double[][] guide, double[][] exposures, double[] total) {
    int lanes = total.length;
    if (nodes++ == 0) {
      Arrays.fill(fromBelow, Double.NEGATIVE_INFINITY);
    } else {
      for (int j = 0; j < q.length; j++) {
        Lanes.add(previousGuide[j], 1, guide[j], lanes);
      }
      chargePrevious();
      Lanes.dot(fromBelow, q, exposures, lanes);
    }
    Lanes.copy(guide, previousGuide);
    Lanes.copy(exposures, previous);
    previousTotal = total;
  }

  private void chargePrevious() {
    int lanes = previousTotal.length;
    region.extremePoints(previousGuide, -1, q, scratch, lanes);
    Lanes.dot(gain, q, previous, lanes);
    Lanes.addLarger(previousTotal, gain, fromBelow, lanes);
  }

  /** Charges the last node, and begins anew. */
  void finish() {
    if (nodes == 1) {
      chargePrevious();
    } else if (nodes > 1) {
      Lanes.add(previousTotal, 1, fromBelow, previousTotal.length);
    }
    nodes = 0;
  }
}
