package io.snell.pricing.book;

import io.snell.api.IntervalJson;
import io.snell.engine.Bracket;

/**
 * Sums and multiples of intervals. The standard deviation of a sum is at most the sum of the
 * standard deviations, whatever the correlations, so a sum of intervals keeps their confidence.
 */
final class Intervals {
  static final IntervalJson ZERO = new IntervalJson(0.0, 0.0, Bracket.CONFIDENCE);

  private Intervals() {}

  /** Returns the interval of a + times · b. A negative multiple swaps the ends of b. */
  static IntervalJson plus(IntervalJson a, double times, IntervalJson b) {
    return new IntervalJson(
        a.low() + times * (times < 0 ? b.high() : b.low()),
        a.high() + times * (times < 0 ? b.low() : b.high()),
        Math.min(a.confidence(), b.confidence()));
  }
}
