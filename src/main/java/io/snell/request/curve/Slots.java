package io.snell.request.curve;

import io.snell.request.time.LocalTimes;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stretches that get a price of their own on a shaped curve: the day, hour or part of an hour
 * around each exercise date. Between them a quote needs only one step, however long it is.
 *
 * @param seconds the length of one on the local clock
 * @param dates rising; null if every slot is wanted
 */
public record Slots(int seconds, @Nullable List<ZonedDateTime> dates) {
  static final int DAY = 86_400;
  static final int HOUR = 3600;
  static final int SHORTEST = 300;

  /** Returns the slots of dates that are whole days. */
  public static Slots ofDays(List<ZonedDateTime> dates) {
    return new Slots(DAY, dates);
  }

  /**
   * Returns the slots of dates with times of day. Unless they have a length, that is the longest
   * part of an hour that they all start on.
   */
  public static Slots ofTimes(List<ZonedDateTime> dates, @Nullable Duration length) {
    int seconds = length == null ? HOUR : (int) length.toSeconds();
    for (int i = 0; length == null && i < dates.size(); i++) {
      seconds = common(seconds, dates.get(i).toLocalTime().toSecondOfDay());
    }
    return new Slots(seconds % SHORTEST == 0 ? seconds : SHORTEST, dates);
  }

  /** Returns the greatest common divisor. */
  static int common(int a, int b) {
    return b == 0 ? a : common(b, a % b);
  }

  /** Returns when the step that starts at a time ends, unless a quote ends first. */
  ZonedDateTime endOfStep(ZonedDateTime from) {
    if (dates == null) {
      return end(from);
    }
    int found = Collections.binarySearch(dates, start(from), Quote.IN_TIME);
    int next = found >= 0 ? found : -found - 1;
    if (next == dates.size()) {
      return Quote.NEVER;
    }
    ZonedDateTime wanted = start(dates.get(next));
    return wanted.isAfter(from) ? wanted : end(from);
  }

  /** Returns the end of the time over which a price that holds for ever is the average. */
  ZonedDateTime horizon(Quote last) {
    ZonedDateTime latest =
        dates == null || dates.isEmpty() || dates.get(dates.size() - 1).isBefore(last.from())
            ? last.from()
            : dates.get(dates.size() - 1);
    boolean wholeDay = dates == null || last.kind() == Quote.Kind.DAY;
    return wholeDay ? LocalTimes.startOfDay(latest, 1) : end(latest);
  }

  private ZonedDateTime start(ZonedDateTime time) {
    return seconds == DAY
        ? LocalTimes.startOfDay(time, 0)
        : time.truncatedTo(ChronoUnit.SECONDS)
            .minusSeconds(time.toLocalTime().toSecondOfDay() % seconds);
  }

  private ZonedDateTime end(ZonedDateTime time) {
    return seconds == DAY ? LocalTimes.startOfDay(time, 1) : start(time).plusSeconds(seconds);
  }
}
