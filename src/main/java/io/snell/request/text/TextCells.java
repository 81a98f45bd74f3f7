package io.snell.request.text;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells what a table's cell could be, under any convention. */
public final class TextCells {
  /** Seconds or milliseconds since 1970, for the years 2001 to 2096. */
  private static final Pattern TIMESTAMP = Pattern.compile("[1-3]\\d{9}(?:000)?");

  private static final Pattern TENOR = Pattern.compile("(?i)(\\d{1,3}) ?([dwmy])(?:k|o|r)?");

  private TextCells() {}

  /** Whether a cell is a length of time, such as 3M. */
  public static boolean isTenor(String cell) {
    return TENOR.matcher(cell).matches();
  }

  /** Reads a length of time, such as 3M. */
  public static Optional<Period> tenor(String cell) {
    Matcher tenor = TENOR.matcher(cell);
    return tenor.matches()
        ? Optional.of(Period.parse("P" + tenor.group(1) + tenor.group(2)))
        : Optional.empty();
  }

  /** Whether a cell is a number or a percentage. */
  public static boolean isNumber(String cell) {
    return hasDigit(cell)
        && Arrays.stream(DecimalMark.values())
            .anyMatch(mark -> Decimals.readFraction(cell, mark).isPresent());
  }

  /** Whether a cell is a date, a time or a period, and cannot be a number. */
  public static boolean isDate(String cell) {
    return !isNumber(cell) && mayBeDate(cell);
  }

  /** Whether a cell is a date, or a number that may be one, such as 20270131 or a day count. */
  public static boolean mayBeDate(String cell) {
    return isWholeDate(cell) || (hasDigit(cell) && DayAndTime.of(cell).isPresent());
  }

  /** As {@link #mayBeDate}, but not for a {@link DayAndTime}, whose last word could be a price. */
  public static boolean isWholeDate(String cell) {
    return hasDigit(cell)
        && (Arrays.stream(DateOrder.values()).anyMatch(order -> start(cell, order).isPresent())
            || Dates.readSerialTime(cell, Dates.SERIAL_1900).isPresent());
  }

  /** Reads when the date, time, range, period or Unix timestamp in a cell starts. */
  public static Optional<Moment> start(String cell, DateOrder order) {
    if (TIMESTAMP.matcher(cell).matches()) {
      Instant instant = Instant.ofEpochSecond(Long.parseLong(cell.substring(0, 10)));
      LocalDateTime utc = LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
      return Optional.of(new Moment(utc.toLocalDate(), utc.toLocalTime(), ZoneOffset.UTC));
    }
    return MomentReader.readStart(cell, order)
        .or(() -> QuotedPeriod.read(cell, order).map(period -> Moment.of(period.days().first())));
  }

  /** Reads a date, a time, a timestamp or a spreadsheet's count of days; but no longer period. */
  public static Optional<Moment> day(String cell, DateOrder order) {
    return MomentReader.read(cell, order)
        .or(() -> Dates.readSerialTime(cell, Dates.SERIAL_1900))
        .or(() -> start(cell, order).filter(at -> QuotedPeriod.read(cell, order).isEmpty()));
  }

  /** Whether a cell is a {@link #day} in any order. */
  public static boolean isDay(String cell) {
    return hasDigit(cell)
        && Arrays.stream(DateOrder.values()).anyMatch(order -> day(cell, order).isPresent());
  }

  /** Returns the month, from 1 to 12, that a cell names without a year; 0 if it names none. */
  public static int month(String cell) {
    return cell.length() > Words.LONGEST ? 0 : Words.month(Words.plain(cell).replace(".", ""));
  }

  /** Whether a cell has a digit. One without is a word or a blank, never a mistyped figure. */
  public static boolean hasDigit(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (Character.isDigit(cell.charAt(i))) {
        return true;
      }
    }
    return false;
  }
}
