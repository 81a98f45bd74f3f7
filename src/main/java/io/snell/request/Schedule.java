package io.snell.request;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.snell.api.CalendarExerciseJson;
import io.snell.api.DatesExerciseJson;
import io.snell.api.ExerciseJson;
import io.snell.api.FrequencyJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.TimesExerciseJson;
import io.snell.api.UniformExerciseJson;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The exercise dates from today on: the one place where dates become times.
 *
 * @param times in years, ACT/365F
 * @param dates the date of each time, or none if the contract is stated in times
 * @param dropped how many of the contract's dates are past
 */
public record Schedule(double[] times, List<LocalDate> dates, int dropped) {
  public static final double DAYS_A_YEAR = 365;

  static Schedule of(PricingRequestJson request) {
    ExerciseJson exercise = request.contract().exercise();
    if (exercise instanceof UniformExerciseJson uniform) {
      int intervals = uniform.intervals();
      double[] times = new double[intervals + 1];
      Arrays.setAll(
          times, j -> j == intervals ? uniform.maturity() : j * uniform.maturity() / intervals);
      return new Schedule(times, List.of(), 0);
    }
    if (exercise instanceof TimesExerciseJson listed) {
      return new Schedule(Numbers.array(listed.times()), List.of(), 0);
    }
    LocalDate today = requireNonNull(request.valuationDate());
    List<LocalDate> all =
        exercise instanceof CalendarExerciseJson calendar
            ? expand(calendar)
            : ((DatesExerciseJson) exercise).dates().stream().map(LocalDate::parse).toList();
    List<LocalDate> coming = all.stream().filter(date -> !date.isBefore(today)).toList();
    double[] times = coming.stream().mapToDouble(date -> years(today, date)).toArray();
    return new Schedule(times, coming, all.size() - coming.size());
  }

  public static double years(LocalDate from, LocalDate to) {
    return ChronoUnit.DAYS.between(from, to) / DAYS_A_YEAR;
  }

  private static List<LocalDate> expand(CalendarExerciseJson calendar) {
    Set<LocalDate> except = new HashSet<>(requireNonNullElse(calendar.except(), List.of()));
    boolean weekends = calendar.frequency() != FrequencyJson.WEEKDAYS;
    ChronoUnit unit =
        switch (calendar.frequency()) {
          case HOURLY, HALF_HOURLY, QUARTER_HOURLY ->
              throw new UnsupportedOperationException("Hours");
          case DAILY, WEEKDAYS -> ChronoUnit.DAYS;
          case WEEKLY -> ChronoUnit.WEEKS;
          case MONTHLY -> ChronoUnit.MONTHS;
        };
    // Counting from the first date brings a month's 31st back after February.
    return IntStream.iterate(0, i -> i + 1)
        .mapToObj(i -> calendar.from().plus(i, unit))
        .takeWhile(date -> !date.isAfter(calendar.to()))
        .filter(date -> weekends || date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
        .filter(date -> !except.contains(date))
        .toList();
  }

  public int size() {
    return times.length;
  }

  public double maturity() {
    return times[times.length - 1];
  }

  /** Returns the date at an index, if the contract has dates. */
  public @Nullable LocalDate date(int index) {
    return dates.isEmpty() ? null : dates.get(index);
  }
}
