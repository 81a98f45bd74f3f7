package io.snell.engine.product.volumes;

import java.util.Arrays;

/**
 * A set of levels made of closed intervals. It is nearly always one interval, but a ratchet that
 * drops steeply can leave a gap: levels from which a limit is out of reach, though it can be
 * reached from lower ones.
 *
 * @param edges the start and the end of each interval, in rising order
 */
public record LevelSet(double[] edges) {
  static final LevelSet EMPTY = new LevelSet(new double[0]);

  /** Returns an interval. One whose ends cross by no more than {@code slack} is a point. */
  static LevelSet between(double low, double high, double slack) {
    return low <= high + slack ? new LevelSet(new double[] {Math.min(low, high), high}) : EMPTY;
  }

  public boolean isEmpty() {
    return edges.length == 0;
  }

  public double low() {
    return edges[0];
  }

  public double high() {
    return edges[edges.length - 1];
  }

  public boolean contains(double level, double slack) {
    for (int i = 0; i < edges.length; i += 2) {
      if (level >= edges[i] - slack && level <= edges[i + 1] + slack) {
        return true;
      }
    }
    return false;
  }

  /** Returns the part of this set between two levels, or an edge that misses by the slack. */
  LevelSet within(double low, double high, double slack) {
    LevelSet result = EMPTY;
    for (int i = 0; i < edges.length; i += 2) {
      double from = Math.min(Math.max(edges[i], low), edges[i + 1]);
      double to = Math.max(Math.min(edges[i + 1], high), from);
      if (to >= low - slack && from <= high + slack) {
        result = result.with(from, to, slack);
      }
    }
    return result;
  }

  /** Returns this set and an interval, joining those that are no more than the slack apart. */
  LevelSet with(double low, double high, double slack) {
    int first = 0;
    while (first < edges.length && edges[first + 1] < low - slack) {
      first += 2;
    }
    int after = first;
    while (after < edges.length && edges[after] <= high + slack) {
      after += 2;
    }
    double[] joined = Arrays.copyOf(edges, first + 2 + edges.length - after);
    joined[first] = after > first ? Math.min(low, edges[first]) : low;
    joined[first + 1] = after > first ? Math.max(high, edges[after - 1]) : high;
    System.arraycopy(edges, after, joined, first + 2, edges.length - after);
    return new LevelSet(joined);
  }
}
