package io.snell.history.file;

import io.snell.request.text.Moment;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Adds the time of day from a column that numbers each day's hours, from 0 or from 1.
 *
 * <p>When the clocks change, some publishers count on to 23 or 25, and others go by the clock and
 * skip or repeat a number. The day's last number tells which.
 */
final class NumberedHours {
  private static final int HOURS = 24;

  private NumberedHours() {}

  static List<Moment> add(
      List<Moment> days, List<Entry> entries, Options options, PriceSource source) {
    int first = entries.stream().anyMatch(entry -> entry.hour() == 0) ? 0 : 1;
    source.note("Hour " + first + " was read as the hour from midnight.");
    ZoneId zone = Objects.requireNonNullElse(options.zone(), ZoneOffset.UTC);
    Map<LocalDate, Integer> hoursOfDay = new HashMap<>();
    for (int i = 0; i < days.size(); i++) {
      hoursOfDay.merge(days.get(i).date(), entries.get(i).hour() - first + 1, Math::max);
    }
    List<Moment> moments = new ArrayList<>();
    for (int i = 0; i < days.size(); i++) {
      LocalDate day = days.get(i).date();
      int hour = entries.get(i).hour() - first;
      ZonedDateTime midnight = day.atStartOfDay(zone);
      long length = Duration.between(midnight, day.plusDays(1).atStartOfDay(zone)).toHours();
      if (length != HOURS && hoursOfDay.getOrDefault(day, 0) == length) {
        ZonedDateTime time = midnight.plusHours(hour);
        moments.add(new Moment(time.toLocalDate(), time.toLocalTime(), time.getOffset()));
      } else if (hour < HOURS) {
        moments.add(new Moment(day, LocalTime.of(hour, 0), null));
      } else {
        throw options.refusal(
            "timeZone",
            "Must be the zone in which %s has 25 hours, as at %s, such as Europe/Berlin."
                .formatted(day, source.place(entries.get(i).row())));
      }
    }
    return moments;
  }
}
