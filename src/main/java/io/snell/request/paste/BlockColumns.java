package io.snell.request.paste;

import io.snell.api.LoadBlockJson;
import io.snell.request.table.Table;
import io.snell.request.text.DateOrder;
import io.snell.request.text.QuotedPeriod;
import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Finds the blocks of pasted quotes where they stand apart from the names of the periods. */
final class BlockColumns {
  private BlockColumns() {}

  /** Returns the headings of a table with a column of prices for each block, or else none. */
  static List<String> headings(Table table) {
    List<TextRow> rows = table.sample();
    int first = 0;
    while (first < rows.size() && rows.get(first).first(BlockColumns::isPeriod) < 0) {
      first++;
    }
    // Days alone may be the first days of months, so they are left to be read as dates.
    if (first == 0 || rows.stream().allMatch(row -> row.first(BlockColumns::isSeveralDays) < 0)) {
      return List.of();
    }
    List<String> headings =
        rows.get(first - 1).cells().stream()
            .filter(cell -> QuotedPeriod.blockIn(cell).isPresent())
            .toList();
    List<LoadBlockJson> blocks =
        headings.stream().flatMap(cell -> QuotedPeriod.blockIn(cell).stream()).distinct().toList();
    // One such heading beside other numbers may be that of a count of peak hours.
    boolean arePrices =
        blocks.size() > 1
            || (!blocks.contains(LoadBlockJson.BASE)
                && rows.get(first).cells().stream().filter(TextCells::isNumber).count() == 1);
    return arePrices && blocks.size() == headings.size() ? headings : List.of();
  }

  /**
   * Moves each block that has a cell of its own into the name of its row's period. Lines and
   * columns keep their numbers. A table with no peak or off-peak cell is returned as it is.
   */
  static Table joined(Table table) {
    if (table.sample().stream().noneMatch(row -> blockCell(row, false) >= 0)) {
      return table;
    }
    List<String> lines = new ArrayList<>();
    table.read(
        row -> {
          List<String> cells = new ArrayList<>(row.cells());
          int block = blockCell(row, true);
          if (block >= 0) {
            int period = row.first(BlockColumns::isPeriod);
            QuotedPeriod.blockIn(cells.set(block, ""))
                .filter(named -> named != LoadBlockJson.BASE)
                .map(named -> named == LoadBlockJson.PEAK ? "Peak " : "Off-Peak ")
                .ifPresent(word -> cells.set(period, word + row.cell(period)));
          }
          while (lines.size() < row.line() - 1) {
            lines.add("");
          }
          lines.add(
              cells.stream().map(c -> c.replaceAll("\\s", " ")).collect(Collectors.joining("\t")));
          return true;
        });
    return Table.of(String.join("\n", lines), table.pointer());
  }

  private static int blockCell(TextRow row, boolean orBase) {
    int cell =
        row.first(
            text ->
                !TextCells.hasDigit(text)
                    && QuotedPeriod.blockIn(text)
                        .filter(block -> orBase || block != LoadBlockJson.BASE)
                        .isPresent());
    return cell >= 0 && row.first(BlockColumns::isPeriod) >= 0 ? cell : -1;
  }

  private static boolean isSeveralDays(String cell) {
    return isPeriod(cell) && !TextCells.isDay(cell);
  }

  private static boolean isPeriod(String cell) {
    return TextCells.isDate(cell)
        && Arrays.stream(DateOrder.values())
            .anyMatch(order -> QuotedPeriod.read(cell, order).isPresent());
  }
}
