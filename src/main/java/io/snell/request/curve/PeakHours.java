package io.snell.request.curve;

import static java.util.Objects.requireNonNullElse;

import io.snell.api.DayKindJson;
import io.snell.api.PeakHoursJson;
import io.snell.request.fields.Parts;
import io.snell.request.input.Faults;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The hours of peak quotes. Those that run over midnight belong to the day on which they end, as
 * the British EFA day starts at 23:00 on the evening before.
 *
 * @param from in seconds on the local clock
 * @param until the exclusive end, which is a whole day for midnight
 */
record PeakHours(int from, int until, Set<DayOfWeek> days, Set<LocalDate> except) {
  static PeakHours of(@Nullable PeakHoursJson given) {
    PeakHoursJson stated = given == null ? PeakHoursJson.builder().build() : given;
    List<DayKindJson> days = Parts.orNone(stated.days());
    int until = seconds(requireNonNullElse(stated.until(), 20.0));
    return new PeakHours(
        seconds(requireNonNullElse(stated.from(), 8.0)) % Slots.DAY,
        until == 0 ? Slots.DAY : until,
        DayKinds.days(days.isEmpty() ? List.of(DayKindJson.WEEKDAYS) : days),
        Set.copyOf(Parts.orNone(stated.except())));
  }

  static void check(@Nullable PeakHoursJson stated, String at, Faults faults) {
    if (stated == null || !faults.sound(at)) {
      return;
    }
    PeakHours hours = of(stated);
    if (hours.from % Slots.SHORTEST != 0 || hours.until % Slots.SHORTEST != 0) {
      faults.add(
          at + (hours.from % Slots.SHORTEST != 0 ? "/from" : "/until"),
          "Must be in hours, on a multiple of five minutes: 07:30 is 7.5.");
    } else if (hours.from == hours.until) {
      faults.add(at + "/until", "Is the same as from. For whole days, write 0 and 24.");
    }
  }

  /** Rounds to a minute, since a third of an hour has no exact decimal. */
  private static int seconds(double hours) {
    return 60 * (int) Math.round(60 * hours);
  }

  boolean contain(LocalDate day, int second) {
    if (from < until) {
      return from <= second && second < until && areOn(day);
    }
    return second < until ? areOn(day) : second >= from && areOn(day.plusDays(1));
  }

  private boolean areOn(LocalDate day) {
    return days.contains(day.getDayOfWeek()) && !except.contains(day);
  }
}
