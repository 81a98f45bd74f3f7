package io.snell.request.dated;

import io.snell.request.text.Moment;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Notices times that only look like a clock's, and count on from midnight when the clocks change:
 * to 25:00 on the long day, and with no gap to 23:00 on the short one. They are numbered periods.
 */
final class CountedClocks {
  private static final long DAY = 86_400;

  private CountedClocks() {}

  /** Returns the entries with numbers for their times, if any day counts on. */
  static Optional<List<Entry>> numbered(
      List<Entry> entries, Moment[] dates, Duration[] times, ZoneId zone) {
    Map<LocalDate, NavigableSet<Long>> days = new HashMap<>();
    for (int i = 0; i < times.length; i++) {
      days.computeIfAbsent(dates[i].date(), day -> new TreeSet<>()).add(times[i].toSeconds());
    }
    if (days.entrySet().stream()
        .noneMatch(day -> countsOn(day.getValue(), LocalZone.length(zone, day.getKey())))) {
      return Optional.empty();
    }
    Map<LocalDate, Long> steps = new HashMap<>();
    days.forEach((day, seconds) -> steps.put(day, step(seconds)));
    if (steps.containsValue(1L)) {
      return Optional.empty();
    }
    return Optional.of(
        IntStream.range(0, times.length)
            .mapToObj(
                i -> {
                  long step = Objects.requireNonNull(steps.get(dates[i].date()));
                  Entry entry = entries.get(i);
                  return entry.at(
                      entry.date().text(), Long.toString(times[i].toSeconds() / step), "");
                })
            .toList());
  }

  /** A day counts on if it passes 24:00, or fills its 23 or 25 hours with no gap and no repeat. */
  private static boolean countsOn(NavigableSet<Long> seconds, Duration length) {
    long step = step(seconds);
    long span = seconds.last() - seconds.first() + step;
    return seconds.last() > DAY
        || (span != DAY
            && span == length.toSeconds()
            && seconds.size() * step == span
            && seconds.first() <= step);
  }

  /** Returns the longest usual period that divides all of a day's times, or else a second. */
  private static long step(NavigableSet<Long> seconds) {
    return IntStream.of(3600, 1800, 900, 300)
        .filter(step -> seconds.stream().allMatch(time -> time % step == 0))
        .findFirst()
        .orElse(1);
  }
}
