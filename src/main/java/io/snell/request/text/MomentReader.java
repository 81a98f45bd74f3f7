package io.snell.request.text;

import static java.util.Map.entry;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a date that may have a time of day, and with it an offset from UTC. */
public final class MomentReader {
  /** Every market's periods start on a whole five minutes. */
  public static final int GRID_SECONDS = 300;

  /** The most seconds by which a time is taken to have drifted from such a start. */
  public static final int MOST_DRIFT = 29;

  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:t|,? )(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:\\.\\d+)?)?"
              + "(?: ?(?<half>[ap])m)?"
              + "(?: ?\\(?(?:(?:utc|gmt)?(?<offset>[+-]\\d\\d(?::?\\d\\d)?)|(?<zone>[a-z]{1,4}))\\)?)?$");

  /** ISO 8601 lets a time drop its colons, or its minutes: T1300, T130000Z, T13+01. */
  private static final Pattern SHORT_CLOCK =
      Pattern.compile("([\\d-]{8,10}t\\d\\d)(\\d\\d)?(\\d\\d)?(z|[+-]\\d\\d(?::?\\d\\d)?)?");

  /** The hours by which the zones that European and American files name are ahead of UTC. */
  private static final Map<String, Integer> ZONES =
      Map.ofEntries(
          entry("z", 0),
          entry("utc", 0),
          entry("gmt", 0),
          entry("wet", 0),
          entry("west", 1),
          entry("bst", 1),
          entry("cet", 1),
          entry("cest", 2),
          entry("eet", 2),
          entry("eest", 3),
          entry("edt", -4),
          entry("est", -5),
          entry("cdt", -5),
          entry("cst", -6),
          entry("mdt", -6),
          entry("mst", -7),
          entry("pdt", -7),
          entry("pst", -8));

  private static final Pattern UNTIL = Pattern.compile(" (?:-|to|bis) ");

  /** Needs its spaces, since {@code 04:00-05:00} is also a time in New York with its offset. */
  private static final Pattern CLOCK_RANGE =
      Pattern.compile("(.* \\d\\d?:\\d\\d) - \\d\\d?:\\d\\d");

  private MomentReader() {}

  /**
   * Reads a date or a time that has one meaning, whichever way its numbers are taken. A time that a
   * spreadsheet has let drift to 03:00:01 is 03:00, or its price would start a period late.
   */
  public static Optional<Moment> read(String text) {
    List<Moment> readings = readings(text);
    if (readings.size() != 1) {
      return Optional.empty();
    }
    int late = readings.get(0).local().toLocalTime().toSecondOfDay() % GRID_SECONDS;
    return Optional.of(readings.get(0).plusSeconds(late <= MOST_DRIFT ? -late : 0));
  }

  /** Reads a date or a time, taking its numbers in the given order unless their order is plain. */
  public static Optional<Moment> read(String text, DateOrder order) {
    return text.length() > Words.LONGEST ? Optional.empty() : moment(Words.plain(text), order);
  }

  /**
   * Reads a date or a time, or the start of a range of them such as {@code 01.01.2022 00:00 -
   * 01.01.2022 01:00}.
   */
  public static Optional<Moment> readStart(String text, DateOrder order) {
    if (text.length() > Words.LONGEST) {
      return Optional.empty();
    }
    String plain = Words.plain(text);
    Matcher until = UNTIL.matcher(plain);
    if (until.find() && moment(plain.substring(until.end()), order).isPresent()) {
      return moment(plain.substring(0, until.start()), order);
    }
    Matcher clocks = CLOCK_RANGE.matcher(plain);
    return moment(clocks.matches() ? clocks.group(1) : plain, order);
  }

  /** Says, in a sentence, why {@link #read(String)} found nothing. */
  public static String remedy(String text) {
    List<Moment> readings = readings(text);
    if (readings.size() > 1) {
      boolean sameYear = readings.get(0).date().getYear() == readings.get(1).date().getYear();
      return (sameYear ? "Day and month" : "Day and year")
          + " could be either way round: write year-month-day, as in \"%s\" or \"%s\"."
              .formatted(readings.get(0), readings.get(1));
    }
    String plain = text.length() > Words.LONGEST ? "" : Words.plain(text);
    String day = CLOCK.matcher(plain).replaceFirst("");
    if (!readings(day).isEmpty()) {
      return "Write the time of day as in \"2027-01-31T13:00\" or \"2027-01-31T13:00+01:00\".";
    } else if (Dates.isInNumbers(day)) {
      return "The calendar has no such day; the order is year-month-day.";
    }
    return "Write year-month-day, as in \"2027-01-31\".";
  }

  private static List<Moment> readings(String text) {
    return Arrays.stream(DateOrder.values())
        .flatMap(order -> read(text, order).stream())
        .distinct()
        .toList();
  }

  private static String withColons(String plain) {
    Matcher parts = SHORT_CLOCK.matcher(plain);
    if (!parts.matches()) {
      return plain;
    }
    return String.join(
            ":",
            parts.group(1),
            Objects.toString(parts.group(2), "00"),
            Objects.toString(parts.group(3), "00"))
        + Objects.toString(parts.group(4), "");
  }

  private static Optional<Moment> moment(String written, DateOrder order) {
    String plain = withColons(written);
    Matcher clock = CLOCK.matcher(plain);
    if (plain.indexOf(':') < 0 || !clock.find()) {
      return Dates.day(plain, order).map(Moment::of);
    }
    try {
      return Dates.day(plain.substring(0, clock.start()), order).map(date -> at(date, clock));
    } catch (DateTimeException noSuchTime) {
      return Optional.empty();
    }
  }

  private static Moment at(LocalDate date, Matcher clock) {
    int hour = Integer.parseInt(clock.group("hour"));
    int minute = Integer.parseInt(clock.group("minute"));
    int second = clock.group("second") == null ? 0 : Integer.parseInt(clock.group("second"));
    if (clock.group("half") != null) {
      if (hour > 12) {
        throw new DateTimeException("A clock with am and pm has 12 hours.");
      }
      hour = hour % 12 + (clock.group("half").equals("p") ? 12 : 0);
    }
    LocalDateTime local =
        hour == 24 && minute == 0 && second == 0
            ? date.plusDays(1).atStartOfDay()
            : date.atTime(LocalTime.of(hour, minute, second));
    return new Moment(local.toLocalDate(), local.toLocalTime(), offset(clock));
  }

  private static @Nullable ZoneOffset offset(Matcher clock) {
    if (clock.group("offset") != null) {
      return ZoneOffset.of(clock.group("offset"));
    } else if (clock.group("zone") == null || clock.group("zone").equals("dst")) {
      // "DST" names no zone: it marks a local hour that comes twice.
      return null;
    }
    Integer hours = ZONES.get(clock.group("zone"));
    if (hours == null) {
      throw new DateTimeException("Unknown zone.");
    }
    return ZoneOffset.ofHours(hours);
  }
}
