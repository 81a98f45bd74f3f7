package io.snell.cli;

import io.snell.api.JobStatusJson;
import io.snell.api.ResultSummaryJson;
import io.snell.pricing.csv.BookRow;
import io.snell.pricing.csv.Table;
import io.snell.pricing.csv.Tables;
import io.snell.request.input.Json;
import java.io.IOException;
import java.io.PrintWriter;

/** Writes the table of a batch, a row as soon as each request has been priced. */
final class CsvReport implements Report {
  private final Table<BookRow> table = Tables.book();
  private final PrintWriter out;

  CsvReport(PrintWriter out) throws IOException {
    this.out = out;
    table.writeHeader(out);
  }

  @Override
  public void add(BookEntry entry, Answer answer) throws IOException {
    ResultSummaryJson result =
        answer instanceof Answer.Success success
            ? Json.MAPPER.treeToValue(success.result(), ResultSummaryJson.class)
            : null;
    table.writeRows(
        new BookRow(
            entry.name(),
            entry.submission().label(),
            result == null ? JobStatusJson.FAILED : JobStatusJson.SUCCEEDED,
            result,
            answer instanceof Answer.Unpriced failure ? failure.detail() : null),
        out);
  }
}
