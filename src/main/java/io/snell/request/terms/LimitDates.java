package io.snell.request.terms;

import io.snell.api.HoursJson;
import io.snell.api.StorageLimitJson;
import io.snell.request.schedule.Schedule;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The exercise dates on which an entry of a store's limits holds.
 *
 * @param end the index after the last that can be among them
 */
public record LimitDates(int first, int end, IntPredicate inHours) {
  static LimitDates between(int first, int end) {
    return new LimitDates(first, end, date -> true);
  }

  public static LimitDates of(StorageLimitJson limit, Schedule schedule) {
    int first = limit.from() == null ? 0 : before(limit.from(), schedule);
    int end =
        limit.to() != null
            ? schedule.before(limit.to().plusDays(1))
            : limit.until() != null ? before(limit.until(), schedule) : schedule.size();
    HoursJson hours = limit.hours();
    return hours == null
        ? between(first, end)
        : new LimitDates(
            first, end, date -> contain(hours, schedule.moments().get(date).toLocalTime()));
  }

  /** Where the dates are days, a midnight means its day, whatever its offset. */
  private static int before(String moment, Schedule schedule) {
    if (!schedule.timed()) {
      return schedule.before(LocalDate.parse(moment.split("T", -1)[0]));
    }
    int found = Arrays.binarySearch(schedule.times(), schedule.requireDayCount().years(moment));
    return found >= 0 ? found : -found - 1;
  }

  /** Hours are taken to the minute, so that 7.33 is twenty past. */
  private static boolean contain(HoursJson hours, LocalTime time) {
    long from = Math.round(60 * hours.from());
    long until = Math.round(60 * hours.until());
    int minute = time.toSecondOfDay() / 60;
    return from < until ? minute >= from && minute < until : minute >= from || minute < until;
  }

  boolean contain(int date) {
    return first <= date && date < end && inHours.test(date);
  }

  public IntStream stream() {
    return IntStream.range(first, end).filter(inHours);
  }
}
