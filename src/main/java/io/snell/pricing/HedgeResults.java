package io.snell.pricing;

import static java.util.Objects.requireNonNull;

import io.snell.api.DeltaJson;
import io.snell.api.HedgeResultJson;
import io.snell.api.HedgedQuoteJson;
import io.snell.engine.Bracket;
import io.snell.engine.Estimate;
import io.snell.engine.ambiguity.Side;
import io.snell.engine.market.Market;
import io.snell.engine.market.Price;
import io.snell.engine.market.Scale;
import io.snell.engine.policy.PolicyForecast;
import io.snell.engine.problem.Hedge;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Forwards;
import io.snell.pricing.exercise.Outlooks;
import io.snell.request.Resolved;
import io.snell.request.fields.Numbers;
import io.snell.request.hedge.Hedges;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes what a hedge is and does, and warns where one is missing. */
final class HedgeResults {
  /** Volumes and values that differ by less than this share differ by rounding. */
  private static final double ROUNDING = 1e-9;

  private HedgeResults() {}

  static HedgeResultJson of(Resolved resolved, Hedge hedge, Outcome outcome) {
    PolicyForecast forecast = requireNonNull(outcome.forecast());
    return HedgeResultJson.builder()
        .forwards(hedge.forwards().map(sold -> byQuote(sold, resolved)).orElse(List.of()))
        .factors(hedge.factors())
        .cash(Outlooks.cash(forecast.cash(), resolved))
        .cashWithoutHedge(Outlooks.cash(forecast.cashWithoutHedge(), resolved))
        .build();
  }

  /** Volumes add up by quote as deltas do, also where one quoted period lies within another. */
  private static List<HedgedQuoteJson> byQuote(Forwards forwards, Resolved resolved) {
    Market market = resolved.problem().market();
    double[] times = resolved.schedule().times();
    double[] sold = new double[market.quotes()];
    double[] slopes = new double[market.quotes()];
    for (int date = 0; date < times.length; date++) {
      for (int asset = 0; asset < market.prices().size(); asset++) {
        Price price = market.price(asset);
        int quote = price.quoteAt(times[date]);
        double byQuote =
            price.levelByQuote(times[date])
                * (price.scale() == Scale.LOG ? price.forward(times[date]) : 1);
        double volume = forwards.sold()[date][asset];
        sold[quote] += volume;
        slopes[quote] -= volume * forwards.discounts()[date] * byQuote;
      }
    }
    double negligible = ROUNDING * Arrays.stream(sold).map(Math::abs).max().orElse(0);
    List<DeltaJson> volumes = named(sold, resolved);
    List<DeltaJson> deltas = named(slopes, resolved);
    return IntStream.range(0, volumes.size())
        .filter(i -> Math.abs(volumes.get(i).value()) > negligible)
        .mapToObj(i -> hedged(volumes.get(i), deltas.get(i).value()))
        .toList();
  }

  private static List<DeltaJson> named(double[] byQuote, Resolved resolved) {
    return Results.deltas(
        Arrays.stream(byQuote).mapToObj(each -> new Estimate(each, 0)).toList(), resolved);
  }

  private static HedgedQuoteJson hedged(DeltaJson quote, double delta) {
    return HedgedQuoteJson.builder()
        .asset(quote.asset())
        .of(quote.of())
        .date(quote.date())
        .dateTime(quote.dateTime())
        .period(quote.period())
        .block(quote.block())
        .power(quote.power() == null ? null : Numbers.tidy(quote.power()))
        .sold(Numbers.tidy(quote.value()))
        .delta(Numbers.tidy(delta))
        .build();
  }

  /** The middle of wide bounds may be low for a poor fit alone, so those must lie below whole. */
  static Optional<String> belowIntrinsic(Resolved resolved, Outcome outcome, double intrinsic) {
    Problem problem = resolved.problem();
    Bracket bounds = outcome.bounds();
    double price =
        outcome.toleranceMet() && outcome.published() == null ? bounds.estimate() : bounds.high();
    boolean below =
        problem.side() == Side.BUYER
            && problem.statedSet().divergenceRate() > 0
            && !Hedges.isIntrinsic(resolved.request())
            && price < intrinsic - ROUNDING * Math.abs(intrinsic);
    return below
        ? Optional.of(
            "The buyer's price is below the intrinsic value, because the worst case assumes that the holder does not sell the intrinsic volumes forward, and so lets prices drift against them. To price for a holder who does, add \"hedge\": {\"intrinsic\": true}.")
        : Optional.empty();
  }
}
