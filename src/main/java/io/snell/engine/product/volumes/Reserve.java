package io.snell.engine.product.volumes;

import io.snell.engine.control.UseLimit;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * What a holder must keep of a limit on removals, so that the limits on the level can still be met.
 * Holding for as long as they allow removes the least. From an opening level x that is at most a +
 * (x − b)⁺ over the rest of a window, and exactly that if nothing is lost.
 */
public final class Reserve {
  private final UseLimit limit;
  private final FeasibleLevels reach;

  /** By date: a, and b. */
  private final double[] fixed;

  private final double[] free;

  public Reserve(UseLimit limit, FeasibleLevels reach) {
    this.limit = limit;
    this.reach = reach;
    int dates = limit.windowOf().length;
    fixed = new double[dates];
    free = new double[dates];
    for (int date = dates - 1; date >= 0; date--) {
      LevelSet closing = reach.feasible(date + 1);
      fixed[date] = fixedAfter(date) + Math.max(closing.low() - freeAfter(date), 0);
      free[date] = Math.min(closing.high(), Math.max(freeAfter(date), closing.low()));
    }
  }

  double fixedAfter(int date) {
    return limit.starts(date + 1) ? 0 : fixed[date + 1];
  }

  double freeAfter(int date) {
    return limit.starts(date + 1) ? Double.POSITIVE_INFINITY : free[date + 1];
  }

  /** Returns what must be left on the way to a date. */
  public double needed(int date, double opening) {
    return fixed[date] + Math.max(opening - free[date], 0);
  }

  /**
   * Returns the first date of a window that may need more than it allows, or whose levels have a
   * gap, which holding could fall into.
   */
  public OptionalInt conflict() {
    return IntStream.range(0, fixed.length)
        .filter(
            date ->
                reach.feasible(date + 1).edges().length > 2
                    || (limit.starts(date)
                        && needed(date, reach.reachable()[date].high())
                            > limit.allowedIn(limit.windowOf()[date]) + reach.slack()))
        .findFirst();
  }
}
