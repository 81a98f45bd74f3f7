package io.snell.engine.product.volumes;

import io.snell.engine.math.Lanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The best of the moves in one direction that end on a run of nodes, on each of a block of paths.
 * Their cash is linear in the closing level, so neighbouring opening levels share nearly all of the
 * work, and a date takes time in proportion to its nodes however long the runs are.
 *
 * <p>The run is cut in two. The front keeps the best from each node to the cut, and the back only
 * its overall best. Once the front is used up, the whole run becomes the front.
 */
final class SlidingBest {
  private final int paths;
  private final List<double[]> front = new ArrayList<>();
  private final double[] back;
  private final double[] perUnit;
  private double[] levels = {};
  private double[][] later = {};
  private double perHeld;
  private int start;
  private int cut;
  private int end;

  SlidingBest(int paths) {
    this.paths = paths;
    back = new double[paths];
    perUnit = new double[paths];
  }

  /**
   * Begins a date, on which a rise of the closing level by 1 pays so many rewards plus an amount.
   *
   * @param values by node and path, the value after the move
   * @param perClosing paid besides for each unit of the closing level itself
   */
  void begin(
      double[] nodes,
      double[][] values,
      double[] rewards,
      double perReward,
      double fixed,
      double perClosing) {
    perHeld = perClosing;
    levels = nodes;
    later = values;
    Lanes.set(perUnit, perReward, rewards, paths);
    Lanes.add(perUnit, fixed + perClosing, paths);
    start = 0;
    cut = 0;
    end = 0;
  }

  /** Raises the best value to that of a move from a held level to a node from one up to another. */
  void improve(double held, int from, int to, double[] best) {
    if (from >= to) {
      return;
    }
    if (from < start || from >= cut || to < end) {
      rebuild(from, to);
    }
    for (; end < to; end++) {
      larger(back, back, levels[end], perUnit, later[end]);
    }
    improve(best, front.get(cut - 1 - from), back, held, perUnit, held * perHeld);
  }

  private void rebuild(int from, int to) {
    Arrays.fill(back, Double.NEGATIVE_INFINITY);
    double[] beyond = back;
    for (int i = 0; i < to - from; i++) {
      if (i == front.size()) {
        front.add(new double[paths]);
      }
      larger(front.get(i), beyond, levels[to - 1 - i], perUnit, later[to - 1 - i]);
      beyond = front.get(i);
    }
    start = from;
    cut = to;
    end = to;
  }

  private static void larger(
      double[] result, double[] other, double level, double[] perUnit, double[] later) {
    for (int i = 0; i < result.length; i++) {
      result[i] = Math.max(other[i], level * perUnit[i] + later[i]);
    }
  }

  private static void improve(
      double[] best, double[] front, double[] back, double held, double[] perUnit, double ofHeld) {
    for (int i = 0; i < best.length; i++) {
      best[i] = Math.max(best[i], Math.max(front[i], back[i]) - held * perUnit[i] + ofHeld);
    }
  }
}
