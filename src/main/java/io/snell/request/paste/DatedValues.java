package io.snell.request.paste;

import io.snell.api.ReadingRowJson;
import io.snell.request.dated.DatedRows;
import io.snell.request.dated.DatedRows.Row;
import io.snell.request.dated.DatedTable;
import io.snell.request.dated.LocalZone;
import io.snell.request.dated.Purpose;
import io.snell.request.dated.When;
import io.snell.request.dated.Wishes;
import io.snell.request.fields.Numbers;
import io.snell.request.table.Table;
import io.snell.request.text.DeliveryPeriod;
import io.snell.request.text.Moment;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * Reads a forward curve, in which a period stays a period and a time of day is kept; or a series of
 * volatilities, rates or amounts, which is by day.
 */
final class DatedValues {
  private final DatedRows table;
  private final Purpose purpose;
  private final Replies replies;

  private DatedValues(DatedRows table, Purpose purpose, Replies replies) {
    this.table = table;
    this.purpose = purpose;
    this.replies = replies;
  }

  static List<ReadingRowJson> read(String text, Wishes wishes, Replies replies) {
    return DatedTable.read(Table.of(text, "/text"), wishes, replies)
        .filter(table -> !replies.isOpen())
        .map(table -> new DatedValues(table, wishes.purpose(), replies).points())
        .orElse(List.of());
  }

  private List<ReadingRowJson> points() {
    List<Row> rows = withValues();
    UnaryOperator<When> tidy = tidying(rows);
    boolean arePercent = arePercent(rows);
    Map<When, Double> byDate = new LinkedHashMap<>();
    for (Row row : rows) {
      When when = tidy.apply(row.when());
      double value = arePercent ? Numbers.tidy(row.values()[0] / 100) : row.values()[0];
      Double earlier = byDate.putIfAbsent(when, value);
      if (earlier != null && earlier != value) {
        String remedy =
            when.start().time() == null || when.start().offset() != null
                ? ""
                : ". If the clocks go back then, give the request's time zone first";
        replies.fault(
            row.date(), when.inWords() + " already has another " + purpose.noun() + remedy);
      }
    }
    ZoneId zone = Objects.requireNonNullElse(table.zone(), ZoneOffset.UTC);
    return byDate.entrySet().stream()
        .sorted(Comparator.comparing(point -> onOneClock(point.getKey().start(), zone)))
        .map(point -> row(point.getKey(), point.getValue()))
        .toList();
  }

  /** Every row needs a value, but for the one that publishers keep in the hour that is skipped. */
  private List<Row> withValues() {
    List<Row> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      boolean isBlank = Double.isNaN(row.values()[0]);
      if ((isBlank || table.zone() != null) && LocalZone.skips(table.zone(), row.when().start())) {
        replies.skip(row.first().line(), "the clocks skip " + row.when().inWords());
      } else if (!isBlank) {
        rows.add(row);
      } else {
        String noun = purpose == Purpose.CURVE ? "price" : "number";
        replies.fault(
            row.first(),
            row.first().text().isEmpty()
                ? "the " + noun + " is missing"
                : row.first().quoted() + " is not a " + noun);
      }
    }
    return rows;
  }

  private boolean arePercent(List<Row> rows) {
    boolean arePercent =
        purpose == Purpose.SERIES
            && table.headings().get(0).contains("%")
            && rows.stream().noneMatch(row -> row.first().text().endsWith("%"));
    if (arePercent) {
      replies.note("The heading says %, so the values are divided by 100.", "");
    }
    return arePercent;
  }

  /**
   * Drops a time of day that every row shares: a spreadsheet's midnight, or the gas day's start. An
   * evening in UTC is kept, since it may be the start of the next day on the local clock.
   */
  private UnaryOperator<When> tidying(List<Row> rows) {
    if (purpose == Purpose.SERIES) {
      return when -> When.of(when.day().start());
    }
    List<Moment> starts = rows.stream().map(row -> row.when().start()).toList();
    List<LocalTime> times =
        starts.stream().map(start -> start.local().toLocalTime()).distinct().toList();
    if (times.size() != 1
        || (ZoneOffset.UTC.equals(starts.get(0).offset())
            && times.get(0).isAfter(LocalTime.NOON))) {
      return when -> when;
    } else if (!times.get(0).equals(LocalTime.MIDNIGHT)) {
      replies.note("Every time is " + times.get(0) + ", so each price is for its whole day.", "");
    }
    return When::day;
  }

  /** Returns a time in UTC, by which the two halves of a doubled hour are in order. */
  private static LocalDateTime onOneClock(Moment start, ZoneId zone) {
    ZoneOffset offset =
        Objects.requireNonNullElseGet(
            start.offset(), () -> zone.getRules().getOffset(start.local()));
    return start.local().minusSeconds(offset.getTotalSeconds());
  }

  private static ReadingRowJson row(When when, double value) {
    ReadingRowJson.Builder row = ReadingRowJson.builder().values(List.of(value));
    DeliveryPeriod period = when.period();
    return (period == null ? row.date(when.start().toString()) : row.period(period.toString()))
        .build();
  }
}
