package io.snell.request.dated;

import io.snell.request.text.DateOrder;
import io.snell.request.text.Moment;
import io.snell.request.text.MomentReader;
import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the names of a day's parts: times such as 13:00 or 13-14, and numbers such as HE 14. */
final class DayParts {
  /** The fewest hours that a day has. */
  static final int FEWEST = 23;

  /** Publishers mark the hour that comes twice with a letter or a star. */
  private static final String TWICE = "(?:\\h?(?:[abx*]|dst))?";

  private static final String HOUR = "(?:[01]?\\d|2[0-5])";
  private static final String TIME = HOUR + "(?::\\d\\d){0,2}(?:\\.\\d+)?(?:\\h?[ap]m)?";
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?=.*[-:\u2013m])(?:h ?)?(?<hour>%s)(?<rest>(?::\\d\\d){1,2}(?:\\.\\d+)?)?(?<half>\\h?[ap]m)?%s"
                  .formatted(HOUR, TWICE)
              + "(?<until>\\h?(?:[-\u2013]|to|bis)\\h?%s%s)?".formatted(TIME, TWICE));

  /** An hour alone, such as 13h, is a number unless it is one end of a range. */
  private static final Pattern SPOKEN =
      Pattern.compile(
          "(?i)(?<![\\d:])(\\d\\d?)(?:[:.h](?=\\d\\d ?uhr)|h(?=\\d\\d| ?-)|(?<=-.{1,3})h|(?= ?uhr))"
              + "(\\d\\d)?(?: ?uhr)?");

  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)(?:(?:h|he|hr|hour(?: ending)?|hora|heure|ora|stunde|p|sp|period|qh?)[ _.]?)?"
              + "(?<number>\\d{1,3})(?:\\.0+|:00)?h?"
              + TWICE
              + "(?: ?q(?<quarter>[1-4]))?");

  private static final LocalDate ANY_DAY = LocalDate.of(2000, 1, 1);

  private DayParts() {}

  static boolean isClock(String text) {
    return CLOCK.matcher(withColons(text)).matches() && sinceMidnight(text).isPresent();
  }

  /** Writes 13h00, 13h and 13.00 Uhr as 13:00. */
  private static String withColons(String text) {
    return SPOKEN
        .matcher(text)
        .replaceAll(time -> time.group(1) + ":" + Objects.toString(time.group(2), "00"));
  }

  /** Whether a text is like 1315 or 13.15, which could also be a number. */
  static boolean isClockWithoutColon(String text) {
    return text.matches(HOUR + "\\.?[0-5][05]");
  }

  static boolean isRange(String text) {
    Matcher clock = CLOCK.matcher(withColons(text));
    return clock.matches() && clock.group("until") != null;
  }

  /** Reads a time of day, or the start of a range of them. 24:00 is a whole day, and 25:00 more. */
  static Optional<Duration> sinceMidnight(String text) {
    String padded = text.matches("\\d{1,3}") ? ("000" + text).substring(text.length() - 1) : text;
    Matcher clock =
        CLOCK.matcher(
            withColons(
                padded
                    .replaceFirst("^(\\d\\d)(\\d\\d)(\\d\\d)$", "$1:$2:$3")
                    .replaceFirst("^(\\d\\d?)\\.?(\\d\\d)$", "$1:$2")));
    if (!clock.matches()) {
      return Optional.empty();
    }
    int hour = Integer.parseInt(clock.group("hour"));
    String rest = clock.group("rest") == null ? ":00" : clock.group("rest");
    String half = clock.group("half") == null ? "" : clock.group("half");
    int days = half.isEmpty() ? hour / 24 : 0;
    return MomentReader.read(ANY_DAY + " " + (hour - 24 * days) + rest + half, DateOrder.DAY_FIRST)
        .map(Moment::local)
        .map(time -> Duration.between(ANY_DAY.atStartOfDay(), time).plusDays(days));
  }

  /** Returns the number of an hour or a period, or -1 if the text is none. */
  static int number(String text) {
    Matcher number = NUMBER.matcher(text);
    return number.matches() ? Integer.parseInt(number.group("number")) : -1;
  }

  /** Returns the quarter in a name such as H14Q2, or an empty text. */
  static String quarter(String text) {
    Matcher number = NUMBER.matcher(text);
    return number.matches() && number.group("quarter") != null ? number.group("quarter") : "";
  }

  /** Whether a name is that of the second of a doubled hour, such as 3B. */
  static boolean isRepeat(String text) {
    return text.matches("(?i).*\\d\\h?(?:[bx*]|dst)\\b.*|.*\\*");
  }

  /** Returns the columns under which a row of headings names a whole day's parts, or none. */
  static List<Integer> across(TextRow row) {
    if (row.cells().size() < FEWEST) {
      return List.of();
    }
    List<Integer> clocks = columns(row).filter(i -> isClock(row.cell(i))).boxed().toList();
    if (clocks.stream().map(row::cell).distinct().count() >= FEWEST) {
      return clocks;
    }
    List<Integer> numbered = columns(row).filter(i -> number(row.cell(i)) >= 0).boxed().toList();
    int[] numbers = numbered.stream().mapToInt(i -> number(row.cell(i))).distinct().toArray();
    boolean counts =
        numbers.length >= FEWEST
            && numbers[0] <= 1
            && IntStream.range(0, numbers.length).allMatch(i -> numbers[i] == numbers[0] + i)
            && NumberedPeriods.perWholeDay(numbers.length) > 0;
    boolean isData = row.first(cell -> number(cell) < 0 && TextCells.isDate(cell)) >= 0;
    return counts && !isData ? numbered : List.of();
  }

  private static IntStream columns(TextRow row) {
    return IntStream.range(0, row.cells().size());
  }
}
