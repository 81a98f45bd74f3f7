package io.snell.history.quotes;

import io.snell.request.text.DeliveryPeriod;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;

/** Tells the length of periods that are given only by a day: their first, or a month's last. */
final class PeriodStarts {
  private final int months;

  /** The periods are years, seasons or quarters if all the days are that far apart; else months. */
  PeriodStarts(Collection<LocalDate> days) {
    List<LocalDate> firsts = days.stream().filter(day -> day.getDayOfMonth() == 1).toList();
    months =
        List.of(12, 6, 3).stream()
            .filter(
                length ->
                    firsts.stream().map(day -> day.getMonthValue() % length).distinct().count()
                        == 1)
            .findFirst()
            .orElse(1);
  }

  /** Returns the period that a day stands for. In the middle of a month, that is the day itself. */
  DeliveryPeriod period(LocalDate day) {
    if (day.getDayOfMonth() == 1) {
      return new DeliveryPeriod(day, day.plusMonths(months).minusDays(1));
    }
    boolean last = day.getDayOfMonth() == day.lengthOfMonth();
    return new DeliveryPeriod(last ? day.withDayOfMonth(1) : day, day);
  }
}
