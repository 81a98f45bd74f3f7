package io.snell.request.schedule;

import io.snell.api.CalendarExerciseJson;
import io.snell.api.DatesExerciseJson;
import io.snell.api.ExerciseJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.TimesExerciseJson;
import io.snell.api.UniformExerciseJson;
import io.snell.request.fields.Parts;
import io.snell.request.input.Faults;
import io.snell.request.time.Calendar;
import io.snell.request.time.LocalTimes;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

/** Checks the exercise dates. */
public final class ScheduleChecks {
  private static final int MOST_DATES = 50_000;
  private static final int MOST_YEARS = 100;

  /** About three seconds. Times that are closer are one time written twice. */
  private static final double LEAST_GAP = 1e-7;

  private static final Duration LEAST_DURATION = Duration.ofSeconds(4);

  private final PricingRequestJson request;
  private final Faults faults;
  private final String at;

  public ScheduleChecks(PricingRequestJson request, Faults faults) {
    this.request = request;
    this.faults = faults;
    at = Parts.terms(request) + "/exercise";
  }

  /** Returns the schedule, unless faults leave none. */
  public Optional<Schedule> check() {
    ExerciseJson exercise = Parts.exercise(request);
    if (exercise == null) {
      return Optional.empty();
    }
    boolean dated =
        exercise instanceof DatesExerciseJson || exercise instanceof CalendarExerciseJson;
    if (dated) {
      DatedChecks.requireValuationDate(request, "there are exercise dates", faults);
    }
    if (!faults.sound(at, "/timeZone")) {
      return Optional.empty();
    }
    order(exercise);
    if (!faults.sound(at) || (dated && !faults.sound("/valuationDate"))) {
      return Optional.empty();
    }
    Schedule schedule = Schedule.of(request);
    if (schedule.size() == 0 && schedule.dropped() > 0) {
      faults.add(
          at,
          "Every date is before the valuation date, %s, so nothing is left to price.",
          String.valueOf(request.valuationDate()));
    } else if (schedule.size() == 0) {
      faults.add(at, "The calendar has no dates once weekends and except are left out.");
    } else if (schedule.maturity() > MOST_YEARS) {
      faults.add(
          at, "Ends more than %s years after the valuation date. Check the years.", MOST_YEARS);
    } else {
      count(schedule.size());
    }
    return faults.sound(at) ? Optional.of(schedule) : Optional.empty();
  }

  private void count(int dates) {
    if (dates > MOST_DATES) {
      faults.add(at, "Has %s dates from today on, where the limit is %s.", dates, MOST_DATES);
    }
  }

  private void order(ExerciseJson exercise) {
    ZoneId zone = LocalTimes.zone(request.timeZone());
    if (exercise instanceof UniformExerciseJson uniform) {
      if (uniform.maturity() / uniform.intervals() < LEAST_GAP) {
        faults.add(at + "/maturity", "Leaves only seconds between dates. It is in years.");
      }
    } else if (exercise instanceof TimesExerciseJson listed) {
      times(listed.times());
    } else if (exercise instanceof DatesExerciseJson listed) {
      dates(listed.dates(), zone);
    } else if (exercise instanceof CalendarExerciseJson calendar) {
      calendar(calendar, zone);
    }
  }

  private void times(List<Double> times) {
    for (int i = 1; i < times.size(); i++) {
      if (times.get(i) - times.get(i - 1) < LEAST_GAP) {
        faults.add(
            at + "/times/" + i,
            "Times must rise by more than a few seconds, but %s follows %s. Sort them and remove repeats.",
            times.get(i),
            times.get(i - 1));
      }
    }
  }

  private void dates(List<String> dates, ZoneId zone) {
    Parts.each(
        dates, at + "/dates", (date, pointer) -> LocalTimes.check(date, zone, pointer, faults));
    if (!faults.sound(at)) {
      return;
    }
    List<ZonedDateTime> placed = dates.stream().map(date -> LocalTimes.place(date, zone)).toList();
    for (int i = 1; i < dates.size(); i++) {
      if (placed.get(i).isBefore(placed.get(i - 1).plus(LEAST_DURATION))) {
        faults.add(
            at + "/dates/" + i,
            "Dates must rise, but %s follows %s. Sort them and remove repeats.",
            dates.get(i),
            dates.get(i - 1));
      }
    }
  }

  private void calendar(CalendarExerciseJson calendar, ZoneId zone) {
    LocalDate today = request.valuationDate();
    if (calendar.to().isBefore(calendar.from())) {
      faults.add(at + "/to", "Is %s, which is before from, %s.", calendar.to(), calendar.from());
    } else if (calendar.to().isAfter(calendar.from().plusYears(MOST_YEARS))) {
      faults.add(at + "/to", "Is more than %s years after from. Check the years.", MOST_YEARS);
    } else if (today != null) {
      count(new Calendar(calendar, zone).count(day -> !day.isBefore(today)));
    }
  }
}
