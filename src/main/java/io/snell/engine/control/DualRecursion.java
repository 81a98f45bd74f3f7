package io.snell.engine.control;

import io.snell.engine.math.Lanes;

/**
 * The best total, over all ways to act along a known path, of the cash plus an adjustment for each
 * position held. It runs backwards, for a block of paths at once.
 *
 * <p>For each date from the last, call {@link #exercise} and then {@link #adjust}. After today's,
 * read {@link #result}. This form is exact if every move ends on a node.
 */
public class DualRecursion {
  protected final int paths;
  protected final Moves moves = new Moves();
  private final Bellman bellman;

  /** By node and path, for this date and for the next. */
  protected double[][] totals;

  protected double[][] later;

  public DualRecursion(Choices choices, int paths) {
    this.paths = paths;
    bellman = new Bellman(choices);
    totals = new double[choices.width()][paths];
    later = new double[choices.width()][paths];
  }

  /** Tries every move on a date, given the legs' values by leg and path. */
  public final void exercise(int date, double[][] legs) {
    double[][] spent = later;
    later = totals;
    totals = spent;
    maximise(date, legs);
  }

  protected void maximise(int date, double[][] legs) {
    for (int node : bellman.choices().reachable(date)) {
      bellman.maximum(date, node, legs, later, totals[node], paths, moves);
    }
  }

  /** Adds what holding each reachable node on the way to a date is worth, by node and path. */
  public void adjust(int date, double[][] adjustments) {
    for (int node : bellman.choices().reachable(date)) {
      Lanes.add(totals[node], 1, adjustments[node], paths);
    }
  }

  /** Returns, by path, the best total from today's position. */
  public double[] result() {
    return totals[bellman.choices().initial()];
  }
}
