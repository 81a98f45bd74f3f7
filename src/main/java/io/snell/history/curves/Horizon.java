package io.snell.history.curves;

import io.snell.request.text.DeliveryPeriod;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/**
 * Where a delivery period lies, seen from a trade date.
 *
 * @param lead the days until it starts
 * @param days its length
 */
record Horizon(int lead, int days) {
  static final double DAYS_A_YEAR = 365;

  static Horizon of(LocalDate date, DeliveryPeriod period) {
    return new Horizon((int) ChronoUnit.DAYS.between(date, period.first()), (int) period.days());
  }

  /** Returns the share of a factor's move today that is left on the period's days, on average. */
  double share(double speed) {
    double daily = speed / DAYS_A_YEAR;
    return Math.exp(-daily * lead) * Math.expm1(-daily * days) / (days * Math.expm1(-daily));
  }
}
