package io.snell.request.terms;

import static java.util.Objects.requireNonNull;

import io.snell.api.HoursJson;
import io.snell.api.PlantLimitJson;
import io.snell.api.StorageLimitJson;
import io.snell.request.input.Faults;
import io.snell.request.schedule.Schedule;
import io.snell.request.time.LocalTimes;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The exercise dates on which an entry of a store's or a plant's limits holds.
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

  /** Records the faults in the days and hours of an entry. */
  static void check(
      StorageLimitJson limit, String at, ZoneId zone, Optional<Schedule> schedule, Faults faults) {
    boolean days = schedule.isPresent() && !schedule.get().timed();
    BiConsumer<@Nullable String, String> moment =
        (text, field) -> {
          if (text != null && days && LocalTimes.hasTimeOfDay(text) && !text.contains("T00:00")) {
            faults.add(
                at + field, "Has a time of day, but the exercise dates have none. Give a day.");
          } else if (text != null) {
            LocalTimes.check(text, zone, at + field, faults);
          }
        };
    moment.accept(limit.from(), "/from");
    moment.accept(limit.until(), "/until");
    ZonedDateTime from = limit.from() == null ? null : LocalTimes.place(limit.from(), zone);
    if (limit.to() != null && limit.until() != null) {
      faults.add(at + "/until", "Give either to or until, not both.");
    } else if (from != null && limit.to() != null && limit.to().isBefore(from.toLocalDate())) {
      faults.add(
          at + "/to", "Is %s, which is before from, %s.", limit.to(), requireNonNull(limit.from()));
    } else if (from != null
        && limit.until() != null
        && !LocalTimes.place(limit.until(), zone).isAfter(from)) {
      faults.add(
          at + "/until", "Is %s, but must be after from, since it is not included.", limit.until());
    }
    HoursJson hours = limit.hours();
    if (hours != null && days) {
      faults.add(at + "/hours", "Needs exercise dates with times of day.");
    } else if (hours != null && hours.from().equals(hours.until())) {
      faults.add(at + "/hours/until", "Is the same as from. For the whole day, leave hours out.");
    }
  }

  /** Returns a store's entry for the same days and hours as a plant's. */
  public static StorageLimitJson when(PlantLimitJson limit) {
    return StorageLimitJson.builder()
        .from(limit.from())
        .to(limit.to())
        .until(limit.until())
        .hours(limit.hours())
        .build();
  }
}
