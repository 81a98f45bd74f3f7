package io.snell.history.quotes;

import io.snell.history.quotes.CurveLayout.ByColumn;
import io.snell.history.quotes.CurveLayout.ByRow;
import io.snell.request.dated.ContractTable;
import io.snell.request.dated.Findings;
import io.snell.request.dated.Meaning;
import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds a {@link CurveLayout} from a table's headings and first rows. */
final class LayoutSearch {
  private final ContractTable table;
  private final ContractColumns columns;
  private final int dates;
  private final List<Integer> others;

  /** The text that the user wants in the headings of the prices; none or one. */
  private final List<String> wanted;

  private final Findings findings;

  private LayoutSearch(ContractTable table, int dates, List<String> wanted, Findings findings) {
    this.table = table;
    this.dates = dates;
    this.wanted = wanted;
    this.findings = findings;
    columns = new ContractColumns(table);
    others = table.columns(column -> column != dates);
  }

  /** Returns the layout, if the table has one of curves. */
  static Optional<CurveLayout> find(ContractTable table, List<String> wanted, Findings findings) {
    return table
        .namedDates()
        .or(() -> tradeDates(new ContractColumns(table)))
        .flatMap(dates -> new LayoutSearch(table, dates, wanted, findings).layout());
  }

  private static Optional<Integer> tradeDates(ContractColumns columns) {
    Meaning[] ofTheContract = {Meaning.DELIVERY, Meaning.START, Meaning.END, Meaning.EXPIRY};
    return columns.days().stream()
        .min(
            Comparator.comparing((Integer column) -> columns.says(column, ofTheContract))
                .thenComparing(columns::hasNumbers)
                .thenComparing(columns::hasFirstDays)
                .thenComparing(column -> columns.says(column, Meaning.RECORDED)));
  }

  private Optional<CurveLayout> layout() {
    return byColumn(this::periodHeadings, false)
        .or(() -> byColumn(this::nearbyHeadings, true))
        .or(this::byRow);
  }

  /** Looks for a row of headings in which at least two name a contract. */
  private Optional<CurveLayout> byColumn(Function<TextRow, List<Integer>> naming, boolean nearby) {
    for (TextRow names : table.headings().rows()) {
      List<Integer> named = naming.apply(names);
      if (named.size() > 1) {
        return Optional.of(new ByColumn(dates, names, named, nearby, !wanted.isEmpty()));
      }
    }
    return Optional.empty();
  }

  /** Narrows columns that name contracts to those whose heading has the wanted text. */
  private List<Integer> selected(List<Integer> named) {
    if (wanted.isEmpty() || named.size() < 2) {
      return named;
    }
    List<Integer> kept = table.headings().containing(wanted.get(0), named);
    if (kept.size() < 2) {
      askForColumn("Must be in the headings of two or more of these", named);
      return named;
    }
    return kept;
  }

  private List<Integer> periodHeadings(TextRow names) {
    Deliveries periods = Deliveries.of(others.stream().map(i -> List.of(names.cell(i))).toList());
    List<Integer> named = others.stream().filter(i -> periods.has(List.of(names.cell(i)))).toList();
    // M01 and M02 could be June of those years, but not if no other month stands beside them.
    boolean numbered = nearbyGroups(names).stream().anyMatch(all -> all.containsAll(named));
    return numbered ? List.of() : selected(named);
  }

  /** Groups the headings that differ only in a number, where one of those numbers is 1. */
  private Collection<List<Integer>> nearbyGroups(TextRow names) {
    return others.stream()
        .filter(column -> NearbyMonths.number(names.cell(column)) >= 0)
        .collect(
            Collectors.groupingBy(
                column -> NearbyMonths.family(names.cell(column)),
                TreeMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .filter(group -> NearbyMonths.areNumbered(group.stream().map(names::cell).toList()))
        .filter(group -> group.size() > 1)
        .toList();
  }

  private List<Integer> nearbyHeadings(TextRow names) {
    List<Integer> named =
        selected(nearbyGroups(names).stream().flatMap(List::stream).sorted().toList());
    if (!named.isEmpty() && !NearbyMonths.areNumbered(named.stream().map(names::cell).toList())) {
      askForColumn("Is needed, to say what the headings of one series have in them", named);
    }
    return named;
  }

  private void askForColumn(String detail, List<Integer> choices) {
    findings.unmet("column", detail + ": " + table.headings().list(choices) + ".");
  }

  /** Looks for each row's contract: by name, by month and year, by its days, or by number. */
  private Optional<CurveLayout> byRow() {
    Optional<Integer> numbered = first(others, this::numbersMonths);
    List<Integer> named =
        columns.periods().stream()
            .filter(column -> column != dates && !numbered.equals(Optional.of(column)))
            .toList();
    Optional<List<Integer>> naming = withEnd(named).or(this::monthAndYear).or(this::deliveryDays);
    return naming
        .<CurveLayout>map(found -> new ByRow(dates, found, false))
        .or(() -> numbered.map(column -> new ByRow(dates, List.of(column), true)));
  }

  private boolean numbersMonths(int column) {
    List<String> cells =
        table.sample().stream().map(row -> row.cell(column)).filter(TextCells::hasDigit).toList();
    return NearbyMonths.areNumbered(cells)
        && (columns.says(column, Meaning.NEARBY) || !columns.hasNumbers(column));
  }

  private Optional<List<Integer>> monthAndYear() {
    Predicate<String> isYear = cell -> cell.matches("(19|20)\\d\\d");
    Optional<Integer> year =
        first(others, i -> columns.says(i, Meaning.DELIVERY_YEAR) && table.isMostly(i, isYear));
    return first(others, i -> columns.says(i, Meaning.PART_OF_YEAR))
        .flatMap(month -> year.map(found -> List.of(month, found)));
  }

  private Optional<List<Integer>> deliveryDays() {
    return withEnd(
        columns.days().stream()
            .filter(i -> i != dates && !columns.says(i, Meaning.EXPIRY, Meaning.RECORDED))
            .filter(i -> !columns.hasNumbers(i) || columns.hasFirstDays(i) || isEnd(i))
            .sorted(Comparator.comparing(i -> !columns.hasFirstDays(i)))
            .toList());
  }

  /** Takes the first of some columns that has starts, and one that has their ends if any does. */
  private Optional<List<Integer>> withEnd(List<Integer> choices) {
    return first(choices, i -> !isEnd(i))
        .map(
            start ->
                first(choices, i -> !i.equals(start) && (isEnd(i) || isUnheadedDay(i)))
                    .map(end -> List.of(start, end))
                    .orElse(List.of(start)));
  }

  private boolean isEnd(int column) {
    return columns.says(column, Meaning.END);
  }

  private boolean isUnheadedDay(int column) {
    return table.headings().count() == 0 && table.isMostly(column, TextCells::isDay);
  }

  private static Optional<Integer> first(List<Integer> choices, Predicate<Integer> test) {
    return choices.stream().filter(test).findFirst();
  }
}
