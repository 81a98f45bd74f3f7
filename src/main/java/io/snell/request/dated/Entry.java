package io.snell.request.dated;

import io.snell.request.table.Cell;
import io.snell.request.text.TextCells;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cells that make up one date or time and its numbers, still as they were written.
 *
 * @param row the line of its row in the table that is read
 * @param end the period's end, if a column has that
 * @param time a time of day, or the number of an hour or a period; empty if there is none
 * @param interval the number of a part of that hour; empty if there is none
 */
record Entry(
    int row, Cell date, @Nullable Cell end, String time, String interval, List<Cell> values) {

  /** Returns the same numbers with their day and time written in another way. */
  Entry at(String day, String otherTime, String otherInterval) {
    return new Entry(row, date.with(day), end, otherTime, otherInterval, values);
  }

  boolean hasFigure() {
    return values.stream().anyMatch(cell -> TextCells.hasDigit(cell.text()));
  }

  boolean hasValuesOf(Entry other) {
    return texts().equals(other.texts());
  }

  private List<String> texts() {
    return values.stream().map(Cell::text).toList();
  }
}
