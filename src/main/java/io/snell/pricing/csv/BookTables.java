package io.snell.pricing.csv;

import io.snell.api.BookJson;
import io.snell.api.DealValueJson;
import io.snell.api.DeltaJson;
import io.snell.api.DeltasJson;
import io.snell.pricing.csv.Table.Column;
import java.util.List;

/**
 * The tables of deals and of deltas. Users' sheets depend on their columns, so add new ones at the
 * end.
 */
public final class BookTables {
  private BookTables() {}

  /** A row for each deal, and none for the totals, so that a column can be summed. */
  public static Table<BookJson> deals(BookJson book) {
    return Table.of(
        BookJson::deals,
        List.of(
            new Column<>("index", DealValueJson::index),
            new Column<>("label", DealValueJson::label),
            new Column<>("position", DealValueJson::position),
            new Column<>("side", DealValueJson::side),
            new Column<>("status", DealValueJson::status),
            new Column<>("estimate", DealValueJson::estimate),
            new Column<>("low", deal -> deal.interval() == null ? null : deal.interval().low()),
            new Column<>("high", deal -> deal.interval() == null ? null : deal.interval().high()),
            new Column<>("intrinsicValue", DealValueJson::intrinsicValue),
            new Column<>("change", DealValueJson::change),
            new Column<>("explained", DealValueJson::explained),
            new Column<>("currency", deal -> book.currency()),
            new Column<>("toleranceMet", DealValueJson::toleranceMet),
            new Column<>("warnings", deal -> String.join(" ", deal.warnings())),
            new Column<>("error", deal -> deal.error() == null ? null : deal.error().detail()),
            new Column<>("jobId", DealValueJson::jobId)));
  }

  /** A row for each quote. */
  public static Table<DeltasJson> deltas(DeltasJson deltas) {
    return Table.of(
        DeltasJson::deltas,
        List.of(
            new Column<>("of", DeltaJson::of),
            new Column<>("asset", DeltaJson::asset),
            new Column<>("date", DeltaJson::date),
            new Column<>("dateTime", DeltaJson::dateTime),
            new Column<>("period", DeltaJson::period),
            new Column<>("block", DeltaJson::block),
            new Column<>("value", DeltaJson::value),
            new Column<>("power", DeltaJson::power),
            new Column<>("standardError", DeltaJson::standardError),
            // Several prices need not share the one unit.
            new Column<>("unit", delta -> delta.of() == null ? deltas.unit() : null)));
  }
}
