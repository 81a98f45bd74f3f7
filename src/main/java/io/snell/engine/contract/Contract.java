package io.snell.engine.contract;

import io.snell.engine.math.Checks;

/**
 * A Bermudan or swing contract.
 *
 * @param times the exercise times in years from today, rising; the first may be 0
 * @param quantity the multiplier of every payment
 */
public record Contract(
    Payoff payoff, Underlying underlying, double[] times, Rights rights, double quantity) {
  public Contract {
    Checks.that(times.length > 0, "there must be an exercise time");
    Checks.notNegative("the first exercise time", times[0]);
    for (int i = 1; i < times.length; i++) {
      Checks.positive("the distance between exercise times", times[i] - times[i - 1]);
    }
    Checks.positive("quantity", quantity);
    Checks.that(
        rights.shortfallPenalty() != null || rights.minimum() <= rights.capacity(times.length),
        "the dates have no room for the minimum");
  }

  public int dates() {
    return times.length;
  }

  public double maturity() {
    return times[times.length - 1];
  }

  /** Returns the start of the period that ends on a date: the date before, or today. */
  public double periodStart(int date) {
    return date == 0 ? 0 : times[date - 1];
  }
}
