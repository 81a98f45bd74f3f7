package io.snell.request.curve;

import io.snell.api.CurvePointJson;
import io.snell.engine.Estimate;
import io.snell.engine.market.Anchor;
import io.snell.request.time.DayCount;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Quotes resolved to steps of one price each. A stretch that no quote covers has no step. */
public final class Curve {
  /**
   * A stretch of time with one price.
   *
   * @param until when it has ended, or null if it holds for ever
   * @param quote the finest quote over it
   */
  public record Segment(
      ZonedDateTime from, @Nullable ZonedDateTime until, double price, Quote quote) {}

  /** The derivative of a price by one quote, with the other quotes held. */
  public record Delta(Quote quote, Estimate estimate) {}

  private final List<Quote> quotes;
  private final Cuts cuts;
  private final Averages averages;
  private final double[] prices;
  private final List<Segment> steps = new ArrayList<>();
  private final int[] pieceOfStep;

  Curve(List<Quote> quotes, Cuts cuts) {
    this.quotes = quotes;
    this.cuts = cuts;
    averages = new Averages(cuts);
    prices = averages.prices();
    for (int piece = 0; piece < prices.length; piece++) {
      Quote quote = averages.finest(piece);
      if (quote != null) {
        ZonedDateTime until = cuts.at(piece + 1);
        steps.add(
            new Segment(
                cuts.at(piece), until.isEqual(Quote.NEVER) ? null : until, prices[piece], quote));
      }
    }
    pieceOfStep =
        IntStream.range(0, prices.length).filter(piece -> averages.finest(piece) != null).toArray();
  }

  /** Resolves points that {@link CurveChecks} has accepted. */
  public static Curve of(List<CurvePointJson> points, ZoneId zone) {
    List<Quote> quotes = Quote.of(points, zone);
    return new Curve(quotes, new Cuts(quotes));
  }

  /** Returns the steps in order of time. */
  public List<Segment> steps() {
    return steps;
  }

  /** Returns the engine's form of the curve, which has one price for each step. */
  public Anchor.ForwardCurve inYears(DayCount dayCount) {
    return new Anchor.ForwardCurve(
        steps.stream().mapToDouble(step -> dayCount.years(step.from)).toArray(),
        steps.stream().mapToDouble(Segment::price).toArray());
  }

  /** Returns the first of some rising times that no quote covers. */
  public Optional<ZonedDateTime> firstGap(List<ZonedDateTime> times) {
    int step = 0;
    for (ZonedDateTime time : times) {
      while (step < steps.size() && !cuts.at(pieceOfStep[step] + 1).isAfter(time)) {
        step++;
      }
      if (step == steps.size() || steps.get(step).from.isAfter(time)) {
        return Optional.of(time);
      }
    }
    return Optional.empty();
  }

  /**
   * Turns the derivatives by each step's price into derivatives by the quotes. A curve with periods
   * gets them in the order given, and one of dates alone gets one for each date in order.
   *
   * <p>The steps' errors come from the same paths, with correlations that are not known here. So
   * they are added as if none could offset another, which gives a quote the most that it can have.
   */
  public List<Delta> deltas(List<Estimate> bySteps) {
    if (bySteps.isEmpty()) {
      return List.of();
    }
    double[] values = new double[prices.length];
    double[] errors = new double[prices.length];
    for (int step = 0; step < steps.size(); step++) {
      values[pieceOfStep[step]] = bySteps.get(step).value();
      errors[pieceOfStep[step]] = bySteps.get(step).standardError();
    }
    double[] value = averages.byQuote(values, quotes.size());
    double[] error = averages.errorsByQuote(errors, quotes.size());
    return listed().stream()
        .map(quote -> new Delta(quote, new Estimate(value[quote.point()], error[quote.point()])))
        .toList();
  }

  private List<Quote> listed() {
    boolean periods = quotes.stream().anyMatch(quote -> quote.kind() == Quote.Kind.PERIOD);
    return periods ? quotes : steps.stream().map(Segment::quote).toList();
  }

  Cuts cuts() {
    return cuts;
  }

  /** Returns the curve's average over a quote's days. */
  double average(Cuts.Span span) {
    return average(span, price -> price);
  }

  private double average(Cuts.Span span, DoubleUnaryOperator of) {
    double total = 0;
    for (int piece = span.first(); piece < span.end(); piece++) {
      total += cuts.days(piece) * of.applyAsDouble(prices[piece]);
    }
    return total / cuts.days(span);
  }

  /** Returns the average of the prices' absolute values over a quote's days. */
  double averageSize(Cuts.Span span) {
    return average(span, Math::abs);
  }
}
