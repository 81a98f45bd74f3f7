package io.snell.history.quotes;

import io.snell.request.text.DateOrder;
import io.snell.request.text.DeliveryPeriod;
import io.snell.request.text.Moment;
import io.snell.request.text.Periods;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;

/**
 * Reads the delivery periods of a file: by name, by their first day, or by their first and last.
 * The last two may be joined by {@link #UNTIL}.
 */
final class Deliveries {
  static final String UNTIL = "\u0000";

  /** A time from this hour on is the next day's midnight, in UTC or to the second before. */
  private static final int LATE_HOUR = 18;

  private final Map<String, DeliveryPeriod> periods = new HashMap<>();
  private final DateOrder order;

  /** Reads dates in the order of the trade dates. */
  Deliveries(Collection<String> cells, Days tradeDates) {
    this(cells, tradeDates.order());
  }

  Deliveries(Collection<String> cells, DateOrder order) {
    this.order = order;
    Map<String, LocalDate> days = new HashMap<>();
    for (String cell : new HashSet<>(cells)) {
      String[] ends = cell.split(UNTIL, 2);
      Optional<LocalDate> first = day(ends[0]);
      if (first.isEmpty()) {
        Periods.read(ends[0], order).ifPresent(period -> periods.put(cell, period));
      } else if (ends.length == 1) {
        days.put(cell, first.get());
      } else {
        day(ends[1])
            .filter(end -> !end.isBefore(first.get()))
            .ifPresent(end -> periods.put(cell, between(first.get(), end)));
      }
    }
    PeriodStarts starts = new PeriodStarts(days.values());
    days.forEach((cell, day) -> periods.put(cell, starts.period(day)));
  }

  private Optional<LocalDate> day(String cell) {
    return Days.read(cell, order)
        .map(Moment::local)
        .map(time -> time.toLocalDate().plusDays(time.getHour() >= LATE_HOUR ? 1 : 0));
  }

  /** An end on the first of a month is the start of the next period. */
  private static DeliveryPeriod between(LocalDate first, LocalDate end) {
    boolean excluded = end.getDayOfMonth() == 1 && end.isAfter(first);
    return new DeliveryPeriod(first, excluded ? end.minusDays(1) : end);
  }

  Optional<DeliveryPeriod> of(String cell) {
    return Optional.ofNullable(periods.get(cell));
  }
}
