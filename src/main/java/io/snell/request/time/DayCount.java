package io.snell.request.time;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/**
 * The one place where dates become years.
 *
 * <p>A request in whole days counts ACT/365F. One with times of day counts real seconds, over 365
 * days a year. The two differ by an hour across a change of the clocks, so every date of a request
 * is counted in the same way: otherwise a day's price could miss that day's first hour.
 *
 * @param timed whether to count real seconds
 */
public record DayCount(LocalDate today, ZoneId zone, boolean timed) {
  public static final double DAYS_A_YEAR = 365;

  private static final double SECONDS_A_DAY = 86_400;

  /** Returns the years from 00:00 today to the start of a day. */
  public double years(LocalDate day) {
    return years(day.atStartOfDay(zone));
  }

  public double years(ZonedDateTime time) {
    ZonedDateTime origin = today.atStartOfDay(zone);
    double days =
        timed
            ? (time.toEpochSecond() - origin.toEpochSecond()) / SECONDS_A_DAY
            : LocalTimes.daysBetween(origin, time);
    return days / DAYS_A_YEAR;
  }

  /**
   * Returns the years to a day or local time of a request that has been read. In a request of whole
   * days, the midnight that a spreadsheet appends means its day, whatever its offset.
   */
  public double years(String text) {
    boolean day = !timed && text.matches(".*T00:00(Z|[+-].*)?");
    return years(LocalTimes.place(day ? text.substring(0, text.indexOf('T')) : text, zone));
  }

  /** Returns the time, to the second, that is some years from 00:00 today. */
  public ZonedDateTime at(double years) {
    long seconds = Math.round(years * DAYS_A_YEAR * SECONDS_A_DAY);
    return timed
        ? today.atStartOfDay(zone).plusSeconds(seconds)
        : today.atStartOfDay().plusSeconds(seconds).atZone(zone);
  }
}
