package io.snell.request.dated;

import io.snell.request.table.Cell;
import io.snell.request.text.TextRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The headings of a table's columns, by which a user names them. */
final class Headings {
  /** Some publishers put the ticker or the unit on rows of their own, below the headings. */
  private static final int MOST_ROWS = 3;

  /** From the row next to the data upwards. */
  private final List<TextRow> rows = new ArrayList<>();

  /** Takes the headings from the rows above the data. */
  Headings(List<TextRow> above) {
    for (int i = above.size() - 1; i >= Math.max(above.size() - MOST_ROWS, 0); i--) {
      long filled = above.get(i).cells().stream().filter(cell -> !cell.isEmpty()).count();
      if (filled > 1 || rows.isEmpty()) {
        rows.add(above.get(i));
      }
    }
  }

  /** Returns a column's heading, or its number if it has none. */
  String of(int column) {
    return rows.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !cell.isEmpty())
        .findFirst()
        .orElse("Column " + (column + 1));
  }

  /** Whether a column's heading has a meaning. */
  boolean says(int column, Meaning meaning) {
    return meaning.isIn(of(column));
  }

  /** Whether any of a column's rows of headings has a meaning. */
  boolean anySays(int column, Meaning meaning) {
    return rows.stream().anyMatch(row -> meaning.isIn(row.cell(column)));
  }

  /** Returns the number of headings, or 0 if the table has none. */
  int count() {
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
                (found.isEmpty() ? choices : found)
                    .stream()
                        .limit(Doubt.MOST_LISTED)
                        .map(column -> Cell.quote(of(column)))
                        .collect(Collectors.joining(", "))));
    return Optional.empty();
  }

  private List<Integer> matching(List<Integer> choices, Predicate<String> test) {
    return choices.stream()
        .filter(column -> rows.stream().anyMatch(row -> test.test(Meaning.fold(row.cell(column)))))
        .toList();
  }
}
