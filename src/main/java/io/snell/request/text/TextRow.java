package io.snell.request.text;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The trimmed cells of one row of a table.
 *
 * @param line where the row starts in its text, from 1
 */
public record TextRow(int line, List<String> cells) {
  /** Returns a cell, which is empty beyond the row's end. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the first column whose cell passes a test, or -1. */
  public int first(Predicate<String> test) {
    return IntStream.range(0, cells.size()).filter(i -> test.test(cell(i))).findFirst().orElse(-1);
  }

  /** Returns the first column that surely has a date, or else the first that may have, or -1. */
  public int dateColumn() {
    int sure = first(TextCells::isDate);
    return sure >= 0 ? sure : first(TextCells::mayBeDate);
  }

  /** Whether a column other than the given one has a number. */
  public boolean hasNumberBeside(int column) {
    return IntStream.range(0, cells.size())
        .anyMatch(i -> i != column && TextCells.isNumber(cell(i)));
  }
}
