package io.snell.request.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads dates that have one meaning: those with the year first, or with the month in words. */
final class Dates {
  /** Allows the midnight that spreadsheets and data frames append. */
  private static final Pattern YEAR_FIRST =
      Pattern.compile(
          "(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})([T ]00:00(:00(\\.0+)?)?(Z|[+-]\\d\\d:?\\d\\d)?)?");

  private static final Pattern YEAR_LAST = Pattern.compile("\\d{1,2}[-/.]\\d{1,2}[-/.]\\d{2,4}.*");

  private static final List<DateTimeFormatter> OTHERS =
      Stream.of(
              "uuuuMMdd", "d MMM uuuu", "d-MMM-uuuu", "d MMMM uuuu", "MMM d, uuuu", "MMMM d, uuuu")
          .map(
              pattern ->
                  new DateTimeFormatterBuilder()
                      .parseCaseInsensitive()
                      .appendPattern(pattern)
                      .toFormatter(Locale.US)
                      .withResolverStyle(ResolverStyle.STRICT))
          .toList();

  private Dates() {}

  static Optional<LocalDate> read(String text) {
    Matcher parts = YEAR_FIRST.matcher(text);
    if (parts.matches()) {
      return attempt(() -> LocalDate.of(part(parts, 1), part(parts, 2), part(parts, 3)));
    }
    return OTHERS.stream()
        .flatMap(format -> attempt(() -> LocalDate.parse(text, format)).stream())
        .filter(date -> date.getYear() >= 0 && date.getYear() <= 9999)
        .findFirst();
  }

  /** Says why {@link #read} found no date. */
  static String remedy(String text) {
    if (YEAR_FIRST.matcher(text).matches()) {
      return "The calendar has no such day; the order is year-month-day.";
    } else if (YEAR_LAST.matcher(text).matches()) {
      return "Day and month could be either way round: write year-month-day, as in \"2027-01-31\".";
    }
    return "Write year-month-day with no time of day, as in \"2027-01-31\".";
  }

  private static int part(Matcher parts, int group) {
    return Integer.parseInt(parts.group(group));
  }

  private static Optional<LocalDate> attempt(Supplier<LocalDate> reading) {
    try {
      return Optional.of(reading.get());
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
