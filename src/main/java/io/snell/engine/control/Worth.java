package io.snell.engine.control;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * What an allowance adds to a fit that charged a fee for it, by date, opening level and what is
 * left of it. It guides a policy, and never affects a bound's truth.
 *
 * @param first the date of the first table
 * @param lefts the amounts left that the tables have, evenly spaced up to the index {@code even}
 * @param levels by date from the first, the levels that its table has
 * @param states by date from the first, rising values of the first leg on the date before
 * @param tables by date from the first; then by those states, and last their mean; then by level
 *     and amount left
 * @param beyond has any tables for later dates
 */
public record Worth(
    int first,
    double[] lefts,
    int even,
    double[][] levels,
    double[][] states,
    float[][][] tables,
    @Nullable Worth beyond) {
  public static final Worth NONE =
      new Worth(0, new double[0], 0, new double[0][], new double[0][], new float[0][][], null);

  public boolean covers(int date) {
    return hasTable(date) || (beyond != null && beyond.covers(date));
  }

  private boolean hasTable(int date) {
    return date >= first && date - first < tables.length;
  }

  /** Returns the worth on the way to a date, given the first leg on the date before, or NaN. */
  public double at(int date, double level, double left, double leg) {
    return hasTable(date)
        ? place(date, level, left).in(tables[date - first][state(date, leg)])
        : requireNonNull(beyond).at(date, level, left, leg);
  }

  /** Returns which of a date's tables is read. */
  int state(int date, double leg) {
    if (!hasTable(date)) {
      return 0;
    }
    double[] legs = states[date - first];
    int state = 0;
    for (int i = 1; i < legs.length; i++) {
      state += 2 * leg > legs[i - 1] + legs[i] ? 1 : 0;
    }
    return Double.isNaN(leg) ? legs.length : state;
  }

  /**
   * A point between the entries of a date's table.
   *
   * @param above how far on the next level's entries are, which weigh {@code share}
   * @param before the weight of the entry before {@code at}, and likewise of the one after it
   */
  public record Place(int at, int above, double share, double before, double after) {
    public double in(float[] table) {
      return (1 - share) * along(table, at) + share * along(table, at + above);
    }

    private double along(float[] table, int i) {
      double here = table[i];
      return here
          + after * (table[i + 1] - here)
          + (before == 0 ? 0 : before * (table[i - 1] - here));
    }
  }

  /** Straight lines would blur a little on every date, so wide cells of amounts get a parabola. */
  public Place place(int date, double level, double left) {
    double[] nodes = levels[date - first];
    int node = cell(nodes, level);
    int step = Math.min((int) (left / lefts[1]), lefts.length - 2);
    step = step < even ? step : cell(lefts, left);
    double past = left - lefts[step];
    double width = lefts[step + 1] - lefts[step];
    double bend = step < even ? 0 : past * (past - width) / (lefts[step + 1] - lefts[step - 1]);
    boolean single = nodes.length == 1;
    return new Place(
        node * lefts.length + step,
        single ? 0 : lefts.length,
        single ? 0 : (level - nodes[node]) / (nodes[node + 1] - nodes[node]),
        bend == 0 ? 0 : bend / (lefts[step] - lefts[step - 1]),
        (past + bend) / width);
  }

  private static int cell(double[] nodes, double point) {
    return Choices.cellOf(nodes, point, nodes.length - 2);
  }
}
