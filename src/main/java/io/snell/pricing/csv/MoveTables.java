package io.snell.pricing.csv;

import io.snell.api.BacktestReportJson;
import io.snell.api.DatedMoveJson;
import io.snell.api.ScheduleJson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables with a row for each date's move. Add new columns at the end. */
public final class MoveTables {
  private static final List<String> MOVE =
      List.of(
          "dateIndex", "date", "price", "volume", "power", "closingLevel", "rightsLeft", "cash");

  private static final List<String> LAST = List.of("spread", "fuel", "start", "startsLeft");

  private MoveTables() {}

  public static Table<ScheduleJson> schedule() {
    return new Table<>(
        header("warnings"),
        schedule ->
            schedule.dates().stream()
                .map(move -> row(move, String.join(" ", schedule.warnings()))));
  }

  public static Table<BacktestReportJson> backtest() {
    return new Table<>(
        header("hedges", "intrinsicSchedule", "rollingIntrinsic", "hindsight"),
        report ->
            report.dates().stream()
                .map(
                    move ->
                        row(
                            move,
                            move.hedges(),
                            move.intrinsicSchedule(),
                            move.rollingIntrinsic(),
                            move.hindsight())));
  }

  private static List<String> header(String... more) {
    return Stream.of(MOVE, List.of(more), LAST).flatMap(List::stream).toList();
  }

  private static List<?> row(DatedMoveJson move, @Nullable Object... more) {
    List<@Nullable Object> row =
        new ArrayList<>(
            Arrays.asList(
                move.dateIndex(),
                move.date(),
                move.price(),
                move.volume(),
                move.power(),
                move.closingLevel(),
                move.rightsLeft(),
                move.cash()));
    row.addAll(Arrays.asList(more));
    row.addAll(Arrays.asList(move.spread(), move.fuel(), move.start(), move.startsLeft()));
    return row;
  }
}
