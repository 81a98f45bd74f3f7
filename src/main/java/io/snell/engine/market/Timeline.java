package io.snell.engine.market;

import io.snell.engine.math.Checks;
import java.util.Arrays;

/** The rising times of a curve. */
final class Timeline {
  /** A third of a second, in years. It absorbs rounding in times that were computed two ways. */
  static final double SAME_TIME = 1e-8;

  private Timeline() {}

  static void check(String curve, double[] times, double[] values) {
    Checks.that(
        times.length > 0 && times.length == values.length,
        "a " + curve + " curve needs a value for each time");
    for (int i = 1; i < times.length; i++) {
      Checks.that(times[i] > times[i - 1], "a curve's times must rise");
    }
  }

  /** Returns the index of the last time that is not after the given one, or else 0. */
  static int indexAt(double[] times, double time) {
    int found = Arrays.binarySearch(times, time + SAME_TIME);
    return found >= 0 ? found : Math.max(-found - 2, 0);
  }
}
