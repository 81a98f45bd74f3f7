package io.snell.engine.contract;

import io.snell.engine.math.Lanes;
import java.util.Arrays;

/**
 * The best total, over all ways to act along a known path, of the cash plus an adjustment for each
 * position held. It runs backwards, for a block of paths at once.
 *
 * <p>For each date from the last, call {@link #exercise} and then {@link #adjust}. After today's,
 * read {@link #result}.
 *
 * <p>Over real levels the best total is not linear between nodes, and a recursion on the nodes
 * alone would fall below it. So this keeps a function that is linear between nodes and lies above
 * the best total. Given such a function for the next date, the best total is a maximum of line
 * segments, each of which ends at a node or at a {@link VolumeChoices#bends bend}. A line that is
 * above both ends of a segment is above all of it, so each node is raised by the most that a bend
 * in its two cells exceeds the chord.
 */
public final class DualRecursion {
  /** Up to so many moves are tried one by one, and more take no longer than that many. */
  public static final int FEW_MOVES = 9;

  private final Choices choices;
  private final Choices coarse;
  private final Bellman bellman;
  private final int paths;
  private final Moves moves = new Moves();
  private final SlidingBest falls;
  private final SlidingBest rises;
  private final int[] cuts = new int[3];
  private final double[] atBend;
  private double[] excess;
  private double[] excessBefore;
  private double[][] totals;
  private double[][] later;

  /**
   * Allocates for a block of paths.
   *
   * @param choices on the recursion's own nodes
   * @param coarse on the nodes at which adjustments are given, which must be among those
   */
  public DualRecursion(Choices choices, Choices coarse, int paths) {
    this.choices = choices;
    this.coarse = coarse;
    this.paths = paths;
    bellman = new Bellman(choices);
    falls = new SlidingBest(paths);
    rises = new SlidingBest(paths);
    atBend = new double[paths];
    excess = new double[paths];
    excessBefore = new double[paths];
    totals = new double[choices.width()][paths];
    later = new double[choices.width()][paths];
  }

  /** Tries every move on a date, given the reward of one exercise on each path. */
  public void exercise(int date, double[] rewards) {
    double[][] spent = later;
    later = totals;
    totals = spent;
    if (choices instanceof VolumeChoices volumes) {
      exercise(volumes, date, rewards);
    } else {
      for (int node : choices.reachable(date)) {
        bellman.maximum(date, node, rewards, later, totals[node], paths, moves);
      }
    }
  }

  private void exercise(VolumeChoices volumes, int date, double[] rewards) {
    int last = volumes.levels(date).length - 1;
    volumes.list(date, volumes.position(date, last / 2), moves);
    boolean slides = moves.size() > FEW_MOVES && date + 1 < volumes.dates();
    if (slides) {
      volumes.begin(date, rewards, later, falls, rises);
    }
    maximise(volumes, date, 0, rewards, slides);
    Arrays.fill(excessBefore, 0);
    for (int node = 0; node <= last; node++) {
      double[] left = totals[node];
      Arrays.fill(excess, 0);
      if (node < last) {
        double[] right = totals[node + 1];
        maximise(volumes, date, node + 1, rewards, slides);
        volumes.bends(
            date,
            node,
            moves,
            (share, move) -> {
              Bellman.maximum(move, rewards, later, atBend, paths);
              measureExcess(excess, atBend, left, share, right);
            });
      }
      Lanes.addLarger(left, excessBefore, excess, paths);
      double[] spent = excessBefore;
      excessBefore = excess;
      excess = spent;
    }
  }

  private void maximise(
      VolumeChoices volumes, int date, int node, double[] rewards, boolean slides) {
    double opening = volumes.position(date, node);
    volumes.list(date, opening, moves, slides ? cuts : null);
    Bellman.maximum(moves, rewards, later, totals[node], paths);
    if (slides) {
      double held = volumes.storage().held(opening);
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

  /**
   * Adds what holding each position on the way to a date is worth.
   *
   * @param adjustments by {@link Choices#reachable reachable} coarse node and path; they are linear
   *     between those nodes
   */
  public void adjust(int date, double[][] adjustments) {
    if (choices instanceof VolumeChoices fine && coarse instanceof VolumeChoices volumes) {
      double[] levels = fine.levels(date);
      double[] nodes = volumes.levels(date);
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
    } else {
      for (int node : choices.reachable(date)) {
        Lanes.add(totals[node], 1, adjustments[node], paths);
      }
    }
  }

  /** Returns, by path, the best total from today's position. */
  public double[] result() {
    return totals[choices.initial()];
  }
}
