package io.snell.request.dated;

import io.snell.request.dated.Conventions.Convention;
import io.snell.request.dated.Conventions.Reading;
import io.snell.request.dated.Doubt.Likely;
import io.snell.request.dated.Doubt.Topic;
import io.snell.request.table.Cell;
import io.snell.request.text.DateOrder;
import io.snell.request.text.Dates;
import io.snell.request.text.Moment;
import io.snell.request.text.MomentReader;
import io.snell.request.text.Periods;
import io.snell.request.text.TextCells;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a column of dates, times or periods in the one way that suits them all. */
public final class DateCells {
  private static final Pattern YEAR_FIRST =
      Pattern.compile("\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?(?:[ T]\\d.*)?");
  private static final Pattern CLOCK = Pattern.compile("\\d:\\d");
  private static final String COUNTED =
      "Dates that are plain numbers were read as a spreadsheet's days since 1900.";

  /** A reading is taken as the even one if its longest gap is at most half of any other's. */
  private static final double CLEARLY_MORE_EVEN = 2;

  private static final List<Convention<When>> COUNTS =
      List.of(
          new Convention<>("1900", "Days since 1900, as is usual", counted(Dates.SERIAL_1900)),
          new Convention<>("1904", "Days since 1904", counted(Dates.SERIAL_1904)));

  private DateCells() {}

  /** Returns what each cell means, unless one of them is at fault. */
  public static Optional<List<When>> read(List<Cell> cells, Wishes wishes, Findings findings) {
    return read(cells, false, wishes, findings);
  }

  /**
   * Returns what each cell means.
   *
   * @param haveHours whether each date has many times beside it, so that days should follow on
   */
  static Optional<List<When>> read(
      List<Cell> cells, boolean haveHours, Wishes wishes, Findings findings) {
    List<Convention<When>> orders =
        List.of(
            order(DateOrder.DAY_FIRST, "Day first", wishes),
            order(DateOrder.MONTH_FIRST, "Month first", wishes),
            order(DateOrder.YEAR_FIRST, "Year first", wishes));
    Conventions<When> conventions =
        new Conventions<>(Topic.DATES, "date", orders, When::inWords, MomentReader::remedy);
    long counts = cells.stream().filter(DateCells::isCount).count();
    if (counts > 0 && counts == cells.size()) {
      return conventions.read(
          cells, COUNTS, (readings, row) -> Optional.of(new Likely(0, COUNTED)), findings);
    } else if (counts > 0) {
      findings.note(COUNTED, "");
    }
    DateOrder given = wishes.dateOrder();
    List<Convention<When>> allowed = orders;
    if (given != null) {
      allowed = orders.stream().filter(order -> order.id().equals(id(given))).toList();
    } else if (cells.stream().allMatch(cell -> YEAR_FIRST.matcher(cell.text()).matches())) {
      allowed = orders.subList(0, 1);
    }
    return conventions.read(
        cells,
        allowed,
        (readings, row) -> evenest(readings, haveHours, cells.get(row), row),
        findings);
  }

  private static Convention<When> order(DateOrder order, String name, Wishes wishes) {
    return new Convention<>(id(order), name, written(order, wishes.today()));
  }

  /** Returns what an order is called among a doubt's choices. */
  public static String id(DateOrder order) {
    return switch (order) {
      case DAY_FIRST -> "dmy";
      case MONTH_FIRST -> "mdy";
      case YEAR_FIRST -> "ymd";
    };
  }

  private static boolean isCount(Cell cell) {
    return Dates.readSerialTime(cell.text(), Dates.SERIAL_1900).isPresent();
  }

  private static Function<String, Optional<When>> written(
      DateOrder order, @Nullable LocalDate today) {
    return text ->
        CLOCK.matcher(text).find()
            ? MomentReader.readStart(text, order).map(When::of)
            : MomentReader.read(text, order)
                .map(When::of)
                .or(() -> Periods.read(text, order).map(When::of))
                .or(() -> TextCells.start(text, order).map(When::of))
                .or(() -> counted(Dates.SERIAL_1900).apply(text))
                .or(() -> tenor(text, today));
  }

  private static Function<String, Optional<When>> counted(LocalDate origin) {
    return text -> Dates.readSerialTime(text, origin).map(When::of);
  }

  private static Optional<When> tenor(String text, @Nullable LocalDate today) {
    return today == null
        ? Optional.empty()
        : TextCells.tenor(text).map(today::plus).map(Moment::of).map(When::of);
  }

  /** Prefers a reading whose dates are in order, and then one that spaces them evenly. */
  private static Optional<Likely> evenest(
      List<Reading<When>> readings, boolean haveHours, Cell example, int row) {
    List<Reading<When>> different = new ArrayList<>();
    for (Reading<When> reading : readings) {
      if (different.stream().noneMatch(other -> other.values().equals(reading.values()))) {
        different.add(reading);
      }
    }
    List<Reading<When>> sorted = different.stream().filter(DateCells::isSorted).toList();
    List<Reading<When>> ranked = new ArrayList<>(sorted.isEmpty() ? different : sorted);
    ToDoubleFunction<Reading<When>> uneven = reading -> unevenness(reading, haveHours);
    ranked.sort(Comparator.comparingDouble(uneven));
    Reading<When> best = ranked.get(0);
    if (ranked.size() > 1
        && uneven.applyAsDouble(ranked.get(1)) < CLEARLY_MORE_EVEN * uneven.applyAsDouble(best)) {
      return Optional.empty();
    }
    String note =
        "The dates could be read either way round. They were read %s, which spaces them evenly: %s is %s."
            .formatted(
                best.convention().name().toLowerCase(Locale.ROOT),
                example.quoted(),
                best.values().get(row).start());
    return Optional.of(new Likely(readings.indexOf(best), note));
  }

  private static boolean isSorted(Reading<When> reading) {
    long[] days =
        reading.values().stream().mapToLong(when -> when.start().date().toEpochDay()).toArray();
    return IntStream.range(1, days.length).allMatch(i -> days[i] >= days[i - 1])
        || IntStream.range(1, days.length).allMatch(i -> days[i] <= days[i - 1]);
  }

  /** The longest gap over the median one; or by itself, between days that have hours. */
  private static double unevenness(Reading<When> reading, boolean haveHours) {
    long[] times =
        reading.values().stream()
            .mapToLong(when -> when.start().local().toEpochSecond(ZoneOffset.UTC))
            .sorted()
            .toArray();
    long[] gaps =
        IntStream.range(1, times.length)
            .mapToLong(i -> times[i] - times[i - 1])
            .filter(gap -> gap > 0)
            .sorted()
            .toArray();
    return gaps.length == 0
        ? 1
        : (double) gaps[gaps.length - 1] / (haveHours ? 1 : gaps[gaps.length / 2]);
  }
}
