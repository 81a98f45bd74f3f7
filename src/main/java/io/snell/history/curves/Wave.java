package io.snell.history.curves;

import io.snell.request.text.DeliveryPeriod;
import java.time.LocalDate;

/** A point on the circle of the year, or the mean of such points over a period's days. */
record Wave(double cos, double sin) {
  /** The year of a seasonal factor has 365.25 days. */
  private static final double RADIANS_A_DAY = 2 * Math.PI / 365.25;

  /** Returns the point of a day, which is counted from 1970. */
  static Wave at(double day) {
    return new Wave(Math.cos(RADIANS_A_DAY * day), Math.sin(RADIANS_A_DAY * day));
  }

  static Wave at(LocalDate day) {
    return at((double) day.toEpochDay());
  }

  static Wave over(DeliveryPeriod period) {
    double days = (double) period.days();
    Wave middle = at(period.first().toEpochDay() + (days - 1) / 2);
    double radius = Math.sin(RADIANS_A_DAY * days / 2) / (days * Math.sin(RADIANS_A_DAY / 2));
    return new Wave(radius * middle.cos, radius * middle.sin);
  }

  /** Returns the weight here of a seasonal factor: the cosine of the angle to its peak. */
  double weight(Wave peak) {
    return cos * peak.cos + sin * peak.sin;
  }
}
