package io.snell.startup;

import static java.util.Map.entry;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Period;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.unit.DataSize;

/**
 * Reads the durations and sizes of settings, and refuses to guess. Spring Boot would take a bare
 * number for milliseconds or bytes, and {@code 3M} for three minutes.
 */
public final class Units {
  private static final Pattern AMOUNT = Pattern.compile("([+-]?\\d{1,18})\\s*([a-zA-Z]*)");
  private static final Pattern ISO_PERIOD = Pattern.compile("(?i)P(?:\\d+[YMWD])+");

  /** The longest month and year, so that nothing is kept for less time than was meant. */
  private static final Duration MONTH = Duration.ofDays(31);

  private static final Duration YEAR = Duration.ofDays(366);

  private static final Map<String, Duration> TIMES =
      Map.ofEntries(
          entry("ns", Duration.ofNanos(1)),
          entry("us", Duration.ofNanos(1000)),
          entry("ms", Duration.ofMillis(1)),
          entry("s|secs?|seconds?", Duration.ofSeconds(1)),
          entry("m|mins?|minutes?", Duration.ofMinutes(1)),
          entry("h|hrs?|hours?", Duration.ofHours(1)),
          entry("d|days?", Duration.ofDays(1)),
          entry("w|weeks?", Duration.ofDays(7)),
          entry("mos?|months?", MONTH),
          entry("y|yrs?|years?", YEAR));

  private static final Map<String, Integer> BITS_TO_SHIFT =
      Map.of("b", 0, "k(i?b)?", 10, "m(i?b)?", 20, "g(i?b)?", 30, "t(i?b)?", 40);

  private static final String WRITE_TIME =
      "Write a whole number with its unit, as in 500ms, 90s, 10min, 12h, 30d, 2w, 3mo (months) or 1y (years).";

  private Units() {}

  /** Reads a duration for which nobody would mean months, so that a small m is minutes. */
  public static Duration duration(String setting, String text) {
    return duration(setting, text, count -> false);
  }

  /**
   * Reads a duration that may well be months. A small m could then be either after a usual number
   * of months: up to 24, or whole years that are not also whole hours.
   */
  public static Duration longDuration(String setting, String text) {
    return duration(setting, text, count -> count <= 24 || (count % 12 == 0 && count % 60 != 0));
  }

  private static Duration duration(String setting, String text, LongPredicate maybeMonths) {
    Matcher amount = AMOUNT.matcher(text.strip());
    try {
      if (!amount.matches()) {
        return iso(text.strip());
      }
      long count = Long.parseLong(amount.group(1));
      String unit = amount.group(2);
      if (count == 0) {
        return Duration.ZERO;
      } else if (unit.equals("M") || (unit.equals("m") && maybeMonths.test(count))) {
        throw refusal(setting, text, "could be minutes or months", WRITE_TIME);
      }
      return find(unit, TIMES)
          .orElseThrow(() -> refusal(setting, text, lacks(unit), WRITE_TIME))
          .multipliedBy(count);
    } catch (DateTimeException | ArithmeticException e) {
      throw refusal(setting, text, "cannot be read as a duration", WRITE_TIME);
    }
  }

  private static Duration iso(String text) {
    if (!ISO_PERIOD.matcher(text).matches()) {
      return Duration.parse(text);
    }
    Period period = Period.parse(text);
    return YEAR.multipliedBy(period.getYears())
        .plus(MONTH.multipliedBy(period.getMonths()))
        .plusDays(period.getDays());
  }

  /** Reads a size, in which a kilobyte has 1,024 bytes. */
  public static DataSize size(String setting, String text) {
    String remedy = "Write a whole number with its unit, as in 500MB or 2GB.";
    Matcher amount = AMOUNT.matcher(text.strip());
    if (!amount.matches()) {
      throw refusal(setting, text, "cannot be read as a size", remedy);
    }
    long count = Long.parseLong(amount.group(1));
    String unit = amount.group(2);
    int shift =
        find(unit, BITS_TO_SHIFT).orElseThrow(() -> refusal(setting, text, lacks(unit), remedy));
    if (Math.abs(count) > Long.MAX_VALUE >> shift) {
      throw refusal(setting, text, "is too large", remedy);
    }
    return DataSize.ofBytes(count << shift);
  }

  private static <T> Optional<T> find(String unit, Map<String, T> bySpellings) {
    return bySpellings.entrySet().stream()
        .filter(known -> unit.toLowerCase(Locale.ROOT).matches(known.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private static String lacks(String unit) {
    return unit.isEmpty() ? "has no unit" : "has an unknown unit";
  }

  private static CannotStart refusal(String setting, String text, String fault, String remedy) {
    return new CannotStart("%s is \"%s\", which %s.".formatted(setting, text, fault), remedy);
  }
}
