package io.snell.pricing.csv;

import io.snell.api.BatchJson;
import io.snell.api.JobSummaryJson;
import io.snell.api.PolicyDateJson;
import io.snell.api.PolicyJson;
import io.snell.api.RegionJson;
import io.snell.api.ResultSummaryJson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of each CSV. Users' sheets depend on them, so add new ones at the end. */
public final class Tables {
  private record Column(String name, Function<ResultSummaryJson, Object> cell) {}

  private static final List<Column> RESULT =
      List.of(
          new Column("estimate", ResultSummaryJson::estimate),
          new Column("low", result -> result.interval().low()),
          new Column("high", result -> result.interval().high()),
          new Column("lowerBound", result -> result.lowerBound().value()),
          new Column("lowerStandardError", result -> result.lowerBound().standardError()),
          new Column("upperBound", result -> result.upperBound().value()),
          new Column("upperStandardError", result -> result.upperBound().standardError()),
          new Column("relativeWidth", ResultSummaryJson::relativeWidth),
          new Column("toleranceMet", ResultSummaryJson::toleranceMet),
          new Column("seconds", ResultSummaryJson::seconds),
          new Column("warnings", result -> String.join(" ", result.warnings())));

  private Tables() {}

  /** A row for each region; where there is none, a row with exercise 0. */
  public static Table<PolicyJson> policy() {
    return new Table<>(
        List.of(
            "dateIndex",
            "time",
            "date",
            "forwardPrice",
            "probability",
            "expectedVolume",
            "rightsLeft",
            "exercise",
            "low",
            "high"),
        policy -> policy.dates().stream().flatMap(Tables::rows));
  }

  private static Stream<List<?>> rows(PolicyDateJson date) {
    RegionJson hold = RegionJson.builder().exercise(0).build();
    if (date.states().isEmpty()) {
      return Stream.of(row(date, null, hold));
    }
    return date.states().stream()
        .flatMap(
            state ->
                (state.regions().isEmpty() ? List.of(hold) : state.regions())
                    .stream().map(region -> row(date, state.rightsLeft(), region)));
  }

  private static List<?> row(PolicyDateJson date, @Nullable Integer rightsLeft, RegionJson region) {
    return Arrays.asList(
        date.dateIndex(),
        date.time(),
        date.date(),
        date.forwardPrice(),
        date.probability(),
        date.expectedVolume(),
        rightsLeft,
        region.exercise(),
        region.low(),
        region.high());
  }

  /** A row for each job, in the order of the requests. */
  public static Table<BatchJson> batch() {
    return new Table<>(
        bookHeader("id"), batch -> batch.jobs().stream().map(job -> row(bookRow(job))));
  }

  /** The columns of {@link #batch}, with a file in the place of a job's id. */
  public static Table<BookRow> book() {
    return new Table<>(bookHeader("file"), entry -> Stream.<List<?>>of(row(entry)));
  }

  private static List<String> bookHeader(String key) {
    List<String> header = new ArrayList<>(List.of(key, "label", "status"));
    RESULT.forEach(column -> header.add(column.name()));
    header.add("error");
    return header;
  }

  private static BookRow bookRow(JobSummaryJson job) {
    String error = job.error() == null ? null : job.error().detail();
    return new BookRow(job.id().toString(), job.label(), job.status(), job.result(), error);
  }

  private static List<?> row(BookRow entry) {
    List<@Nullable Object> row =
        new ArrayList<>(Arrays.asList(entry.key(), entry.label(), entry.status()));
    ResultSummaryJson result = entry.result();
    RESULT.forEach(column -> row.add(result == null ? null : column.cell().apply(result)));
    row.add(entry.error());
    return row;
  }
}
