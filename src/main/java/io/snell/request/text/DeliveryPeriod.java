package io.snell.request.text;

import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** The days over which a quoted price is the average, both ends included. */
public record DeliveryPeriod(LocalDate first, LocalDate last) {
  /** Whole months, from the first day of one. */
  static DeliveryPeriod ofMonths(int year, int month, int months) {
    LocalDate first = LocalDate.of(year, month, 1);
    return new DeliveryPeriod(first, first.plusMonths(months).minusDays(1));
  }

  /** The number of days. */
  public long days() {
    return ChronoUnit.DAYS.between(first, last) + 1;
  }

  /** Whether a day is one of these. */
  public boolean contains(LocalDate day) {
    return !day.isBefore(first) && !day.isAfter(last);
  }

  /**
   * Writes the usual name, such as {@code Jan-27}, {@code Q1-27}, {@code Win-27} or {@code Cal-27},
   * or else the first and last days. {@link Periods#read} reads it back.
   */
  @Override
  public String toString() {
    LocalDate next = last.plusDays(1);
    boolean wholeMonths = first.getDayOfMonth() == 1 && next.getDayOfMonth() == 1;
    long months = wholeMonths ? ChronoUnit.MONTHS.between(first, next) : 0;
    Month start = first.getMonth();
    String shortYear = String.format(Locale.ROOT, "%02d", first.getYear() % 100);
    String year = "-" + (Words.year(shortYear) == first.getYear() ? shortYear : first.getYear());
    if (months == 1) {
      return start.getDisplayName(TextStyle.SHORT, Locale.US) + year;
    } else if (months == 3 && start == start.firstMonthOfQuarter()) {
      return "Q" + ((start.getValue() + 2) / 3) + year;
    } else if (months == 6 && (start == Month.APRIL || start == Month.OCTOBER)) {
      return (start == Month.APRIL ? "Sum" : "Win") + year;
    } else if (months == 12 && (start == Month.JANUARY || start == Month.OCTOBER)) {
      return (start == Month.JANUARY ? "Cal" : "GY") + year;
    }
    return first.equals(last) ? first.toString() : first + " to " + last;
  }
}
