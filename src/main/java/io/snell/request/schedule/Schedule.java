package io.snell.request.schedule;

import static java.util.Objects.requireNonNull;

import io.snell.api.CalendarExerciseJson;
import io.snell.api.DatesExerciseJson;
import io.snell.api.ExerciseJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.TimesExerciseJson;
import io.snell.api.UniformExerciseJson;
import io.snell.request.fields.Numbers;
import io.snell.request.fields.Parts;
import io.snell.request.input.Faults;
import io.snell.request.time.Calendar;
import io.snell.request.time.DayCount;
import io.snell.request.time.LocalTimes;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The exercise dates from today on.
 *
 * @param times in years
 * @param moments where each time falls in the calendar, or none if there is no valuation date
 * @param dated whether the request states dates, and not times in years
 * @param dropped how many of its dates are past
 * @param dayCount how the request's dates become years, if it has a valuation date
 * @param step the length of each date, on a calendar of hours or parts of them
 */
public record Schedule(
    double[] times,
    List<ZonedDateTime> moments,
    boolean dated,
    int dropped,
    @Nullable DayCount dayCount,
    @Nullable Duration step) {

  public static Schedule of(PricingRequestJson request) {
    ExerciseJson exercise = requireNonNull(Parts.exercise(request));
    LocalDate today = request.valuationDate();
    ZoneId zone = LocalTimes.zone(request.timeZone());
    if (exercise instanceof CalendarExerciseJson terms) {
      Calendar calendar = new Calendar(terms, zone);
      DayCount dayCount = new DayCount(requireNonNull(today), zone, calendar.step().isPresent());
      return ofDates(
          calendar.dates(day -> !day.isBefore(today)),
          calendar.count(today::isAfter),
          dayCount,
          calendar.step().orElse(null));
    }
    if (exercise instanceof DatesExerciseJson listed) {
      boolean timed = listed.dates().stream().anyMatch(LocalTimes::hasTimeOfDay);
      DayCount dayCount = new DayCount(requireNonNull(today), zone, timed);
      List<ZonedDateTime> coming =
          listed.dates().stream()
              .map(date -> LocalTimes.place(date, zone))
              .filter(date -> !date.toLocalDate().isBefore(today))
              .toList();
      return ofDates(coming, listed.dates().size() - coming.size(), dayCount, null);
    }
    double[] times = times(exercise);
    if (today == null) {
      return new Schedule(times, List.of(), false, 0, null, null);
    }
    DayCount dayCount = new DayCount(today, zone, Parts.curvesHaveTimesOfDay(request));
    return new Schedule(
        times, Arrays.stream(times).mapToObj(dayCount::at).toList(), false, 0, dayCount, null);
  }

  private static Schedule ofDates(
      List<ZonedDateTime> coming, int dropped, DayCount dayCount, @Nullable Duration step) {
    double[] times = coming.stream().mapToDouble(dayCount::years).toArray();
    return new Schedule(times, coming, true, dropped, dayCount, step);
  }

  private static double[] times(ExerciseJson exercise) {
    if (exercise instanceof UniformExerciseJson uniform) {
      int intervals = uniform.intervals();
      double[] times = new double[intervals + 1];
      Arrays.setAll(
          times, j -> j == intervals ? uniform.maturity() : j * uniform.maturity() / intervals);
      return times;
    }
    return Numbers.array(((TimesExerciseJson) exercise).times());
  }

  /** Returns these dates from an index on, as they are counted from a later day. */
  public Schedule from(int first, LocalDate today) {
    DayCount count = new DayCount(today, requireDayCount().zone(), requireDayCount().timed());
    return ofDates(moments.subList(first, size()), dropped + first, count, step);
  }

  /** Returns the mean power that moves a volume in one date, if the dates have a length. */
  public @Nullable Double power(double volume) {
    return step == null ? null : Numbers.tidy(volume * 3600 / step.toSeconds());
  }

  public int size() {
    return times.length;
  }

  public double maturity() {
    return times[times.length - 1];
  }

  /** Returns whether the dates have times of day. */
  public boolean timed() {
    return dated && requireNonNull(dayCount).timed();
  }

  /** Returns the day at an index, if the request states dates. */
  public @Nullable LocalDate date(int index) {
    return dated ? day(index) : null;
  }

  /** Returns the local time at an index, if the dates have times of day. */
  public @Nullable String localTime(int index) {
    return timed() ? LocalTimes.write(moments.get(index)) : null;
  }

  /** Names an exercise date in a message, as the request states it. */
  public String name(int index) {
    if (!dated) {
      return "time " + Faults.plain(times[index]);
    }
    return timed() ? LocalTimes.write(moments.get(index)) : day(index).toString();
  }

  /** Returns the day on which a time falls, in a request that has a valuation date. */
  public LocalDate day(int index) {
    return moments.get(index).toLocalDate();
  }

  /** Counts the exercise dates before a day, which is the index of the first on or after it. */
  public int before(LocalDate day) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (day(middle).isBefore(day)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the day count of a request that has a valuation date. */
  public DayCount requireDayCount() {
    return requireNonNull(dayCount);
  }
}
