package io.snell.history.quotes;

import io.snell.request.dated.ContractTable;
import io.snell.request.dated.Meaning;
import io.snell.request.text.DateOrder;
import io.snell.request.text.TextCells;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Tells which columns of a file of curves or of expiries have days, and which name periods. */
record ContractColumns(ContractTable table) {
  List<Integer> days() {
    return table.columns(column -> table.isMostly(column, TextCells::isDay));
  }

  /** Returns the columns that name periods. One of numbers, such as 202701, comes last. */
  List<Integer> periods() {
    return table.columns(column -> table.isMostly(column, ContractColumns::isPeriod)).stream()
        .sorted(Comparator.comparing(this::hasNumbers))
        .toList();
  }

  private static boolean isPeriod(String cell) {
    return (!TextCells.isNumber(cell) || cell.matches("\\d{6}"))
        && !TextCells.isDay(cell)
        && Arrays.stream(DateOrder.values())
            .anyMatch(order -> Deliveries.period(cell, order).isPresent());
  }

  /** Whether a column's days are mostly the first of a month, in one order or another. */
  boolean hasFirstDays(int column) {
    return Arrays.stream(DateOrder.values())
        .anyMatch(
            order ->
                table.isMostly(
                    column,
                    cell ->
                        Deliveries.day(cell, order)
                            .filter(day -> day.getDayOfMonth() == 1)
                            .isPresent()));
  }

  boolean hasNumbers(int column) {
    return table.isMostly(column, TextCells::isNumber);
  }

  /** Whether a column's heading has any of some meanings. */
  boolean says(int column, Meaning... meanings) {
    return Stream.of(meanings).anyMatch(meaning -> table.headings().says(column, meaning));
  }
}
