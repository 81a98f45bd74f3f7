package io.snell.request.curve;

import static java.util.Objects.requireNonNullElse;

import io.snell.api.CurvePointJson;
import io.snell.api.LoadBlockJson;
import io.snell.engine.Estimate;
import io.snell.engine.market.Anchor;
import io.snell.request.time.DayCount;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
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

  /**
   * The derivative of a price by one quote, with the other quotes held.
   *
   * @param hours the real hours that the quote is for, or null if it holds for ever
   */
  public record Delta(Quote quote, Estimate estimate, @Nullable Double hours) {}

  private final List<Quote> quotes;
  private final Cuts cuts;
  private final Averages averages;
  private final double[] levels;
  private final Steps steps;

  Curve(List<Quote> quotes, Cuts cuts) {
    this.quotes = quotes;
    this.cuts = cuts;
    averages = new Averages(cuts);
    levels = averages.levels();
    steps = new Steps(cuts, averages, levels, cuts.byHour);
  }

  /** Resolves points without blocks that {@link CurveChecks} has accepted. */
  public static Curve of(List<CurvePointJson> points, ZoneId zone) {
    return of(points, Shaping.none(zone));
  }

  /** Resolves points that {@link CurveChecks} has accepted. */
  public static Curve of(List<CurvePointJson> points, Shaping shaping) {
    return CheckedCurves.find(points, shaping)
        .orElseGet(
            () -> {
              List<Quote> quotes = Quote.of(points, shaping.zone);
              return new Curve(quotes, new Cuts(quotes, shaping));
            });
  }

  /**
   * Returns the test of whether a time lies between the first start and the last end of some
   * points. It is far quicker than resolving them with a shape.
   */
  public static Predicate<ZonedDateTime> extent(List<CurvePointJson> points, ZoneId zone) {
    List<Quote> quotes = Quote.of(points, zone);
    ZonedDateTime from = quotes.stream().map(Quote::from).min(Quote.IN_TIME).orElseThrow();
    ZonedDateTime until = quotes.stream().map(Quote::until).max(Quote.IN_TIME).orElseThrow();
    return time -> !time.isBefore(from) && time.isBefore(until);
  }

  /** Returns the steps in order of time. */
  public List<Segment> steps() {
    return steps.segments;
  }

  /** Returns the steps as they would be with no changes but at the ends of quotes. */
  List<Segment> coarseSteps() {
    return cuts.byHour ? new Steps(cuts, averages, levels, false).segments : steps();
  }

  /** Returns when the first quote starts. */
  public ZonedDateTime start() {
    return cuts.at(0);
  }

  /** Returns whether any quote is for peak or off-peak hours alone. */
  public boolean hasBlocks() {
    return quotes.stream().anyMatch(quote -> quote.block() != LoadBlockJson.BASE);
  }

  /** Returns the first quote whose period has a time in it, whatever its block. */
  public Optional<Quote> around(ZonedDateTime time) {
    return quotes.stream()
        .filter(quote -> !quote.from().isAfter(time) && quote.until().isAfter(time))
        .findFirst();
  }

  /** Returns the engine's form of the curve, which has one price for each step. */
  public Anchor.ForwardCurve inYears(DayCount dayCount) {
    return new Anchor.ForwardCurve(
        steps().stream().mapToDouble(step -> dayCount.years(step.from)).toArray(),
        steps().stream().mapToDouble(Segment::price).toArray());
  }

  /** Returns the first of some rising times that no quote covers. */
  public Optional<ZonedDateTime> firstGap(List<ZonedDateTime> times) {
    List<Segment> all = steps();
    int step = 0;
    for (ZonedDateTime time : times) {
      while (step < all.size()
          && !requireNonNullElse(all.get(step).until, Quote.NEVER).isAfter(time)) {
        step++;
      }
      if (step == all.size() || all.get(step).from.isAfter(time)) {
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
    double[] values = steps.byCell(bySteps.stream().mapToDouble(Estimate::value).toArray());
    double[] errors = steps.byCell(bySteps.stream().mapToDouble(Estimate::standardError).toArray());
    double[] value = averages.byQuote(values, quotes.size());
    double[] error = averages.errorsByQuote(errors, quotes.size());
    Delta[] deltas = new Delta[quotes.size()];
    for (Cuts.Span span : cuts.spans()) {
      int point = span.quote().point();
      deltas[point] =
          new Delta(span.quote(), new Estimate(value[point], error[point]), hours(span));
    }
    return listed().stream().map(quote -> deltas[quote.point()]).toList();
  }

  private @Nullable Double hours(Cuts.Span span) {
    Quote quote = span.quote();
    if (quote.isEndless()) {
      return null;
    }
    return cuts.byHour
        ? span.amount().length()
        : (double) Duration.between(quote.from(), quote.until()).toSeconds() / Slots.HOUR;
  }

  private List<Quote> listed() {
    boolean periods = quotes.stream().anyMatch(quote -> quote.kind() == Quote.Kind.PERIOD);
    return periods ? quotes : steps().stream().map(Segment::quote).distinct().toList();
  }

  Cuts cuts() {
    return cuts;
  }

  /** Returns the quotes whose averages follow from finer ones, so that they have no effect. */
  List<Cuts.Span> implied() {
    return averages.implied();
  }

  /** Returns the curve's average over a quote's hours. */
  double average(Cuts.Span span) {
    return average(span, price -> price);
  }

  private double average(Cuts.Span span, DoubleUnaryOperator of) {
    double total = 0;
    for (int cell : cuts.cells(span).toArray()) {
      Amount amount = cuts.amount(cell);
      total += amount.length() * of.applyAsDouble(amount.price(levels[cell]));
    }
    return total / span.amount().length();
  }

  /** Returns the average of the prices' absolute values over a quote's days. */
  double averageSize(Cuts.Span span) {
    return average(span, Math::abs);
  }
}
