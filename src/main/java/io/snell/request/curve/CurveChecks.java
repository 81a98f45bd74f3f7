package io.snell.request.curve;

import static java.util.stream.Collectors.joining;

import io.snell.api.CurvePointJson;
import io.snell.request.curve.Cuts.Span;
import io.snell.request.input.Faults;
import io.snell.request.time.LocalTimes;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Checks that quotes make one curve. */
public final class CurveChecks {
  /** Resolving them takes time that grows with the cube of their number. */
  private static final int MOST_WIDE_PERIODS = 500;

  /**
   * The share by which a quote may differ from the average that others imply. A screen's months and
   * their quarter are rounded, and traded at different moments, so they seldom agree exactly.
   */
  private static final double AGREEMENT = 0.005;

  private static final int MOST_NAMED = 4;

  private CurveChecks() {}

  /** Returns the curve of the points at a pointer, unless they have faults. */
  public static Optional<Curve> check(
      List<CurvePointJson> points, ZoneId zone, String at, Faults faults) {
    if (!faults.sound(at)) {
      return Optional.empty();
    }
    for (int i = 0; i < points.size(); i++) {
      point(points.get(i), zone, at + "/" + i, faults);
    }
    if (!faults.sound(at)) {
      return Optional.empty();
    }
    List<Quote> quotes = Quote.of(points, zone);
    Cuts cuts = new Cuts(quotes);
    repeats(cuts, points, at, faults);
    long wide = cuts.spans().stream().filter(Averages::isWide).count();
    if (wide > MOST_WIDE_PERIODS) {
      faults.add(
          at,
          "Has %s periods with other quotes inside them, where the limit is %s. Leave out those that finer quotes cover.",
          wide,
          MOST_WIDE_PERIODS);
    }
    if (!faults.sound(at)) {
      return Optional.empty();
    }
    Curve curve = new Curve(quotes, cuts);
    for (Span span : implied(curve)) {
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
    return faults.sound(at) ? Optional.of(curve) : Optional.empty();
  }

  private static void point(CurvePointJson point, ZoneId zone, String at, Faults faults) {
    String date = Quote.dayOrTime(point);
    if (point.date() == null && point.period() == null) {
      faults.add(at + "/date", "Is required, unless the point has a period.");
    } else if (point.date() != null && point.period() != null) {
      faults.add(at + "/period", "Give either date or period, not both.");
    } else if (date != null) {
      LocalTimes.check(date, zone, at + "/date", faults);
    }
  }

  private static void repeats(Cuts cuts, List<CurvePointJson> points, String at, Faults faults) {
    Map<List<Integer>, Quote> latest = new HashMap<>();
    for (Span span : cuts.spans()) {
      Quote earlier = latest.put(List.of(span.first(), span.end()), span.quote());
      if (earlier != null && earlier.price() != span.quote().price()) {
        faults.add(
            at
                + "/"
                + earlier.point()
                + (points.get(earlier.point()).date() == null ? "/period" : "/date"),
            "The curve has another price for %s: this is %s, and point %s is %s. Keep one.",
            earlier.name(),
            earlier.price(),
            span.quote().point(),
            span.quote().price());
      }
    }
  }

  /** Records a fault if keeping a period's average takes a price to 0 or below. */
  public static void requirePositive(Curve curve, String at, Faults faults) {
    curve.steps().stream()
        .filter(step -> step.price() <= 0)
        .findFirst()
        .ifPresent(
            step ->
                faults.add(
                    at + "/" + step.quote().point() + "/price",
                    "%s at %s contradicts %s: it needs a price of %s from %s, but prices on the log scale are positive. Correct one of them.",
                    step.quote().name(),
                    step.quote().price(),
                    overlapping(curve, step.quote()),
                    step.price(),
                    LocalTimes.writeBriefly(step.from())));
  }

  /** Returns the periods whose averages follow from other quotes, so that they have no effect. */
  static List<Span> implied(Curve curve) {
    Set<Span> independent = new HashSet<>(curve.cuts().independent());
    return curve.cuts().spans().stream()
        .filter(span -> Averages.isWide(span) && !independent.contains(span))
        .toList();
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
