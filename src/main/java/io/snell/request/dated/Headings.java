package io.snell.request.dated;

import io.snell.request.table.Cell;
import io.snell.request.text.TextRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The headings of a table's columns, by which a user names them. */
public final class Headings {
  /** Some publishers put the ticker or the unit on rows of their own, below the headings. */
  private static final int MOST_ROWS = 3;

  /** From the row next to the data upwards. */
  private final List<TextRow> rows = new ArrayList<>();

  /** Takes the headings from the rows above the data. */
  Headings(List<TextRow> above) {
    for (int i = above.size() - 1; i >= Math.max(above.size() - MOST_ROWS, 0); i--) {
      if (filled(above.get(i)) > 1 || rows.isEmpty()) {
        rows.add(above.get(i));
      }
    }
  }

  /** Returns the rows of headings, from the one next to the data upwards. */
  public List<TextRow> rows() {
    return List.copyOf(rows);
  }

  /** Returns a column's heading, or its number if it has none. */
  String of(int column) {
    return rows.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !cell.isEmpty())
        .findFirst()
        .orElse("Column " + (column + 1));
  }

  /** Whether a column's heading has a meaning, on any of its rows. */
  public boolean says(int column, Meaning meaning) {
    return all(column).anyMatch(meaning::isIn);
  }

  /** Returns the row of a column's heading that has one of some meanings, or else the nearest. */
  String saying(int column, Meaning... meanings) {
    return all(column)
        .filter(cell -> Stream.of(meanings).anyMatch(meaning -> meaning.isIn(cell)))
        .findFirst()
        .orElse(of(column));
  }

  /** Returns a name that finds only this column, and can stand before an equals sign. */
  String name(int column) {
    return all(column)
        .filter(cell -> !cell.isEmpty() && !cell.contains("="))
        .filter(
            cell ->
                rows.stream().flatMap(row -> row.cells().stream()).filter(cell::equals).count()
                    == 1)
        .findFirst()
        .orElse("Column " + (column + 1));
  }

  /** A row with fewer cells than the one next to the data is a title, and heads no column. */
  private Stream<String> all(int column) {
    return rows.stream()
        .filter(row -> filled(row) >= filled(rows.get(0)))
        .map(row -> row.cell(column));
  }

  private static long filled(TextRow row) {
    return row.cells().stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** Returns the number of headings, or 0 if the table has none. */
  public int count() {
    int widest = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    return widest > 1 ? widest : 0;
  }

  boolean isBlank(int column) {
    return count() > 0 && rows.get(0).cell(column).isEmpty();
  }

  /** Finds a column by its heading, else by its number, else by the start of its heading. */
  Optional<Integer> find(String name, String option, List<Integer> choices, Findings findings) {
    String wanted = Meaning.fold(name);
    String number = wanted.replaceFirst("^column ", "");
    List<Integer> found = matching(choices, wanted::equals);
    if (found.isEmpty()) {
      found = choices.stream().filter(column -> number.equals(String.valueOf(column + 1))).toList();
    }
    if (found.isEmpty()) {
      String start = wanted.replaceFirst("\\.{3}$", "");
      found = matching(choices, heading -> heading.startsWith(start));
    }
    if (found.size() == 1) {
      return Optional.of(found.get(0));
    }
    findings.unmet(
        option,
        "Names %s, but %s so. Give a heading, its start, or its column's number: %s."
            .formatted(
                Cell.quote(name),
                found.isEmpty() ? "no heading starts" : "several headings start",
                list(found.isEmpty() ? choices : found)));
    return Optional.empty();
  }

  /** Returns those of some columns whose heading has a text in it. */
  public List<Integer> containing(String text, List<Integer> choices) {
    String wanted = Meaning.fold(text);
    return matching(choices, heading -> heading.contains(wanted));
  }

  /** Lists some columns' headings, for a message. */
  public String list(List<Integer> columns) {
    return columns.stream()
        .limit(Doubt.MOST_LISTED)
        .map(column -> Cell.quote(of(column)))
        .collect(Collectors.joining(", "));
  }

  private List<Integer> matching(List<Integer> choices, Predicate<String> test) {
    return choices.stream()
        .filter(column -> rows.stream().anyMatch(row -> test.test(Meaning.fold(row.cell(column)))))
        .toList();
  }
}
