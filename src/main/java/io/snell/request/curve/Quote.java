package io.snell.request.curve;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.snell.api.CurvePointJson;
import io.snell.api.LoadBlockJson;
import io.snell.request.text.DeliveryPeriod;
import io.snell.request.text.QuotedPeriod;
import io.snell.request.time.LocalTimes;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A quoted price and the stretch of time that it is the average of.
 *
 * @param point its position in the request
 * @param name the period's usual name with its block, or the day or local time
 * @param until when it has ended, which is {@link #NEVER} for the last price of a dated curve
 */
public record Quote(
    int point,
    String name,
    Kind kind,
    LoadBlockJson block,
    ZonedDateTime from,
    ZonedDateTime until,
    double price) {
  /** Later than any date that a request can have. */
  static final ZonedDateTime NEVER = LocalDate.of(20_000, 1, 1).atStartOfDay(ZoneOffset.UTC);

  static final Comparator<ZonedDateTime> IN_TIME =
      Comparator.comparingLong(ZonedDateTime::toEpochSecond);

  /** How a quote was written. */
  public enum Kind {
    DAY,
    TIME,
    PERIOD
  }

  /**
   * Reads the points, in the order given. A dated price holds until the next quote starts. Inside a
   * quoted period it is a finer quote, and ends with its day at the latest.
   */
  static List<Quote> of(List<CurvePointJson> points, ZoneId zone) {
    List<Quote> quotes = new ArrayList<>();
    for (CurvePointJson point : points) {
      quotes.add(read(quotes.size(), point, zone));
    }
    List<ZonedDateTime> starts =
        quotes.stream().map(Quote::from).sorted(IN_TIME).distinct().toList();
    long[] seconds = starts.stream().mapToLong(ZonedDateTime::toEpochSecond).toArray();
    NavigableMap<ZonedDateTime, ZonedDateTime> reach = reach(quotes);
    quotes.replaceAll(
        quote -> {
          if (quote.kind == Kind.PERIOD) {
            return quote;
          }
          Map.Entry<ZonedDateTime, ZonedDateTime> before = reach.floorEntry(quote.from);
          boolean inPeriod = before != null && before.getValue().isAfter(quote.from);
          ZonedDateTime latest = inPeriod ? LocalTimes.startOfDay(quote.from, 1) : NEVER;
          int after = Arrays.binarySearch(seconds, quote.from.toEpochSecond()) + 1;
          ZonedDateTime next = after < seconds.length ? starts.get(after) : null;
          ZonedDateTime until = next != null && next.isBefore(latest) ? next : latest;
          return new Quote(
              quote.point, quote.name, quote.kind, quote.block, quote.from, until, quote.price);
        });
    return quotes;
  }

  /** Maps the start of each period to the latest end among the periods that have started. */
  private static NavigableMap<ZonedDateTime, ZonedDateTime> reach(List<Quote> quotes) {
    NavigableMap<ZonedDateTime, ZonedDateTime> reach = new TreeMap<>(IN_TIME);
    quotes.stream()
        .filter(quote -> quote.kind == Kind.PERIOD)
        .sorted(Comparator.comparing(Quote::from, IN_TIME))
        .forEachOrdered(
            period -> {
              if (reach.isEmpty() || reach.lastEntry().getValue().isBefore(period.until)) {
                reach.put(period.from, period.until);
              }
            });
    return reach;
  }

  private static Quote read(int index, CurvePointJson point, ZoneId zone) {
    String date = dayOrTime(point);
    if (date != null) {
      ZonedDateTime from = LocalTimes.place(date, zone);
      Kind kind = LocalTimes.hasTimeOfDay(date) ? Kind.TIME : Kind.DAY;
      String name = LocalTimes.hasOffset(date) ? LocalTimes.write(from) : date;
      return new Quote(index, name, kind, LoadBlockJson.BASE, from, NEVER, point.price());
    }
    QuotedPeriod period = new QuotedPeriod(named(point).days(), block(point));
    return new Quote(
        index,
        period.toString(),
        Kind.PERIOD,
        period.block(),
        period.days().first().atStartOfDay(zone),
        period.days().last().plusDays(1).atStartOfDay(zone),
        point.price());
  }

  /** Reads the name of a point that is a period. */
  static QuotedPeriod named(CurvePointJson point) {
    return QuotedPeriod.read(point.period() == null ? requireNonNull(point.date()) : point.period())
        .orElseThrow();
  }

  /** Returns the block that a point's name has, or else its field. */
  public static LoadBlockJson block(CurvePointJson point) {
    String name = point.period() == null ? point.date() : point.period();
    LoadBlockJson stated = requireNonNullElse(point.block(), LoadBlockJson.BASE);
    return name == null || dayOrTime(point) != null
        ? stated
        : QuotedPeriod.blockIn(name).orElse(stated);
  }

  /** Returns a point's {@code date}, unless it has none or names a period there. */
  public static @Nullable String dayOrTime(CurvePointJson point) {
    String date = point.date();
    return date != null && LocalTimes.isDayOrTime(date) ? date : null;
  }

  /** Returns the name of the period without its block, if this is one. */
  public @Nullable String period() {
    return kind == Kind.PERIOD
        ? new DeliveryPeriod(from.toLocalDate(), until.toLocalDate().minusDays(1)).toString()
        : null;
  }

  /** Returns the local time, if one was quoted. */
  public @Nullable String localTime() {
    return kind == Kind.TIME ? name : null;
  }

  boolean isEndless() {
    return until.isEqual(NEVER);
  }

  /** Whether it is for a side of the hours: 0 for off-peak, and 1 for peak. */
  boolean hasSide(int side) {
    return block != (side == 0 ? LoadBlockJson.PEAK : LoadBlockJson.OFF_PEAK);
  }

  boolean contains(Quote other) {
    return !from.isAfter(other.from)
        && !until.isBefore(other.until)
        && (block == LoadBlockJson.BASE || block == other.block);
  }

  boolean overlaps(Quote other) {
    return from.isBefore(other.until)
        && other.from.isBefore(until)
        && (block == LoadBlockJson.BASE
            || other.block == LoadBlockJson.BASE
            || block == other.block);
  }
}
