package io.snell.history.quotes;

import io.snell.api.DateOrderJson;
import io.snell.history.file.Options;
import io.snell.request.input.Refusal;
import io.snell.request.table.Cell;
import io.snell.request.text.DateOrder;
import io.snell.request.text.Dates;
import io.snell.request.text.Moment;
import io.snell.request.text.MomentReader;
import io.snell.request.text.Periods;
import io.snell.request.text.TextCells;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads a column of days in the one order of day, month and year that suits it best. */
final class Days {
  /** Of two readings that suit every cell, one is taken if its longest gap is this much shorter. */
  private static final double CLEARLY_MORE_EVEN = 2;

  private record Reading(DateOrder order, Map<String, LocalDate> days) {
    long longestGap() {
      long[] sorted = days.values().stream().mapToLong(LocalDate::toEpochDay).sorted().toArray();
      return IntStream.range(1, sorted.length)
          .mapToLong(i -> sorted[i] - sorted[i - 1])
          .max()
          .orElse(0);
    }
  }

  private final Reading reading;

  /** Each different text is read once, since a trade date is repeated for every period. */
  Days(Collection<String> cells, Options options) {
    Set<String> texts = new LinkedHashSet<>(cells);
    List<Reading> readings = new ArrayList<>();
    for (DateOrder order : DateOrder.values()) {
      Map<String, LocalDate> days = new HashMap<>();
      texts.forEach(text -> read(text, order).ifPresent(day -> days.put(text, day.date())));
      readings.add(new Reading(order, days));
    }
    int most = readings.stream().mapToInt(read -> read.days.size()).max().orElseThrow();
    readings.removeIf(read -> read.days.size() < most);
    DateOrderJson given = options.given().dateOrder();
    reading =
        readings.stream()
            .filter(read -> given != null && read.order.name().equals(given.name()))
            .findFirst()
            .orElseGet(() -> evenest(readings, options));
  }

  private static Reading evenest(List<Reading> readings, Options options) {
    Reading best =
        readings.stream().min(Comparator.comparingLong(Reading::longestGap)).orElseThrow();
    for (Reading other : readings) {
      if (!other.days.equals(best.days)
          && other.longestGap() < CLEARLY_MORE_EVEN * best.longestGap()) {
        throw options.refusal(
            "dateOrder",
            "Is needed, because the dates could be read either way round. Give dayFirst, monthFirst"
                + " or yearFirst.");
      }
    }
    return best;
  }

  /** Reads a date, a time, a timestamp or a spreadsheet's count of days; but no longer period. */
  static Optional<Moment> read(String cell, DateOrder order) {
    return MomentReader.read(cell, order)
        .or(() -> Dates.readSerial(cell, Dates.SERIAL_1900).map(Moment::of))
        .or(() -> TextCells.start(cell, order).filter(at -> Periods.read(cell, order).isEmpty()));
  }

  /** Whether a cell is a day in any order. */
  static boolean isDay(String cell) {
    return TextCells.hasDigit(cell)
        && Arrays.stream(DateOrder.values()).anyMatch(order -> read(cell, order).isPresent());
  }

  DateOrder order() {
    return reading.order;
  }

  /** Returns the day of one of the column's cells, or throws the refusal of its row. */
  LocalDate of(String cell, Function<String, Refusal> refusal) {
    LocalDate day = reading.days.get(cell);
    if (day == null) {
      throw refusal.apply(
          Cell.quote(cell)
              + (isDay(cell)
                  ? " does not have day, month and year in the order of the other dates."
                  : " is not a date. " + MomentReader.remedy(cell)));
    }
    return day;
  }
}
