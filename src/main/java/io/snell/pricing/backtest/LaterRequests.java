package io.snell.pricing.backtest;

import static java.util.Objects.requireNonNull;

import io.snell.api.AssetJson;
import io.snell.api.ContractJson;
import io.snell.api.CurvePointJson;
import io.snell.api.DividendJson;
import io.snell.api.IndexJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.MeanRevertingModelJson;
import io.snell.api.ModelJson;
import io.snell.api.NamedPriceJson;
import io.snell.api.PayoffJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.ZeroRateJson;
import io.snell.engine.market.Market;
import io.snell.engine.market.RateCurve;
import io.snell.engine.problem.Hedge;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Forwards;
import io.snell.request.Resolved;
import io.snell.request.fields.Parts;
import io.snell.request.fields.StrikeFields;
import io.snell.request.market.Models;
import io.snell.request.schedule.Schedule;
import io.snell.request.time.DayCount;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the request that a desk would send at the end of a later day, from what it then knows. */
final class LaterRequests {
  /** A commodity is paid for at most this long after its date. */
  private static final int DAYS_TO_PAY = 62;

  private LaterRequests() {}

  /**
   * Resolves a request in a later day's market, for the dates from one on. Its forwards are what
   * the first request lists for those dates.
   */
  static Resolved on(LocalDate day, int first, PricingRequestJson request, BacktestInput input) {
    Resolved job = input.job;
    Resolved later =
        Resolved.of(
            inMarket(day, first, request, input).hedge(null).backtest(null).build(),
            job.schedule().from(first, day));
    Problem problem = later.problem();
    Hedge stated = job.problem().hedge();
    Optional<Forwards> forwards =
        stated
            .forwards()
            .map(
                all ->
                    Forwards.of(
                        Arrays.copyOfRange(all.sold(), first, all.sold().length),
                        problem.market(),
                        problem.product()));
    return new Resolved(
        later.request().toBuilder().hedge(request.hedge()).build(),
        later.schedule(),
        later.curves(),
        problem.with(new Hedge(forwards, stated.factors())));
  }

  /** Returns a later day's forwards by date, for the dates from one on. */
  static IntFunction<double[]> forwards(LocalDate day, int first, BacktestInput input) {
    PricingRequestJson request = inMarket(day, first, input.job.request(), input).build();
    Schedule schedule = input.job.schedule().from(first, day);
    Market market = Models.model(request, schedule, Models.curves(request, schedule));
    return date -> market.forwards(schedule.times()[date - first]);
  }

  /** The index of a month that has begun is no secret, so it is read from any of its dates. */
  private static PricingRequestJson.Builder inMarket(
      LocalDate day, int first, PricingRequestJson request, BacktestInput input) {
    PricingRequestJson.Builder later =
        request.toBuilder().valuationDate(day).model(model(day, first, input));
    if (input.job.problem().market().index().isPresent()) {
      double[] seen = input.prices.on(Math.min(first, input.prices.dates() - 1));
      IndexJson index = Parts.index(request).orElseThrow();
      ContractJson contract = requireNonNull(request.contract());
      PayoffJson payoff =
          StrikeFields.withIndex(
              contract.payoff(), index.toBuilder().value(seen[seen.length - 1]).build());
      later.contract(contract.toBuilder().payoff(payoff).build());
    }
    return later;
  }

  private static ModelJson model(LocalDate day, int first, BacktestInput input) {
    ModelJson stated = input.job.request().model();
    List<ZeroRateJson> rates = forwardRates(day, input);
    if (stated instanceof MeanRevertingModelJson model) {
      // The later curves have the shapes in their prices already.
      IntFunction<List<CurvePointJson>> curve =
          price -> input.curves.get(price).on(day, first, input.job);
      List<NamedPriceJson> prices = model.prices();
      MeanRevertingModelJson.Builder later = model.toBuilder().zeroRates(rates);
      return prices == null
          ? later.spot(null).shape(null).forwardCurve(curve.apply(0)).build()
          : later
              .prices(
                  IntStream.range(0, prices.size())
                      .mapToObj(
                          i ->
                              prices.get(i).toBuilder()
                                  .spot(null)
                                  .shape(null)
                                  .forwardCurve(curve.apply(i))
                                  .build())
                      .toList())
              .build();
    }
    LognormalModelJson model = (LognormalModelJson) stated;
    Map.Entry<LocalDate, double[]> close =
        input.prices.closes().subMap(input.today(), true, day, true).lastEntry();
    double[] spots = close == null ? input.job.problem().market().forwards(0) : close.getValue();
    LocalDate priced = close == null ? input.today().minusDays(1) : close.getKey();
    return model.toBuilder()
        .assets(
            IntStream.range(0, spots.length)
                .mapToObj(i -> asset(model.assets().get(i), spots[i], priced, day))
                .toList())
        .zeroRates(rates)
        .build();
  }

  /** A dividend that went ex after the spot was seen is still to come off it. */
  private static AssetJson asset(AssetJson asset, double spot, LocalDate priced, LocalDate day) {
    List<DividendJson> dividends =
        Parts.orNone(asset.dividends()).stream()
            .filter(dividend -> dividend.date().isAfter(priced))
            .map(
                dividend ->
                    dividend.date().isBefore(day)
                        ? dividend.toBuilder().date(day).build()
                        : dividend)
            .toList();
    return asset.toBuilder().spot(spot).dividends(dividends).build();
  }

  /**
   * Returns the rates that the first day's imply, so that money keeps its value between pricings.
   */
  private static @Nullable List<ZeroRateJson> forwardRates(LocalDate day, BacktestInput input) {
    if (Parts.zeroRates(input.job.request()).isEmpty()) {
      return null;
    }
    Schedule schedule = input.job.schedule();
    DayCount count = schedule.requireDayCount();
    RateCurve rates = input.job.problem().market().rates();
    double now = count.years(day);
    return day.plusDays(1)
        .datesUntil(schedule.day(schedule.size() - 1).plusDays(DAYS_TO_PAY + 1))
        .map(
            date -> {
              double time = count.years(date);
              double rate =
                  (rates.zeroRate(time) * time - rates.zeroRate(now) * now) / (time - now);
              return ZeroRateJson.builder().date(date).rate(rate).build();
            })
        .toList();
  }
}
