package io.snell.history.quotes;

import io.snell.request.dated.ContractTable;
import io.snell.request.dated.ContractTable.Price;
import io.snell.request.dated.Findings;
import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.util.List;

/** Where a file of curves has its trade dates, and what names each price's contract. */
sealed interface CurveLayout {
  /** Returns the column of trade dates. */
  int dates();

  /** Whether the contracts are numbered nearby months, and not named periods. */
  boolean nearby();

  /** Returns the contracts that a row may have a price for. */
  List<List<String>> contracts(TextRow row);

  List<Price> prices(ContractTable table, Findings findings);

  /** A price in each row, whose contract is named in one or two columns. */
  record ByRow(int dates, List<Integer> naming, boolean nearby) implements CurveLayout {
    @Override
    public List<List<String>> contracts(TextRow row) {
      return List.of(naming.stream().map(row::cell).toList());
    }

    @Override
    public List<Price> prices(ContractTable table, Findings findings) {
      return table.byRow(dates, naming);
    }
  }

  /**
   * A column for each contract, which a row of headings names.
   *
   * @param isChosen whether the user chose these columns, so that the others need no mention
   */
  record ByColumn(int dates, TextRow names, List<Integer> columns, boolean nearby, boolean isChosen)
      implements CurveLayout {
    @Override
    public List<List<String>> contracts(TextRow row) {
      return columns.stream().map(column -> List.of(names.cell(column))).toList();
    }

    @Override
    public List<Price> prices(ContractTable table, Findings findings) {
      List<Integer> unused =
          table.columns(
              i -> i > dates && !columns.contains(i) && table.isMostly(i, TextCells::isNumber));
      if (!unused.isEmpty() && !isChosen) {
        findings.note(
            "These columns name no period, and were not read: %s."
                .formatted(table.headings().list(unused)),
            "");
      }
      return table.byColumn(dates, names, columns);
    }
  }
}
