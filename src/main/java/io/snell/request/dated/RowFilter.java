package io.snell.request.dated;

import io.snell.request.input.Faults;
import io.snell.request.table.Cell;
import io.snell.request.text.TextRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The rows of data that have the wanted values in some columns. */
final class RowFilter {
  /** More than a day's quarter hours. */
  private static final int SAMPLE_ROWS = 120;

  private static final int SAMPLE_CELLS = 20_000;

  private final Layout layout;

  /** For each column that matters, the values that it may have, folded. */
  private final Map<Integer, Set<String>> wanted;

  private RowFilter(Layout layout, Map<Integer, Set<String>> wanted) {
    this.layout = layout;
    this.wanted = wanted;
  }

  /** Reads conditions such as {@code Country=Austria}. One that cannot be met is left out. */
  static RowFilter of(Layout layout, List<String> conditions, Findings findings) {
    RowFilter filter = new RowFilter(layout, new HashMap<>());
    for (String condition : conditions) {
      String[] sides = condition.split("=", 2);
      if (sides.length < 2 || sides[0].isBlank()) {
        findings.unmet(
            "where",
            "Must be a heading and a value, as in Country=Austria, but is %s."
                .formatted(Cell.quote(condition)));
        continue;
      }
      layout
          .headings()
          .find(sides[0], "where", layout.columns(column -> true), findings)
          .ifPresent(column -> filter.allow(column, sides[1], findings));
    }
    return filter;
  }

  /** Finds a value among the rows that the other columns allow: whole, or else by its start. */
  private void allow(int column, String value, Findings findings) {
    Map<Integer, Set<String>> others = new HashMap<>(wanted);
    others.remove(column);
    String folded = Meaning.fold(value);
    String start = folded.replaceFirst("\\.{3}$", "");
    Set<String> listed = new LinkedHashSet<>();
    Set<String> found = new HashSet<>();
    new RowFilter(layout, others)
        .read(
            row -> {
              String cell = Meaning.fold(row.cell(column));
              if (cell.equals(folded)) {
                found.clear();
                return !found.add(cell);
              } else if (found.size() < 2 && !start.isEmpty() && cell.startsWith(start)) {
                // Node 12 is not node 123, so a start must end with a word, or have been cut short.
                boolean endsWord = !Character.isLetterOrDigit((cell + " ").charAt(start.length()));
                if (endsWord || !start.equals(folded)) {
                  found.add(cell);
                }
              }
              if (listed.size() < Doubt.MOST_LISTED && !cell.isEmpty()) {
                listed.add(row.cell(column));
              }
              return true;
            });
    if (found.size() == 1) {
      wanted.computeIfAbsent(column, any -> new HashSet<>()).addAll(found);
      return;
    }
    findings.unmet(
        "where",
        "No row has %s under %s%s.%s"
            .formatted(
                Cell.quote(value),
                Cell.quote(layout.headings().of(column)),
                others.isEmpty() ? "" : " and meets the other conditions",
                listed.isEmpty()
                    ? ""
                    : listed.stream()
                        .map(cell -> condition(column, cell))
                        .collect(Collectors.joining(", ", " Give one of: ", "."))));
  }

  /** Writes a condition as a user would give it, in quotes. */
  String condition(int column, String value) {
    return '"' + Faults.brief(layout.headings().name(column)) + "=" + Faults.brief(value) + '"';
  }

  /** Returns the filter that also asks for the given values in the given columns. */
  RowFilter and(List<Integer> columns, List<String> values) {
    Map<Integer, Set<String>> more = new HashMap<>(wanted);
    for (int i = 0; i < columns.size(); i++) {
      more.put(columns.get(i), Set.of(Meaning.fold(values.get(i))));
    }
    return new RowFilter(layout, more);
  }

  boolean uses(int column) {
    return wanted.containsKey(column);
  }

  /** Hands the rows to a reader, for as long as it returns true. */
  void read(Predicate<TextRow> reader) {
    layout.table().read(row -> row.line() < layout.firstLine() || !allows(row) || reader.test(row));
  }

  private boolean allows(TextRow row) {
    return wanted.entrySet().stream()
        .allMatch(column -> column.getValue().contains(Meaning.fold(row.cell(column.getKey()))));
  }

  /** Returns the first rows. */
  List<TextRow> sample() {
    List<TextRow> rows = new ArrayList<>();
    int[] cells = {0};
    read(
        row -> {
          rows.add(row);
          cells[0] += row.cells().size();
          return rows.size() < SAMPLE_ROWS && cells[0] < SAMPLE_CELLS;
        });
    return rows;
  }
}
