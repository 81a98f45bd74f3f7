package io.snell.request.dated;

import io.snell.request.table.Cell;
import io.snell.request.table.Table;
import io.snell.request.text.DateOrder;
import io.snell.request.text.Dates;
import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * A table whose dates each have the prices of several contracts. The caller tells from the headings
 * and the first rows where the contracts are named. The rest is read as in any price file.
 */
public final class ContractTable {
  /**
   * One contract's price on one day.
   *
   * @param contract the one or two cells that name it
   */
  public record Price(int line, LocalDate date, List<String> contract, double value) {}

  /** No row of data has this many dates. */
  private static final int FEWEST_ALONG = 12;

  private final Layout layout;
  private final RowFilter filter;
  private final List<TextRow> sample;
  private final Wishes wishes;
  private final Findings findings;

  private ContractTable(Layout layout, Wishes wishes, Findings findings) {
    this.layout = layout;
    this.wishes = wishes;
    this.findings = findings;
    filter = RowFilter.of(layout, wishes.where(), findings);
    sample = filter.sample();
  }

  /** Finds the headings and the rows that are wished for, unless the table has no dates. */
  public static Optional<ContractTable> of(Table table, Wishes wishes, Findings findings) {
    return Layout.of(upright(table), wishes, findings)
        .map(layout -> new ContractTable(layout, wishes, findings));
  }

  /** Turns a table that has a row for each contract, and a column for each trade date. */
  private static Table upright(Table table) {
    for (TextRow row : table.sample()) {
      // Delivery periods may be written as days too, but those are a month's first or last.
      long days = row.cells().stream().filter(ContractTable::isInMidMonth).count();
      if (days >= FEWEST_ALONG && 2 * days > row.cells().size()) {
        return table.turned(Layout.rowsFrom(table, row.line(), Layout.MOST_COLUMNS));
      }
    }
    return table;
  }

  private static boolean isInMidMonth(String cell) {
    List<LocalDate> days =
        Arrays.stream(DateOrder.values())
            .flatMap(order -> Dates.read(cell, order).stream())
            .toList();
    return !days.isEmpty()
        && days.stream().allMatch(day -> day.getDayOfMonth() > 1 && day.getDayOfMonth() < 28);
  }

  public Headings headings() {
    return layout.headings();
  }

  /** Returns the first rows of data. */
  public List<TextRow> sample() {
    return sample;
  }

  public List<Integer> columns(IntPredicate test) {
    return layout.columns(test);
  }

  /** Whether most of a column's first cells pass a test. */
  public boolean isMostly(int column, Predicate<String> test) {
    return Layout.isMostly(sample, column, test);
  }

  /** Returns the column of dates that the user has named, if any. */
  public Optional<Integer> namedDates() {
    return DateColumns.named(layout, wishes, findings);
  }

  /** Hands the rows of data to a reader, for as long as it returns true. */
  public void read(Predicate<TextRow> reader) {
    filter.read(reader);
  }

  /** Reads a price from each row, whose contract one or two columns name. */
  public List<Price> byRow(int dates, List<Integer> naming) {
    List<Integer> free = columns(i -> i != dates && !naming.contains(i));
    List<Integer> settlements =
        free.stream()
            .filter(i -> wishes.columns().isEmpty() && headings().says(i, Meaning.SETTLEMENT))
            .filter(i -> !headings().says(i, Meaning.ABOUT_PRICE))
            .filter(i -> !headings().says(i, Meaning.QUANTITY) && isMostly(i, TextCells::isNumber))
            .toList();
    return ValueColumns.choose(
            layout, sample, settlements.isEmpty() ? free : settlements, wishes, findings)
        .map(values -> prices(layout, dates, TimeColumns.ofContracts(naming, List.of()), values))
        .orElse(List.of());
  }

  /** Reads a price from each of some columns, whose contracts one row of headings names. */
  public List<Price> byColumn(int dates, TextRow names, List<Integer> columns) {
    return prices(
        layout.headedBy(names),
        dates,
        TimeColumns.ofContracts(List.of(), columns),
        ValueColumns.NONE);
  }

  /** With a doubt still open the prices are only a trial, and after a fault there are none. */
  private List<Price> prices(Layout headed, int dates, TimeColumns contracts, ValueColumns values) {
    DateColumns dated = new DateColumns(DateSource.column(dates), -1);
    Entries entries = new Entries(headed, dated, contracts, values, wishes, findings);
    if (!entries.readOneSeries(filter)) {
      return List.of();
    }
    Optional<double[]> numbers = entries.numbers(sample);
    Optional<List<LocalDate>> days = days(entries.all.stream().map(Entry::date).toList());
    if (numbers.isEmpty() || days.isEmpty()) {
      return List.of();
    }
    List<Price> prices = new ArrayList<>();
    for (int i = 0; i < entries.all.size(); i++) {
      Entry entry = entries.all.get(i);
      double value = numbers.get()[i * entry.values().size()];
      List<String> contract =
          contracts.interval() < 0
              ? List.of(entry.time())
              : List.of(entry.time(), entry.interval());
      if (!Double.isNaN(value)) {
        prices.add(new Price(entry.date().line(), days.get().get(i), contract, value));
      }
    }
    return prices;
  }

  /** Reads the days in some cells. A date recurs for each contract, but is read only once. */
  public Optional<List<LocalDate>> days(List<Cell> cells) {
    Map<String, Cell> firsts = new LinkedHashMap<>();
    cells.forEach(cell -> firsts.putIfAbsent(cell.text(), cell));
    return DateCells.read(List.copyOf(firsts.values()), wishes, findings)
        .map(
            read -> {
              Map<String, LocalDate> days = new HashMap<>();
              firsts.keySet().forEach(text -> days.put(text, read.get(days.size()).start().date()));
              return cells.stream()
                  .map(cell -> Objects.requireNonNull(days.get(cell.text())))
                  .toList();
            });
  }
}
