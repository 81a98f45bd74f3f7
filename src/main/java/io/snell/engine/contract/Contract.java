package io.snell.engine.contract;

import io.snell.engine.math.Checks;

/**
 * A Bermudan or swing contract, or a store.
 *
 * @param times the exercise times in years from today, rising; the first may be 0
 * @param quantity the multiplier of every payment
 * @param paymentTimes by date, the time from which the payoff is discounted; fees, penalties and
 *     end values are discounted from the date itself
 */
public record Contract(
    Payoff payoff,
    Underlying underlying,
    double[] times,
    Terms terms,
    double quantity,
    double[] paymentTimes) {
  public Contract {
    Checks.that(times.length > 0, "there must be an exercise time");
    Checks.notNegative("the first exercise time", times[0]);
    for (int i = 1; i < times.length; i++) {
      Checks.positive("the distance between exercise times", times[i] - times[i - 1]);
    }
    Checks.positive("quantity", quantity);
    Checks.that(paymentTimes.length == times.length, "each date needs a time of payment");
    if (terms instanceof Rights rights) {
      Checks.that(
          rights.shortfallPenalty() != null || rights.minimum() <= rights.capacity(times.length),
          "the dates have no room for the minimum");
    } else {
      Checks.that(((Storage) terms).dates() == times.length, "each date needs its limits");
    }
  }

  /** Makes a contract that pays on its exercise dates. */
  public Contract(
      Payoff payoff, Underlying underlying, double[] times, Terms terms, double quantity) {
    this(payoff, underlying, times, terms, quantity, times);
  }

  /** Returns the contract of a store, whose payoff is the price itself. */
  public static Contract ofStore(double[] times, Storage storage, double[] paymentTimes) {
    Payoff price = new Payoff.Struck(Payoff.Shape.FORWARD, new double[] {0});
    return new Contract(price, Underlying.SINGLE, times, storage, 1, paymentTimes);
  }

  /** Returns the terms of a contract that is known to have rights. */
  public Rights rights() {
    if (terms instanceof Rights rights) {
      return rights;
    }
    throw new IllegalStateException("This contract has volumes, not rights");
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
