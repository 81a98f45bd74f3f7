package io.snell.pricing.csv;

import io.snell.api.BatchJson;
import io.snell.api.JobSummaryJson;
import io.snell.api.ResultSummaryJson;
import io.snell.pricing.csv.Table.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of results. Users' sheets depend on their columns, so add new ones at the end. */
public final class Tables {

  private static final List<Column<ResultSummaryJson>> RESULT =
      List.of(
          new Column<>("estimate", ResultSummaryJson::estimate),
          new Column<>("low", result -> result.interval().low()),
          new Column<>("high", result -> result.interval().high()),
          new Column<>("lowerBound", result -> result.lowerBound().value()),
          new Column<>("lowerStandardError", result -> result.lowerBound().standardError()),
          new Column<>("upperBound", result -> result.upperBound().value()),
          new Column<>("upperStandardError", result -> result.upperBound().standardError()),
          new Column<>("relativeWidth", ResultSummaryJson::relativeWidth),
          new Column<>("toleranceMet", ResultSummaryJson::toleranceMet),
          new Column<>("seconds", ResultSummaryJson::seconds),
          new Column<>("warnings", result -> String.join(" ", result.warnings())));

  private Tables() {}

  /** A row for each job, in the order of the requests. */
  public static Table<BatchJson> batch() {
    return new Table<>(
        header("id"), batch -> batch.jobs().stream().map(job -> row(resultRow(job))));
  }

  /** The one row that a job would have in a batch. */
  public static Table<JobSummaryJson> job() {
    return new Table<>(header("id"), job -> Stream.<List<?>>of(row(resultRow(job))));
  }

  /** The columns of {@link #batch}, with a file in the place of a job's id. */
  public static Table<ResultRow> files() {
    return new Table<>(header("file"), entry -> Stream.<List<?>>of(row(entry)));
  }

  private static List<String> header(String key) {
    List<String> header = new ArrayList<>(List.of(key, "label", "status"));
    RESULT.forEach(column -> header.add(column.name()));
    header.addAll(List.of("error", "currency", "unit", "side", "intrinsicValue"));
    return header;
  }

  private static ResultRow resultRow(JobSummaryJson job) {
    String error = job.error() == null ? null : job.error().detail();
    return new ResultRow(
        job.id().toString(), job.label(), job.side(), job.status(), job.result(), error);
  }

  private static List<?> row(ResultRow entry) {
    List<@Nullable Object> row =
        new ArrayList<>(Arrays.asList(entry.key(), entry.label(), entry.status()));
    ResultSummaryJson result = entry.result();
    RESULT.forEach(column -> row.add(result == null ? null : column.cell().apply(result)));
    row.add(entry.error());
    row.add(result == null ? null : result.currency());
    row.add(result == null ? null : result.unit());
    row.add(entry.side());
    row.add(result == null ? null : result.intrinsicValue());
    return row;
  }
}
