package io.snell.request.curve;

import static java.util.stream.Collectors.joining;

import io.snell.api.CurvePointJson;
import io.snell.api.LoadBlockJson;
import io.snell.request.curve.Cuts.Span;
import io.snell.request.fields.Parts;
import io.snell.request.input.Faults;
import io.snell.request.text.QuotedPeriod;
import io.snell.request.time.LocalTimes;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;

/** Checks that quotes make one curve. */
public final class CurveChecks {
  /** Resolving them takes time that grows with the cube of their number. */
  private static final int MOST_WIDE_PERIODS = 500;

  /**
   * The share by which a quote may differ from the average that others imply. A screen's months and
   * their quarter are rounded, and traded at different moments, so they seldom agree exactly.
   */
  private static final double AGREEMENT = 0.005;

  /** The parts of an hour that a shaped curve may span: 114 years of hours, or 28 of quarters. */
  private static final int MOST_TICKS = 1_000_000;

  /** As many, if each is to be shown: three years of quarter hours. */
  private static final int MOST_SHOWN_TICKS = 110_000;

  private static final int MOST_NAMED = 4;

  private CurveChecks() {}

  /** Returns the curve of points that are read with no shape and no blocks, as strikes are. */
  public static Optional<Curve> check(
      List<CurvePointJson> points, ZoneId zone, String at, Faults faults) {
    Parts.each(
        points,
        at,
        (point, pointAt) -> {
          if (Quote.block(point) != LoadBlockJson.BASE) {
            faults.add(
                pointAt + (point.block() == null ? nameField(point) : "/block"),
                "Only a forward curve has peak and off-peak quotes. Give these prices by local time.");
          }
        });
    return check(points, Shaping.none(zone), at, faults);
  }

  /** Returns the curve of the points at a pointer, unless they have faults. */
  public static Optional<Curve> check(
      List<CurvePointJson> points, Shaping shaping, String at, Faults faults) {
    ZoneId zone = shaping.zone;
    if (!faults.sound(at)) {
      return Optional.empty();
    }
    Optional<Curve> known = CheckedCurves.find(points, shaping);
    if (known.isPresent()) {
      return known;
    }
    for (int i = 0; i < points.size(); i++) {
      point(points.get(i), zone, at + "/" + i, faults);
    }
    if (!faults.sound(at)) {
      return Optional.empty();
    }
    List<Quote> quotes = Quote.of(points, zone);
    if (Cuts.isByHour(quotes, shaping) && isTooLong(quotes, shaping, at, faults)) {
      return Optional.empty();
    }
    Cuts cuts = new Cuts(quotes, shaping);
    int wide = cuts.wide();
    if (wide > MOST_WIDE_PERIODS) {
      faults.add(
          at,
          "Has %s periods with other quotes inside them, where the limit is %s. Leave out those that finer quotes cover.",
          wide,
          MOST_WIDE_PERIODS);
      return Optional.empty();
    }
    for (Span span : cuts.spans()) {
      int point = span.quote().point();
      if (span.size() == 0) {
        faults.add(
            at + "/" + point + nameField(points.get(point)),
            "%s has no hours. Leave it out, or check peakHours.",
            span.quote().name());
      }
    }
    repeats(cuts, points, at, faults);
    if (!faults.sound(at)) {
      return Optional.empty();
    }
    Curve curve = new Curve(quotes, cuts);
    for (Span span : curve.implied()) {
      if (disagreement(curve, span) > AGREEMENT) {
        faults.add(
            at + "/" + span.quote().point() + "/price",
            "%s is quoted at %s, but an average of %s follows from %s. Correct one of them, or leave %s out.",
            span.quote().name(),
            span.quote().price(),
            curve.average(span),
            overlapping(curve, span.quote()),
            span.quote().name());
      }
    }
    return faults.sound(at) ? Optional.of(CheckedCurves.keep(points, curve)) : Optional.empty();
  }

  private static boolean isTooLong(List<Quote> quotes, Shaping shaping, String at, Faults faults) {
    LongSummaryStatistics ends = new LongSummaryStatistics();
    for (Quote quote : quotes) {
      ends.accept(quote.from().toEpochSecond());
      ends.accept(
          (quote.isEndless() ? shaping.slots.horizon(quote) : quote.until()).toEpochSecond());
    }
    long ticks = (ends.getMax() - ends.getMin()) / shaping.tick;
    int most = shaping.slots.dates() == null ? MOST_SHOWN_TICKS : MOST_TICKS;
    if (ticks > most) {
      faults.add(
          at,
          "Spans %s times %s minutes, where the limit with a shape or blocks is %s. Leave out the quotes that are not needed.",
          ticks,
          shaping.tick / 60,
          most);
    }
    return ticks > most;
  }

  private static String nameField(CurvePointJson point) {
    return point.date() == null ? "/period" : "/date";
  }

  private static void point(CurvePointJson point, ZoneId zone, String at, Faults faults) {
    String date = Quote.dayOrTime(point);
    if (point.date() == null && point.period() == null) {
      faults.add(at + "/date", "Is required, unless the point has a period.");
    } else if (point.date() != null && point.period() != null) {
      faults.add(at + "/period", "Give either date or period, not both.");
    } else if (date != null && Quote.block(point) != LoadBlockJson.BASE) {
      faults.add(
          at + "/block",
          "Needs a period, since a date's price is for all hours. For one day, write it as the period.");
    } else if (date != null) {
      LocalTimes.check(date, zone, at + "/date", faults);
    } else if (point.block() != null) {
      QuotedPeriod named = Quote.named(point);
      if (named.block() != LoadBlockJson.BASE && named.block() != point.block()) {
        faults.add(at + "/block", "Is not the block that %s names. Leave it out.", named);
      }
    }
  }

  private static void repeats(Cuts cuts, List<CurvePointJson> points, String at, Faults faults) {
    Map<List<Object>, Quote> latest = new HashMap<>();
    for (Span span : cuts.spans()) {
      Quote earlier =
          latest.put(List.of(span.first(), span.end(), span.quote().block()), span.quote());
      if (earlier != null && earlier.price() != span.quote().price()) {
        faults.add(
            at + "/" + earlier.point() + nameField(points.get(earlier.point())),
            "The curve has another price for %s: this is %s, and point %s is %s. Keep one.",
            earlier.name(),
            earlier.price(),
            span.quote().point(),
            span.quote().price());
      }
    }
  }

  /** Records a fault if keeping a period's average, or the shape, takes a price to 0 or below. */
  public static void requirePositive(Curve curve, String at, String shapeAt, Faults faults) {
    Curve.Segment step =
        curve.steps().stream().filter(each -> each.price() <= 0).findFirst().orElse(null);
    Shaping shaping = curve.cuts().shaping;
    if (step != null && shaping.hasShape() && !shaping.shape.multiplies) {
      faults.add(
          shapeAt,
          "With this shape, %s at %s needs a price of %s from %s, but prices on the log scale are positive. Use a multiplicative shape or the arithmetic scale, or correct the quotes.",
          step.quote().name(),
          step.quote().price(),
          step.price(),
          LocalTimes.writeBriefly(step.from()));
    } else if (step != null) {
      faults.add(
          at + "/" + step.quote().point() + "/price",
          "%s at %s contradicts %s: it needs a price of %s from %s, but prices on the log scale are positive. Correct one of them.",
          step.quote().name(),
          step.quote().price(),
          overlapping(curve, step.quote()),
          step.price(),
          LocalTimes.writeBriefly(step.from()));
    }
  }

  /** Returns the difference of a quote from the curve's average, as a share of the prices' size. */
  static double disagreement(Curve curve, Span span) {
    // Prices of both signs can average to almost 0, so their own size sets the scale.
    double size = Math.max(Math.abs(span.quote().price()), curve.averageSize(span));
    return size == 0 ? 0 : Math.abs(curve.average(span) - span.quote().price()) / size;
  }

  /** Names the coarsest quotes that overlap one without containing it, in order of time. */
  static String overlapping(Curve curve, Quote quote) {
    List<Quote> others = new ArrayList<>();
    curve.cuts().spans().stream()
        .map(Span::quote)
        .filter(other -> other.overlaps(quote) && !other.contains(quote))
        .sorted(
            Comparator.comparing(Quote::from, Quote.IN_TIME)
                .thenComparing(Quote::until, Quote.IN_TIME.reversed()))
        .forEachOrdered(
            other -> {
              if (others.isEmpty() || !others.get(others.size() - 1).contains(other)) {
                others.add(other);
              }
            });
    if (others.size() > MOST_NAMED) {
      return "the quotes from "
          + others.get(0).name()
          + " to "
          + others.get(others.size() - 1).name();
    }
    return others.isEmpty()
        ? "the other quotes"
        : others.stream().map(Quote::name).collect(joining(", "));
  }
}
