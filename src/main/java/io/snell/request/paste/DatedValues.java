package io.snell.request.paste;

import io.snell.api.ReadingRowJson;
import io.snell.request.fields.Numbers;
import io.snell.request.paste.DatedTable.Column;
import io.snell.request.text.DeliveryPeriod;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a forward curve, or a series of volatilities, rates or amounts. */
final class DatedValues {
  private final boolean isCurve;
  private final @Nullable LocalDate today;
  private final Findings findings;

  private DatedValues(boolean isCurve, @Nullable LocalDate today, Findings findings) {
    this.isCurve = isCurve;
    this.today = today;
    this.findings = findings;
  }

  /** Reads prices. A period stays a period, and a time of day is kept. */
  static List<ReadingRowJson> curve(String text, Findings findings) {
    return new DatedValues(true, null, findings).read(text);
  }

  /** Reads fractions by day. A period stands for its first day, and a tenor counts from today. */
  static List<ReadingRowJson> series(String text, @Nullable LocalDate today, Findings findings) {
    return new DatedValues(false, today, findings).read(text);
  }

  private List<ReadingRowJson> read(String text) {
    Optional<DatedTable> table = DatedTable.of(text, findings);
    Optional<Column> dates = table.flatMap(found -> found.dates(isCurve));
    if (dates.isEmpty()) {
      return List.of();
    } else if (!isCurve && today == null && dates.get().has(When::isTenor)) {
      findings.fault("Tenors such as 3M count from the valuation date. Give that first.");
      return List.of();
    }
    Optional<Column> column = table.orElseThrow().values(dates.get(), noun());
    Optional<List<When>> whens = whens(dates.get());
    Optional<List<Double>> values = column.flatMap(this::values);
    if (whens.isEmpty() || values.isEmpty()) {
      return List.of();
    }
    return rows(whens.get(), values.get(), dates.get().cells());
  }

  private String noun() {
    return isCurve ? "price" : "value";
  }

  private Optional<List<Double>> values(Column column) {
    if (isCurve) {
      return findings.prices(column.cells());
    } else if (column.heading().contains("%") && !column.has(text -> text.endsWith("%"))) {
      findings.note("The heading says %, so the values are divided by 100.");
      return findings
          .fractions(column.cells())
          .map(values -> values.stream().map(value -> Numbers.tidy(value / 100)).toList());
    }
    return findings.fractions(column.cells());
  }

  private Optional<List<When>> whens(Column column) {
    List<Cell> ends = column.ends();
    if (ends == null) {
      return When.read(column.cells(), today, findings).map(this::tidied);
    }
    List<Cell> both = new ArrayList<>(column.cells());
    both.addAll(ends);
    int count = ends.size();
    return When.read(both, null, findings)
        .map(read -> periods(read.subList(0, count), read.subList(count, 2 * count), ends));
  }

  /**
   * Drops a time of day that every row shares: a spreadsheet's midnight, or the gas day's start.
   */
  private List<When> tidied(List<When> whens) {
    List<LocalTime> times =
        whens.stream().map(when -> when.start().local().toLocalTime()).distinct().toList();
    if (!isCurve) {
      return whens.stream().map(when -> When.of(when.day().start())).toList();
    } else if (times.size() > 1) {
      return whens;
    } else if (!times.get(0).equals(LocalTime.MIDNIGHT)) {
      findings.note("Every time is " + times.get(0) + ", so each price is for its whole day.");
    }
    return whens.stream().map(When::day).toList();
  }

  private List<When> periods(List<When> starts, List<When> ends, List<Cell> endCells) {
    // Ends that fall on a month's first day or on the next start are the first day after.
    boolean endsAreAfter =
        IntStream.range(0, ends.size())
            .allMatch(
                i ->
                    ends.get(i).period() == null
                        && ends.get(i).start().date().isAfter(starts.get(i).start().date())
                        && (ends.get(i).start().date().getDayOfMonth() == 1
                            || (i + 1 < ends.size()
                                ? ends.get(i).equals(starts.get(i + 1))
                                : i > 0)));
    if (endsAreAfter) {
      findings.note("Each end is read as the first day after its period.");
    }
    List<When> periods = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      DeliveryPeriod named = ends.get(i).period();
      LocalDate first = starts.get(i).start().date();
      LocalDate end = named == null ? ends.get(i).start().date() : named.last();
      if (end.isBefore(first)) {
        findings.fault(endCells.get(i), "the end is before the start");
      }
      periods.add(When.of(new DeliveryPeriod(first, endsAreAfter ? end.minusDays(1) : end)));
    }
    return periods;
  }

  private List<ReadingRowJson> rows(List<When> whens, List<Double> values, List<Cell> cells) {
    Map<When, Double> byDate = new LinkedHashMap<>();
    for (int i = 0; i < whens.size(); i++) {
      When when = whens.get(i);
      Double earlier = byDate.putIfAbsent(when, values.get(i));
      if (earlier != null && !earlier.equals(values.get(i))) {
        String remedy =
            when.start().time() == null || when.start().offset() != null
                ? ""
                : ". Where the clocks go back, add each time's offset, such as +02:00";
        findings.fault(cells.get(i), when.inWords() + " already has another " + noun() + remedy);
      }
    }
    return byDate.entrySet().stream()
        .sorted(Comparator.comparing(point -> point.getKey().start().local()))
        .map(point -> row(point.getKey(), point.getValue()))
        .toList();
  }

  private static ReadingRowJson row(When when, double value) {
    ReadingRowJson.Builder row = ReadingRowJson.builder().values(List.of(value));
    DeliveryPeriod period = when.period();
    return (period == null ? row.date(when.start().toString()) : row.period(period.toString()))
        .build();
  }
}
