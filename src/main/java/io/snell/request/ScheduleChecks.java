package io.snell.request;

import io.snell.api.CalendarExerciseJson;
import io.snell.api.DatesExerciseJson;
import io.snell.api.ExerciseJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.TimesExerciseJson;
import io.snell.api.UniformExerciseJson;
import io.snell.request.input.Faults;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Checks the exercise dates. */
final class ScheduleChecks {
  private static final String AT = "/contract/exercise";
  private static final int MOST_DATES = 5000;
  private static final int MOST_YEARS = 100;

  /** About three seconds. Times that are closer are one time written twice. */
  private static final double LEAST_GAP = 1e-7;

  private ScheduleChecks() {}

  /** Returns the schedule, unless faults leave none. */
  static Optional<Schedule> check(PricingRequestJson request, Faults faults) {
    if (request.contract() == null || request.contract().exercise() == null) {
      return Optional.empty();
    }
    ExerciseJson exercise = request.contract().exercise();
    boolean dated =
        exercise instanceof DatesExerciseJson || exercise instanceof CalendarExerciseJson;
    if (dated) {
      RequestChecks.requireValuationDate(request, "the contract has dates", faults);
    }
    if (faults.sound(AT)) {
      order(exercise, faults);
    }
    if (!faults.sound(AT) || (dated && !faults.sound("/valuationDate"))) {
      return Optional.empty();
    }
    Schedule schedule = Schedule.of(request);
    if (schedule.size() == 0 && schedule.dropped() > 0) {
      faults.add(
          AT,
          "Every date is before the valuation date, %s, so nothing is left to price.",
          String.valueOf(request.valuationDate()));
    } else if (schedule.size() == 0) {
      faults.add(AT, "The calendar has no dates once weekends and except are left out.");
    } else if (schedule.size() > MOST_DATES) {
      faults.add(
          AT, "Has %s dates from today on, where the limit is %s.", schedule.size(), MOST_DATES);
    } else if (schedule.maturity() > MOST_YEARS) {
      faults.add(
          AT, "Ends more than %s years after the valuation date. Check the years.", MOST_YEARS);
    }
    return faults.sound(AT) ? Optional.of(schedule) : Optional.empty();
  }

  private static void order(ExerciseJson exercise, Faults faults) {
    if (exercise instanceof UniformExerciseJson uniform) {
      if (uniform.maturity() / uniform.intervals() < LEAST_GAP) {
        faults.add(AT + "/maturity", "Leaves only seconds between dates. It is in years.");
      }
    } else if (exercise instanceof TimesExerciseJson listed) {
      List<Double> times = listed.times();
      for (int i = 1; i < times.size(); i++) {
        if (times.get(i) - times.get(i - 1) < LEAST_GAP) {
          faults.add(
              AT + "/times/" + i,
              "Times must rise, but %s follows %s. Sort them and remove repeats.",
              times.get(i),
              times.get(i - 1));
        }
      }
    } else if (exercise instanceof DatesExerciseJson listed) {
      List<LocalDate> dates = listed.dates().stream().map(LocalDate::parse).toList();
      for (int i = 1; i < dates.size(); i++) {
        if (!dates.get(i).isAfter(dates.get(i - 1))) {
          faults.add(
              AT + "/dates/" + i,
              "Dates must rise, but %s follows %s. Sort them and remove repeats.",
              dates.get(i),
              dates.get(i - 1));
        }
      }
    } else if (exercise instanceof CalendarExerciseJson calendar) {
      if (calendar.to().isBefore(calendar.from())) {
        faults.add(AT + "/to", "Is %s, which is before from, %s.", calendar.to(), calendar.from());
      } else if (calendar.to().isAfter(calendar.from().plusYears(MOST_YEARS))) {
        faults.add(AT + "/to", "Is more than %s years after from. Check the years.", MOST_YEARS);
      }
    }
  }
}
