package io.snell.request.dated;

import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a row's date is written.
 *
 * @param columns one with whole dates; or those of year, month and perhaps day; or none
 * @param title the date of every row, if no column has one
 */
record DateSource(List<Integer> columns, String title) {
  static DateSource column(int column) {
    return new DateSource(List.of(column), "");
  }

  /** Finds columns of years, months and days: by their headings, or else as the first three. */
  static Optional<DateSource> inParts(List<TextRow> rows) {
    for (TextRow row : rows) {
      List<Integer> parts =
          Stream.of(Meaning.YEAR, Meaning.MONTH, Meaning.DAY)
              .map(part -> row.first(cell -> !TextCells.hasDigit(cell) && part.isIn(cell)))
              .takeWhile(column -> column >= 0)
              .toList();
      if (parts.size() > 1) {
        return Optional.of(new DateSource(parts, "")).filter(source -> source.datesMost(rows));
      }
    }
    boolean areWhole =
        rows.stream()
            .filter(row -> row.cell(0).matches("\\d{4}"))
            .allMatch(row -> row.cell(2).matches("\\d\\d?") && TextCells.hasDigit(row.cell(3)));
    return Optional.of(new DateSource(List.of(0, 1, 2), ""))
        .filter(source -> areWhole && source.datesMost(rows));
  }

  private boolean datesMost(List<TextRow> rows) {
    return 2 * rows.stream().map(this::text).filter(TextCells::isDate).count() >= rows.size();
  }

  /** Returns the column to name in a message. */
  int column() {
    return columns.isEmpty() ? 0 : columns.get(0);
  }

  String text(TextRow row) {
    if (columns.size() < 2) {
      return columns.isEmpty() ? title : row.cell(column());
    }
    return String.join("-", columns.stream().map(row::cell).toList());
  }

  boolean hasNumberBeside(TextRow row) {
    return IntStream.range(0, row.cells().size())
        .anyMatch(i -> !columns.contains(i) && TextCells.isNumber(row.cell(i)));
  }
}
