package io.snell.history.quotes;

import io.snell.history.file.Options;
import io.snell.request.input.Refusal;
import io.snell.request.text.DateOrder;
import io.snell.request.text.DeliveryPeriod;
import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Where a file of curves has its trade dates, its prices, and what names each price's contract.
 *
 * @param contracts by column of prices, what a row calls that price's contract
 * @param nearby whether the contracts are numbered nearby months, and not named periods
 * @param unused columns of numbers that stand among those of periods, but are not read
 */
record CurveLayout(
    int dateColumn,
    Map<Integer, Function<TextRow, String>> contracts,
    boolean nearby,
    List<Integer> unused) {

  private static final String NOT_TRADE_DATE =
      "deliver|liefer|begin|start|\\bend|\\bfrom|\\bto\\b|expir|matur|contract|period|last trad";
  private static final String END = "\\bend|end$|\\bto\\b|until|\\bbis\\b|stop|last day";
  private static final String NOT_DELIVERY = "expir|last trad|creat|updat|modif|publi";
  private static final String POSITION = "nearby|tenor|position|month|contract|ahead|rank";

  /** The headings of a price, from the likeliest on. */
  private static final List<String> PRICES =
      List.of(
          "^(settle|abrechnung)",
          "settle",
          "^(price|preis)",
          "^close",
          "price|preis",
          "close|last");

  /** Finds the layout, if the table has one of curves. */
  static Optional<CurveLayout> of(Columns columns, Selection selection, Options options) {
    return tradeDates(columns, selection, options)
        .flatMap(dates -> new Search(columns, dates, selection, options).layout());
  }

  private static Optional<Integer> tradeDates(
      Columns columns, Selection selection, Options options) {
    String named = selection.dateColumn();
    if (columns.rows.isEmpty()) {
      return Optional.empty();
    } else if (named != null) {
      return Optional.of(columns.named(named, detail -> options.refusal("dateColumn", detail)));
    }
    return columns.matching(columns::isDay).stream()
        .min(
            Comparator.comparing((Integer column) -> columns.isHeaded(column, NOT_TRADE_DATE))
                .thenComparing(column -> columns.has(column, TextCells::isNumber))
                .thenComparing(columns::hasFirstDays));
  }

  /** Whether most of the first rows have a price for a period that is still to come. */
  boolean looksForward(Columns columns) {
    Function<TextRow, List<String>> names =
        row -> contracts.values().stream().map(contract -> contract.apply(row)).toList();
    List<String> all = columns.rows.stream().map(names).flatMap(List::stream).toList();
    for (DateOrder order : DateOrder.values()) {
      Deliveries periods = new Deliveries(all, order);
      Predicate<TextRow> forward =
          row ->
              Days.read(row.cell(dateColumn), order).stream()
                  .anyMatch(
                      at ->
                          names.apply(row).stream()
                              .flatMap(name -> periods.of(name).stream())
                              .anyMatch(period -> Quotes.isForward(at.date(), period)));
      if (2 * columns.rows.stream().filter(forward).count() > columns.rows.size()) {
        return true;
      }
    }
    return false;
  }

  private record Search(Columns columns, int dates, Selection selection, Options options) {
    Optional<CurveLayout> layout() {
      return byColumn(this::periodHeadings, false)
          .or(() -> byColumn(this::nearbyHeadings, true))
          .or(this::byRow);
    }

    private List<Integer> others() {
      return columns.all().stream().filter(column -> column != dates).toList();
    }

    /** Looks for a row of headings in which at least two name a contract. */
    private Optional<CurveLayout> byColumn(
        Function<TextRow, List<Integer>> naming, boolean nearby) {
      for (TextRow headings : columns.headings) {
        List<Integer> named = naming.apply(headings);
        if (named.size() > 1) {
          Map<Integer, Function<TextRow, String>> contracts = new TreeMap<>();
          named.forEach(column -> contracts.put(column, row -> headings.cell(column)));
          List<Integer> unused =
              columns.matching(TextCells::isNumber).stream()
                  .filter(column -> column > dates && !named.contains(column))
                  .filter(column -> selection.column() == null)
                  .toList();
          return Optional.of(new CurveLayout(dates, contracts, nearby, unused));
        }
      }
      return Optional.empty();
    }

    /** Narrows columns that name contracts to those whose heading has the selected text. */
    private List<Integer> selected(List<Integer> named) {
      String wanted = selection.column();
      if (wanted == null || named.size() < 2) {
        return named;
      }
      String pattern = Pattern.quote(Columns.fold(wanted));
      List<Integer> kept = named.stream().filter(i -> columns.isHeaded(i, pattern)).toList();
      if (kept.size() < 2) {
        throw refusal("Must be in the headings of two or more of these", named);
      }
      return kept;
    }

    private List<Integer> periodHeadings(TextRow headings) {
      List<String> cells = others().stream().map(headings::cell).toList();
      List<Deliveries> readings =
          Arrays.stream(DateOrder.values()).map(order -> new Deliveries(cells, order)).toList();
      Function<Integer, Optional<DeliveryPeriod>> period =
          column ->
              readings.stream().flatMap(read -> read.of(headings.cell(column)).stream()).findAny();
      List<Integer> named = others().stream().filter(i -> period.apply(i).isPresent()).toList();
      // M01 and M02 could be June of those years, but not if no other month stands beside them.
      boolean numbered = nearbyGroups(headings).stream().anyMatch(all -> all.containsAll(named));
      return numbered ? List.of() : selected(named);
    }

    /** Groups the headings that differ only in a number, where one of those numbers is 1. */
    private Collection<List<Integer>> nearbyGroups(TextRow headings) {
      return others().stream()
          .filter(column -> NearbyMonths.number(headings.cell(column)) >= 0)
          .collect(
              Collectors.groupingBy(
                  column -> NearbyMonths.family(headings.cell(column)),
                  TreeMap::new,
                  Collectors.toList()))
          .values()
          .stream()
          .filter(group -> NearbyMonths.areNumbered(group.stream().map(headings::cell).toList()))
          .filter(group -> group.size() > 1)
          .toList();
    }

    private List<Integer> nearbyHeadings(TextRow headings) {
      List<Integer> named =
          selected(nearbyGroups(headings).stream().flatMap(List::stream).sorted().toList());
      if (!named.isEmpty()
          && !NearbyMonths.areNumbered(named.stream().map(headings::cell).toList())) {
        throw refusal("Is needed, to say what the headings of one series have in them", named);
      }
      return named;
    }

    /** Looks for each row's contract: by name, by month and year, by its days, or by number. */
    private Optional<CurveLayout> byRow() {
      Optional<Integer> numbered =
          others().stream()
              .filter(column -> NearbyMonths.areNumbered(columns.figures(column)))
              .filter(
                  column ->
                      columns.isHeaded(column, POSITION)
                          || !columns.has(column, TextCells::isNumber))
              .findFirst();
      Optional<Integer> named =
          columns.periodColumn(dates).filter(column -> !numbered.equals(Optional.of(column)));
      if (named.isPresent()) {
        return Optional.of(byRow(List.of(named.get()), "", false));
      }
      Optional<Integer> year = headed("year|jahr", cell -> cell.matches("(19|20)\\d\\d"));
      Optional<Integer> month = headed("month|monat|quarter|season", cell -> !cell.isEmpty());
      if (year.isPresent() && month.isPresent()) {
        return Optional.of(byRow(List.of(month.get(), year.get()), "-", false));
      }
      List<Integer> days =
          columns.matching(columns::isDay).stream()
              .filter(column -> column != dates && !columns.isHeaded(column, NOT_DELIVERY))
              .filter(
                  column ->
                      !columns.has(column, TextCells::isNumber) || columns.hasFirstDays(column))
              .toList();
      Optional<Integer> start =
          days.stream()
              .filter(column -> !columns.isHeaded(column, END))
              .max(Comparator.comparing(columns::hasFirstDays));
      if (start.isPresent()) {
        Optional<Integer> end =
            days.stream()
                .filter(column -> !column.equals(start.get()))
                .filter(column -> columns.isHeaded(column, END) || columns.headings.isEmpty())
                .findFirst();
        return Optional.of(
            byRow(
                end.isPresent() ? List.of(start.get(), end.get()) : List.of(start.get()),
                Deliveries.UNTIL,
                false));
      }
      return numbered.map(column -> byRow(List.of(column), "", true));
    }

    private Optional<Integer> headed(String pattern, Predicate<String> cells) {
      return others().stream()
          .filter(column -> columns.isHeaded(column, pattern))
          .filter(column -> cells.test(columns.rows.get(0).cell(column)))
          .findFirst();
    }

    private CurveLayout byRow(List<Integer> naming, String joint, boolean nearby) {
      Function<TextRow, String> contract =
          row -> naming.stream().map(row::cell).collect(Collectors.joining(joint));
      return new CurveLayout(dates, Map.of(priceColumn(naming), contract), nearby, List.of());
    }

    private int priceColumn(List<Integer> naming) {
      String wanted = selection.column();
      if (wanted != null) {
        return columns.named(wanted, detail -> options.refusal(selection.columnOption(), detail));
      }
      List<Integer> numeric =
          columns.matching(TextCells::isNumber).stream()
              .filter(column -> column != dates && !naming.contains(column))
              .filter(column -> column > dates || columns.isHeaded(column, "\\S"))
              .toList();
      return PRICES.stream()
          .map(pattern -> numeric.stream().filter(i -> columns.isHeaded(i, pattern)).toList())
          .filter(found -> !found.isEmpty())
          .findFirst()
          .or(() -> Optional.of(numeric))
          .filter(found -> found.size() == 1)
          .orElseThrow(
              () ->
                  refusal(
                      "Is needed, to say which column of the curves has the prices",
                      numeric.isEmpty() ? others() : numeric))
          .get(0);
    }

    private Refusal refusal(String detail, List<Integer> choices) {
      return options.refusal(selection.columnOption(), detail + ": " + columns.list(choices) + ".");
    }
  }
}
