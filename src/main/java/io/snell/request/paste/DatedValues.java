package io.snell.request.paste;

import io.snell.api.LoadBlockJson;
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
import io.snell.request.text.DateOrder;
import io.snell.request.text.DeliveryPeriod;
import io.snell.request.text.Moment;
import io.snell.request.text.QuotedPeriod;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Reads a forward curve, in which a period stays a period and a time of day is kept; or a series of
 * volatilities, rates or amounts, which is by day.
 */
final class DatedValues {
  private final DatedRows table;
  private final Purpose purpose;
  private final Replies replies;

  /** The headings of the columns that were read, if there is one for each block. */
  private final List<String> blocks;

  /** What one value is for. */
  private record Point(When when, LoadBlockJson block) {}

  private DatedValues(DatedRows table, Purpose purpose, List<String> blocks, Replies replies) {
    this.blocks = blocks;
    this.table = table;
    this.purpose = purpose;
    this.replies = replies;
  }

  static List<ReadingRowJson> read(String text, Wishes wishes, Replies replies) {
    boolean isCurve = wishes.purpose() == Purpose.CURVE;
    Table written = Table.of(text, "/text");
    List<String> blocks = isCurve ? BlockColumns.headings(written) : List.of();
    Wishes byBlock =
        new Wishes(Purpose.CURVE, blocks, null, List.of(), wishes.zone(), null, null, null, null);
    return DatedTable.read(
            isCurve ? BlockColumns.joined(written) : written,
            blocks.isEmpty() ? wishes : byBlock,
            replies)
        .filter(table -> !replies.isOpen())
        .map(table -> new DatedValues(table, wishes.purpose(), blocks, replies).points())
        .orElse(List.of());
  }

  private List<ReadingRowJson> points() {
    List<Row> rows = withValues();
    UnaryOperator<When> tidy = tidying(rows);
    boolean arePercent = arePercent(rows);
    Map<Point, Double> byDate = new LinkedHashMap<>();
    for (Row row : rows) {
      for (int column = 0; column < Math.max(blocks.size(), 1); column++) {
        double value = row.values()[column];
        if (!Double.isNaN(value)) {
          Point point = point(row, tidy.apply(row.when()), column);
          add(byDate, point, arePercent ? Numbers.tidy(value / 100) : value, row);
        }
      }
    }
    ZoneId zone = Objects.requireNonNullElse(table.zone(), ZoneOffset.UTC);
    return byDate.entrySet().stream()
        .sorted(Comparator.comparing(point -> onOneClock(point.getKey().when().start(), zone)))
        .map(point -> row(point.getKey(), point.getValue()))
        .toList();
  }

  private void add(Map<Point, Double> byDate, Point point, double value, Row row) {
    When when = point.when();
    Double earlier = byDate.putIfAbsent(point, value);
    if (earlier != null && earlier != value) {
      String remedy =
          when.start().time() == null || when.start().offset() != null
              ? ""
              : ". If the clocks go back then, give the request's time zone first";
      replies.fault(row.date(), when.inWords() + " already has another " + purpose.noun() + remedy);
    }
  }

  /** A table gives only the first day of a name that has a block, so that name is read again. */
  private Point point(Row row, When when, int column) {
    String text = row.date().text();
    Optional<QuotedPeriod> named =
        purpose != Purpose.CURVE || QuotedPeriod.blockIn(text).isEmpty()
            ? Optional.empty()
            : Arrays.stream(DateOrder.values())
                .flatMap(order -> QuotedPeriod.read(text, order).stream())
                .filter(period -> period.days().first().equals(when.start().date()))
                .findFirst();
    LoadBlockJson block =
        (blocks.isEmpty()
                ? named.map(QuotedPeriod::block)
                : QuotedPeriod.blockIn(blocks.get(column)))
            .orElse(LoadBlockJson.BASE);
    if (when.period() == null && named.isPresent()) {
      return new Point(new When(when.start(), named.get().days()), block);
    } else if (when.period() == null && !blocks.isEmpty()) {
      LocalDate day = when.start().date();
      return new Point(new When(when.start(), new DeliveryPeriod(day, day)), block);
    }
    return new Point(when, block);
  }

  /** Every row needs a value, but for the one that publishers keep in the hour that is skipped. */
  private List<Row> withValues() {
    List<Row> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      boolean isBlank = Arrays.stream(row.values()).allMatch(Double::isNaN);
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

  private static ReadingRowJson row(Point point, double value) {
    When when = point.when();
    ReadingRowJson.Builder row = ReadingRowJson.builder().values(List.of(value));
    DeliveryPeriod period = when.period();
    return (period == null
            ? row.date(when.start().toString())
            : row.period(new QuotedPeriod(period, point.block()).toString()))
        .build();
  }
}
