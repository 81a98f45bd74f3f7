package io.snell.engine.product.volumes;

import io.snell.engine.control.Bellman;
import io.snell.engine.control.Choices;
import io.snell.engine.control.DualRecursion;
import io.snell.engine.math.Lanes;
import java.util.Arrays;

/**
 * The dual recursion over real levels. The best total is not linear between nodes, and a recursion
 * on the nodes alone would fall below it. So this keeps a function that is linear between nodes and
 * lies above the best total. Given such a function for the next date, the best total is a maximum
 * of line segments, each of which ends at a node or at a {@link VolumeChoices#bends bend}. A line
 * that is above both ends of a segment is above all of it, so each node is raised by the most that
 * a bend in its two cells exceeds the chord.
 */
final class LevelRecursion extends DualRecursion {
  /** Up to so many moves are tried one by one, and more take no longer than that many. */
  static final int FEW_MOVES = 9;

  private final VolumeChoices volumes;
  private final VolumeTerms terms;
  private final Choices coarse;
  private final SlidingBest falls;
  private final SlidingBest rises;
  private final int[] cuts = new int[3];
  private final double[] atBend;
  private double[] excess;
  private double[] excessBefore;

  LevelRecursion(VolumeChoices volumes, VolumeTerms terms, Choices coarse, int paths) {
    super(volumes, paths);
    this.volumes = volumes;
    this.terms = terms;
    this.coarse = coarse;
    falls = new SlidingBest(paths);
    rises = new SlidingBest(paths);
    atBend = new double[paths];
    excess = new double[paths];
    excessBefore = new double[paths];
  }

  @Override
  protected void maximise(int date, double[][] legs) {
    int last = volumes.levels()[date].length - 1;
    volumes.list(date, volumes.position(date, last / 2), moves);
    boolean slides = moves.size() > FEW_MOVES && date + 1 < volumes.dates();
    if (slides) {
      volumes.begin(date, legs[0], later, falls, rises);
    }
    maximise(date, 0, legs, slides);
    Arrays.fill(excessBefore, 0);
    for (int node = 0; node <= last; node++) {
      double[] left = totals[node];
      Arrays.fill(excess, 0);
      if (node < last) {
        double[] right = totals[node + 1];
        maximise(date, node + 1, legs, slides);
        volumes.bends(
            date,
            node,
            moves,
            (share, move) -> {
              Bellman.maximum(move, legs, later, atBend, paths);
              measureExcess(excess, atBend, left, share, right);
            });
      }
      Lanes.addLarger(left, excessBefore, excess, paths);
      double[] spent = excessBefore;
      excessBefore = excess;
      excess = spent;
    }
  }

  private void maximise(int date, int node, double[][] legs, boolean slides) {
    double opening = volumes.position(date, node);
    volumes.list(date, opening, moves, slides ? cuts : null);
    Bellman.maximum(moves, legs, later, totals[node], paths);
    if (slides) {
      double held = terms.held(opening);
      falls.improve(held, cuts[0], cuts[1], totals[node]);
      rises.improve(held, cuts[1], cuts[2], totals[node]);
    }
  }

  private static void measureExcess(
      double[] excess, double[] value, double[] left, double share, double[] right) {
    double rest = 1 - share;
    for (int i = 0; i < excess.length; i++) {
      excess[i] = Math.max(excess[i], value[i] - rest * left[i] - share * right[i]);
    }
  }

  /** The adjustments are given at the coarse nodes, and are linear between them. */
  @Override
  public void adjust(int date, double[][] adjustments) {
    double[] levels = volumes.levels()[date];
    double[] nodes = coarse.rows(date).levels();
    int[] held = coarse.reachable(date);
    int below = held[0];
    int last = held[held.length - 1];
    for (int node = 0; node < levels.length; node++) {
      while (below < last && nodes[below + 1] <= levels[node]) {
        below++;
      }
      double share =
          below == last ? 0 : (levels[node] - nodes[below]) / (nodes[below + 1] - nodes[below]);
      if (share == 0) {
        Lanes.add(totals[node], 1, adjustments[below], paths);
      } else {
        Lanes.add(
            totals[node], 1 - share, adjustments[below], share, adjustments[below + 1], paths);
      }
    }
  }
}
