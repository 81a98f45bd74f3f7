package io.snell.history.quotes;

import io.snell.request.input.Refusal;
import io.snell.request.table.Cell;
import io.snell.request.table.Table;
import io.snell.request.text.DateOrder;
import io.snell.request.text.Periods;
import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table's headings and its first rows of data, which tell what each column holds. */
final class Columns {
  private static final int MOST_COLUMNS = 2000;
  private static final int MOST_LISTED = 30;

  /** Some publishers put a ticker or a unit on rows of their own, below the headings. */
  private static final int MOST_HEADING_ROWS = 3;

  /** The rows of headings, from the one next to the data upwards. */
  final List<TextRow> headings;

  final List<TextRow> rows;
  private final int width;
  private final Map<String, Boolean> knownDays = new HashMap<>();

  /** The data starts where days start to follow one another, in the column with most of them. */
  Columns(Table table) {
    List<TextRow> sample = table.sample();
    width =
        Math.min(sample.stream().mapToInt(row -> row.cells().size()).max().orElse(0), MOST_COLUMNS);
    Function<Integer, Integer> dated =
        column ->
            sample.stream()
                .map(row -> row.cell(column))
                .mapToInt(cell -> !isDay(cell) ? 0 : TextCells.isNumber(cell) ? 1 : 2)
                .sum();
    List<Integer> scores = all().stream().map(dated).toList();
    int days = scores.indexOf(scores.stream().max(Comparator.naturalOrder()).orElse(0));
    int first =
        IntStream.range(0, sample.size() - 1)
            .filter(i -> isDay(sample.get(i).cell(days)))
            .filter(i -> TextCells.hasDigit(sample.get(i + 1).cell(days)))
            .findFirst()
            .orElse(sample.size());
    rows = sample.subList(first, sample.size());
    headings =
        IntStream.rangeClosed(1, Math.min(first, MOST_HEADING_ROWS))
            .mapToObj(above -> sample.get(first - above))
            .filter(row -> row.cells().stream().skip(1).anyMatch(cell -> !cell.isEmpty()))
            .toList();
  }

  /** Whether a cell is a day. Many rules ask, so the answers are kept. */
  boolean isDay(String cell) {
    return knownDays.computeIfAbsent(cell, Days::isDay);
  }

  static String fold(String text) {
    return text.replaceAll("[\\s_]+", " ").strip().toLowerCase(Locale.ROOT);
  }

  int firstLine() {
    return rows.isEmpty() ? Integer.MAX_VALUE : rows.get(0).line();
  }

  List<Integer> all() {
    return IntStream.range(0, width).boxed().toList();
  }

  /** Returns a column's heading, or its number if it has none. */
  String heading(int column) {
    return headings.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !cell.isEmpty())
        .findFirst()
        .orElse("Column " + (column + 1));
  }

  /** Whether a pattern is found in any of a column's headings, in lower case. */
  boolean isHeaded(int column, String pattern) {
    Predicate<String> test = Pattern.compile(pattern).asPredicate();
    return headings.stream().anyMatch(row -> test.test(fold(row.cell(column))));
  }

  /** Returns a column's first cells that have a digit. */
  List<String> figures(int column) {
    return rows.stream().map(row -> row.cell(column)).filter(TextCells::hasDigit).toList();
  }

  /** Whether most of a column's first cells that have a digit pass a test. */
  boolean has(int column, Predicate<String> test) {
    List<String> cells = figures(column);
    return 2 * cells.stream().filter(test).count() > cells.size();
  }

  List<Integer> matching(Predicate<String> test) {
    return all().stream().filter(column -> has(column, test)).toList();
  }

  /** Whether a column's days are mostly the first of a month, however they are read. */
  boolean hasFirstDays(int column) {
    return Arrays.stream(DateOrder.values())
        .anyMatch(
            order ->
                has(
                    column,
                    cell ->
                        Days.read(cell, order)
                            .filter(at -> at.local().plusHours(6).getDayOfMonth() == 1)
                            .isPresent()));
  }

  /** Returns the column that names periods. One of numbers, such as 202701, is the last choice. */
  Optional<Integer> periodColumn(int except) {
    Predicate<String> named =
        cell ->
            (!TextCells.isNumber(cell) || cell.matches("\\d{6}"))
                && !isDay(cell)
                && Arrays.stream(DateOrder.values())
                    .anyMatch(order -> Periods.read(cell, order).isPresent());
    return matching(named).stream()
        .filter(column -> column != except)
        .min(Comparator.comparing(column -> has(column, TextCells::isNumber)));
  }

  /** Finds a column by its heading, else by its number, else by the start of its heading. */
  int named(String name, Function<String, Refusal> refusal) {
    String wanted = Pattern.quote(fold(name));
    List<Predicate<Integer>> rules =
        List.of(
            column -> isHeaded(column, "^" + wanted + "$"),
            column -> name.strip().equals(String.valueOf(column + 1)),
            column -> isHeaded(column, "^" + wanted));
    return rules.stream()
        .map(rule -> all().stream().filter(rule).toList())
        .filter(found -> found.size() == 1)
        .findFirst()
        .orElseThrow(
            () ->
                refusal.apply(
                    "%s names no single column of the curves. The headings are %s."
                        .formatted(Cell.quote(name), list(all()))))
        .get(0);
  }

  /** Lists some columns' headings, for a message. */
  String list(List<Integer> columns) {
    return columns.stream()
            .limit(MOST_LISTED)
            .map(column -> Cell.quote(heading(column)))
            .collect(Collectors.joining(", "))
        + (columns.size() > MOST_LISTED ? " and more" : "");
  }
}
