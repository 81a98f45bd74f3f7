package io.snell.request.time;

import static java.util.Objects.requireNonNullElse;

import io.snell.api.CalendarExerciseJson;
import io.snell.api.FrequencyJson;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The dates of a regular calendar in a zone. */
public record Calendar(CalendarExerciseJson terms, ZoneId zone) {
  /** Returns the time between two dates of one day, if a day has several. */
  public Optional<Duration> step() {
    return switch (terms.frequency()) {
      case HOURLY -> Optional.of(Duration.ofHours(1));
      case HALF_HOURLY -> Optional.of(Duration.ofMinutes(30));
      case QUARTER_HOURLY -> Optional.of(Duration.ofMinutes(15));
      case FIVE_MINUTES -> Optional.of(Duration.ofMinutes(5));
      case DAILY, WEEKDAYS, WEEKLY, MONTHLY -> Optional.empty();
    };
  }

  /** Counts the dates on some of the days. A mistyped year can make millions, so none is made. */
  public int count(Predicate<LocalDate> wanted) {
    return days().filter(wanted).mapToInt(this::datesOn).sum();
  }

  /** Returns the dates on some of the days, in order. */
  public List<ZonedDateTime> dates(Predicate<LocalDate> wanted) {
    Duration step = step().orElse(Duration.ZERO);
    return days()
        .filter(wanted)
        .flatMap(
            day -> Stream.iterate(day.atStartOfDay(zone), t -> t.plus(step)).limit(datesOn(day)))
        .toList();
  }

  private int datesOn(LocalDate day) {
    double seconds =
        Duration.between(day.atStartOfDay(zone), day.plusDays(1).atStartOfDay(zone)).toSeconds();
    return step().map(step -> (int) Math.ceil(seconds / step.toSeconds())).orElse(1);
  }

  private Stream<LocalDate> days() {
    Set<LocalDate> except = Set.copyOf(requireNonNullElse(terms.except(), List.of()));
    ChronoUnit unit =
        switch (terms.frequency()) {
          case WEEKLY -> ChronoUnit.WEEKS;
          case MONTHLY -> ChronoUnit.MONTHS;
          case DAILY, WEEKDAYS, HOURLY, HALF_HOURLY, QUARTER_HOURLY, FIVE_MINUTES ->
              ChronoUnit.DAYS;
        };
    boolean weekends = terms.frequency() != FrequencyJson.WEEKDAYS;
    // Counting from the first date brings a month's 31st back after February.
    return IntStream.iterate(0, i -> i + 1)
        .mapToObj(i -> terms.from().plus(i, unit))
        .takeWhile(day -> !day.isAfter(terms.to()))
        .filter(day -> weekends || day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
        .filter(day -> !except.contains(day));
  }
}
