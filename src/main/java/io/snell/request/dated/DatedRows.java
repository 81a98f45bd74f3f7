package io.snell.request.dated;

import io.snell.request.table.Cell;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was read from a table, in its own order.
 *
 * @param zone the zone that was wished for, or chosen because the clocks change; else null
 */
public record DatedRows(List<String> headings, List<Row> rows, @Nullable ZoneId zone) {
  /**
   * One date or time with its numbers.
   *
   * @param when a time is its period's start, and has an offset if the zone's clocks show it twice
   * @param first the cell of the first number
   * @param values by heading; NaN for a cell without a figure
   */
  public record Row(Cell date, When when, Cell first, double[] values) {}
}
