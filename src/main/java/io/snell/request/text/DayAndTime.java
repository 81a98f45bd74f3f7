package io.snell.request.text;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell with a day and a part of that day, such as {@code 11/02/2024 01} or {@code 2024110201}.
 * Only its column can tell whether that is the hour up to 01:00 or the one from then on.
 */
public record DayAndTime(String day, String time) {
  private static final Pattern COMPACT =
      Pattern.compile("((?:19|20)\\d{6})((?:[01]\\d|2[0-5])(?:[0-5]\\d){0,2})");

  private static final String TIME =
      "\\d{1,4}(?:[:.h]\\d\\d){0,2}(?: ?(?:h|uhr|[ap]m|[abx*]|dst))?";
  private static final Pattern APART =
      Pattern.compile(
          "(.{6,}?)(?:,? |[t_]|(?<=\\d{4}):)((?:(?:he?|hr|hour|s?p|qh?) ?)?%1$s(?: ?- ?%1$s)?)"
              .formatted(TIME));

  /** Splits a cell, unless it is no day with something like a time after it. */
  public static Optional<DayAndTime> of(String cell) {
    if (cell.length() > Words.LONGEST) {
      return Optional.empty();
    }
    Matcher parts = COMPACT.matcher(Words.plain(cell));
    if (!parts.matches() && !parts.usePattern(APART).matches()) {
      return Optional.empty();
    }
    String day = parts.group(1);
    boolean isDay =
        Arrays.stream(DateOrder.values()).anyMatch(order -> Dates.day(day, order).isPresent());
    return isDay ? Optional.of(new DayAndTime(day, parts.group(2))) : Optional.empty();
  }
}
