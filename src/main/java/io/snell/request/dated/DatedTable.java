package io.snell.request.dated;

import io.snell.request.table.Cell;
import io.snell.request.table.Table;
import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads dated numbers. Where there is no result, the findings have a fault or an open doubt. */
public final class DatedTable {
  private DatedTable() {}

  /** Reads a table. With a doubt still open, the result is only a trial. */
  public static Optional<DatedRows> read(Table table, Wishes wishes, Findings findings) {
    return Layout.of(table, wishes, findings).flatMap(layout -> read(layout, wishes, findings));
  }

  /**
   * Dates numbers that are not in a table.
   *
   * @param values those of the first date, then those of the second, and so on
   */
  public static Optional<DatedRows> read(
      List<Cell> dates, List<String> headings, double[] values, Wishes wishes, Findings findings) {
    int width = headings.size();
    List<Entry> entries =
        IntStream.range(0, dates.size())
            .mapToObj(
                i -> {
                  Cell date = dates.get(i);
                  String own =
                      Arrays.toString(Arrays.copyOfRange(values, i * width, (i + 1) * width));
                  return new Entry(i, date, null, "", "", List.of(date.with(own)));
                })
            .toList();
    return new Timeline(entries, TimeColumns.NONE, wishes, findings).rows(headings, values);
  }

  private static Optional<DatedRows> read(Layout layout, Wishes wishes, Findings findings) {
    RowFilter filter = RowFilter.of(layout, wishes.where(), findings);
    List<TextRow> sample = filter.sample();
    DateColumns dates = DateColumns.choose(layout, sample, wishes, findings);
    TimeColumns times = TimeColumns.find(layout, filter, sample, dates, wishes);
    List<Integer> free =
        layout.columns(
            i ->
                !dates.uses(i)
                    && !times.uses(i)
                    && (!filter.uses(i) || !wishes.columns().isEmpty()));
    Optional<ValueColumns> chosen =
        times.across().isEmpty()
            ? ValueColumns.choose(layout, sample, free, wishes, findings)
            : Optional.of(ValueColumns.NONE);
    if (chosen.isEmpty()) {
      return Optional.empty();
    }
    Entries entries = new Entries(layout, dates, times, chosen.get(), wishes, findings);
    if (!entries.readOneSeries(filter) || lacksToday(entries.all, wishes, findings)) {
      return Optional.empty();
    }
    List<String> headings =
        times.across().isEmpty()
            ? chosen.get().columns().stream().map(layout.headings()::of).toList()
            : List.of(wishes.purpose().noun());
    Optional<double[]> values = entries.numbers(sample);
    // The dates are read even if a number is at fault, so that their faults are heard too.
    return new Timeline(entries.all, times, wishes, findings)
        .rows(headings, values.orElseGet(() -> new double[entries.all.size() * headings.size()]))
        .filter(rows -> values.isPresent());
  }

  private static boolean lacksToday(List<Entry> entries, Wishes wishes, Findings findings) {
    boolean lacks =
        wishes.purpose() == Purpose.SERIES
            && wishes.today() == null
            && entries.stream().anyMatch(entry -> TextCells.isTenor(entry.date().text()));
    if (lacks) {
      findings.fault("Tenors such as 3M count from the valuation date. Give that first.");
    }
    return lacks;
  }
}
