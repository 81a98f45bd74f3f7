package io.snell.pricing;

import static java.util.Objects.requireNonNull;

import io.snell.api.HedgeResultJson;
import io.snell.api.HedgedQuoteJson;
import io.snell.engine.Bracket;
import io.snell.engine.Estimate;
import io.snell.engine.ambiguity.Side;
import io.snell.engine.market.Market;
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
    for (int date = 0; date < times.length; date++) {
      for (int asset = 0; asset < market.prices().size(); asset++) {
        sold[market.price(asset).quoteAt(times[date])] += forwards.sold()[date][asset];
      }
    }
    double negligible = ROUNDING * Arrays.stream(sold).map(Math::abs).max().orElse(0);
    List<Estimate> volumes =
        Arrays.stream(sold).mapToObj(volume -> new Estimate(volume, 0)).toList();
    return Results.deltas(volumes, resolved).stream()
        .filter(quote -> Math.abs(quote.value()) > negligible)
        .map(
            quote ->
                HedgedQuoteJson.builder()
                    .asset(quote.asset())
                    .of(quote.of())
                    .date(quote.date())
                    .dateTime(quote.dateTime())
                    .period(quote.period())
                    .block(quote.block())
                    .power(quote.power() == null ? null : Numbers.tidy(quote.power()))
                    .sold(Numbers.tidy(quote.value()))
                    .build())
        .toList();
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
