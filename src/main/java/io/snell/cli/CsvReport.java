package io.snell.cli;

import io.snell.api.JobStatusJson;
import io.snell.api.ResultSummaryJson;
import io.snell.pricing.Summaries;
import io.snell.pricing.csv.ResultRow;
import io.snell.pricing.csv.Table;
import io.snell.pricing.csv.Tables;
import java.io.IOException;
import java.io.PrintWriter;

/** Writes the table of a batch, a row as soon as each request has been priced. */
final class CsvReport implements Report {
  private final Table<ResultRow> table;
  private final PrintWriter out;

  CsvReport(PrintWriter out, boolean european) throws IOException {
    table = Tables.files().european(european);
    this.out = out;
    table.writeHeader(out);
  }

  @Override
  public void add(RequestEntry entry, Answer answer) throws IOException {
    ResultSummaryJson result =
        answer instanceof Answer.Success success
            ? Summaries.headline(success.priced().result())
            : null;
    table.writeRows(
        new ResultRow(
            entry.name(),
            entry.submission().label(),
            entry.side(),
            result == null ? JobStatusJson.FAILED : JobStatusJson.SUCCEEDED,
            result,
            answer instanceof Answer.Unpriced failure ? failure.detail() : null),
        out);
  }
}
