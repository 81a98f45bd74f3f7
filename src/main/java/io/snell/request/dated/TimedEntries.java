package io.snell.request.dated;

import io.snell.request.dated.TimeColumns.Kind;
import io.snell.request.text.DateOrder;
import io.snell.request.text.DayAndTime;
import io.snell.request.text.MomentReader;
import io.snell.request.text.TextCells;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Entries, with the way in which they give their times of day. */
record TimedEntries(List<Entry> entries, TimeColumns times) {
  /** Most files end their dates so, and need no closer look. */
  private static final Pattern PLAIN_CLOCK =
      Pattern.compile("[^:]*[ T](?:[01]?\\d|2[0-3]):\\d\\d(?::\\d\\d)?");

  /** Takes the times out of the dates' cells, if any of those is not a plain date or time. */
  TimedEntries apart() {
    // A Unix timestamp of the 2030s can look like 2024110201, but not a whole column of them.
    boolean areTimestamps =
        entries.stream()
            .map(entry -> entry.date().text())
            .filter(text -> text.length() == 10 && text.chars().allMatch(Character::isDigit))
            .anyMatch(text -> DayAndTime.of(text).isEmpty() && TextCells.isWholeDate(text));
    if (areTimestamps || entries.stream().noneMatch(entry -> needsSplit(entry.date().text()))) {
      return this;
    } else if (times.kind() == Kind.HOUR || times.kind() == Kind.CLOCK) {
      return new TimedEntries(entries.stream().map(TimedEntries::withoutTime).toList(), times);
    }
    List<Entry> split = entries.stream().map(TimedEntries::split).toList();
    boolean areClocks =
        split.stream()
            .map(Entry::time)
            .distinct()
            .anyMatch(
                time -> DayParts.isClock(time) || time.matches("\\d{4,6}|\\d+\\.(?!00)\\d\\d"));
    return new TimedEntries(split, times.as(areClocks ? Kind.CLOCK : Kind.HOUR));
  }

  private static boolean needsSplit(String date) {
    return !PLAIN_CLOCK.matcher(date).matches()
        && DayAndTime.of(date).isPresent()
        && Arrays.stream(DateOrder.values())
            .allMatch(order -> MomentReader.readStart(date, order).isEmpty());
  }

  /** A number that stood beside the cell is that of an interval of its hour. */
  private static Entry split(Entry entry) {
    return DayAndTime.of(entry.date().text())
        .map(parts -> entry.at(parts.day(), parts.time(), entry.time()))
        .orElse(entry);
  }

  private static Entry withoutTime(Entry entry) {
    return entry.at(split(entry).date().text(), entry.time(), entry.interval());
  }
}
