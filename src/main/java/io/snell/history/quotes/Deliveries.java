package io.snell.history.quotes;

import io.snell.request.text.DateOrder;
import io.snell.request.text.DeliveryPeriod;
import io.snell.request.text.Moment;
import io.snell.request.text.Periods;
import io.snell.request.text.QuotedPeriod;
import io.snell.request.text.TextCells;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The delivery periods of a file's contracts. A contract is one cell with a name or a first day, or
 * two with a month and a year or with a start and an end.
 */
final class Deliveries {
  /** A time from this hour on is the next day's midnight, in UTC or to the second before. */
  private static final int LATE_HOUR = 18;

  /** An exchange's code with only the last digit of its year, such as NGH7. */
  private static final Pattern SHORT_CODE = Pattern.compile("(\\p{Alpha}{3,4})(\\d)");

  private final Map<List<String>, DeliveryPeriod> periods = new HashMap<>();

  private Deliveries(Set<List<String>> contracts, DateOrder order) {
    Map<List<String>, LocalDate> days = new HashMap<>();
    for (List<String> cells : contracts) {
      Optional<LocalDate> first = day(cells.get(0), order);
      if (first.isEmpty()) {
        period(String.join("-", cells), order).ifPresent(read -> periods.put(cells, read));
      } else if (cells.size() == 1) {
        days.put(cells, first.get());
      } else {
        day(cells.get(1), order)
            .filter(end -> !end.isBefore(first.get()))
            .ifPresent(end -> periods.put(cells, between(first.get(), end)));
      }
    }
    PeriodStarts starts = new PeriodStarts(days.values());
    days.forEach((cells, day) -> periods.put(cells, starts.period(day)));
  }

  /** Reads dates such as 01/02/2027 in the order that makes the most periods start with a month. */
  static Deliveries of(Collection<List<String>> contracts) {
    Set<List<String>> different = new HashSet<>(contracts);
    return Arrays.stream(DateOrder.values())
        .map(order -> new Deliveries(different, order))
        .max(Comparator.comparingLong(Deliveries::monthStarts))
        .orElseThrow();
  }

  private long monthStarts() {
    return periods.values().stream().filter(period -> period.first().getDayOfMonth() == 1).count();
  }

  /**
   * Reads a period's name, whatever its block. A short code is put in the 2020s, until its trade
   * date is known.
   */
  static Optional<DeliveryPeriod> period(String name, DateOrder order) {
    Matcher code = SHORT_CODE.matcher(name);
    return code.matches()
        ? Periods.readCode(code.group(1) + "2" + code.group(2))
        : QuotedPeriod.read(name, order).map(QuotedPeriod::days);
  }

  static Optional<LocalDate> day(String cell, DateOrder order) {
    return TextCells.day(cell, order)
        .map(Moment::local)
        .map(time -> time.toLocalDate().plusDays(time.getHour() >= LATE_HOUR ? 1 : 0));
  }

  /** An end on the first of a month is the start of the next period. */
  private static DeliveryPeriod between(LocalDate first, LocalDate end) {
    boolean excluded = end.getDayOfMonth() == 1 && end.isAfter(first);
    return new DeliveryPeriod(first, excluded ? end.minusDays(1) : end);
  }

  boolean has(List<String> contract) {
    return periods.containsKey(contract);
  }

  /** Returns a contract's period. A short code's year is the first that fits from a date's on. */
  Optional<DeliveryPeriod> named(List<String> contract, LocalDate traded) {
    DeliveryPeriod period = periods.get(contract);
    if (period == null || !SHORT_CODE.matcher(contract.get(0)).matches()) {
      return Optional.ofNullable(period);
    }
    int year = traded.getYear() + Math.floorMod(period.first().getYear() - traded.getYear(), 10);
    return Optional.of(Expiries.period(YearMonth.of(year, period.first().getMonth())));
  }
}
