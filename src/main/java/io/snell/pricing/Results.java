package io.snell.pricing;

import static java.util.Objects.requireNonNull;

import io.snell.api.DeltaJson;
import io.snell.api.EstimateJson;
import io.snell.api.EstimatesJson;
import io.snell.api.IntervalJson;
import io.snell.api.PlantOutlookJson;
import io.snell.api.ReferencePriceJson;
import io.snell.api.ResultJson;
import io.snell.api.RightsValueJson;
import io.snell.api.SensitivityJson;
import io.snell.engine.Bracket;
import io.snell.engine.Estimate;
import io.snell.engine.estimate.Sensitivities;
import io.snell.engine.market.Lognormal;
import io.snell.engine.market.Market;
import io.snell.engine.market.MonthAheadIndex;
import io.snell.engine.problem.Hedge;
import io.snell.engine.product.plant.Plant;
import io.snell.pricing.backtest.Backtest;
import io.snell.pricing.exercise.Outlooks;
import io.snell.request.Resolved;
import io.snell.request.curve.Curve;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the engine's outcome in the API's terms. */
final class Results {
  /** Keeps the relative width of a worthless contract finite. */
  private static final double SMALLEST_PRICE = 1e-6;

  private Results() {}

  static ResultJson.Builder of(
      Resolved resolved,
      Hedge hedge,
      double intrinsic,
      Outcome outcome,
      RequestPricer.@Nullable Reference reference,
      @Nullable Backtest backtest) {
    Bracket bounds = outcome.bounds();
    List<String> warnings = resolved.warnings();
    warnings.addAll(outcome.warnings());
    HedgeResults.belowIntrinsic(resolved, outcome, intrinsic).ifPresent(warnings::add);
    warnings.addAll(backtest == null ? List.of() : backtest.warnings());
    return ResultJson.builder()
        .lowerBound(estimate(bounds.lower()))
        .upperBound(estimate(bounds.upper()))
        .interval(interval(bounds))
        .estimate(bounds.estimate())
        .relativeWidth(bounds.width() / Math.max(Math.abs(bounds.estimate()), SMALLEST_PRICE))
        .toleranceMet(outcome.toleranceMet())
        .warnings(warnings)
        .estimates(estimates(resolved, outcome, intrinsic))
        .hedge(hedge.isNone() ? null : HedgeResults.of(resolved, hedge, outcome))
        .reference(reference == null ? null : reference(reference, bounds, intrinsic))
        .backtest(backtest == null ? null : backtest.report().totals())
        .cycles(CycleResults.of(resolved, outcome).orElse(null))
        .plant(plant(resolved, outcome))
        .published(outcome.published())
        .sizes(outcome.sizes())
        .currency(resolved.request().currency())
        .unit(resolved.request().unit())
        .seed(resolved.request().seed())
        .engineVersion(Version.CURRENT);
  }

  static EstimateJson estimate(Estimate estimate) {
    return new EstimateJson(estimate.value(), estimate.standardError());
  }

  private static IntervalJson interval(Bracket bounds) {
    return new IntervalJson(bounds.low(), bounds.high(), Bracket.CONFIDENCE);
  }

  private static ReferencePriceJson reference(
      RequestPricer.Reference reference, Bracket worst, double intrinsic) {
    Bracket bounds = reference.bounds();
    return ReferencePriceJson.builder()
        .lowerBound(estimate(bounds.lower()))
        .upperBound(estimate(bounds.upper()))
        .interval(interval(bounds))
        .estimate(bounds.estimate())
        .toleranceMet(reference.toleranceMet())
        .ambiguityPremium(worst.estimate() - bounds.estimate())
        .flexibilityValue(bounds.estimate() - intrinsic)
        .build();
  }

  private static EstimatesJson estimates(Resolved resolved, Outcome outcome, double intrinsic) {
    EstimatesJson.Builder estimates = EstimatesJson.builder();
    Sensitivities sensitivities = outcome.sensitivities();
    if (sensitivities != null) {
      estimates
          .gammas(listed(sensitivities.gammas(), price -> ofPrice(price, resolved)))
          .vegas(listed(sensitivities.vegas(), factor -> ofFactor(factor, resolved)));
    }
    return estimates
        .intrinsicValue(intrinsic)
        .extrinsicValue(outcome.bounds().estimate() - intrinsic)
        .valueByRights(
            new TreeMap<>(outcome.valueByRights())
                .entrySet().stream()
                    .map(entry -> new RightsValueJson(entry.getKey(), entry.getValue()))
                    .toList())
        .deltas(deltas(outcome.deltas(), resolved))
        .build();
  }

  private static @Nullable PlantOutlookJson plant(Resolved resolved, Outcome outcome) {
    if (!(resolved.problem().product() instanceof Plant plant)) {
      return null;
    }
    return Outlooks.plant(plant.terms(), requireNonNull(outcome.forecast()).legUses())
        .startFee(outcome.rationing().isNone() ? null : outcome.rationing().fee(0))
        .build();
  }

  private static List<SensitivityJson> listed(
      List<Double> values, IntFunction<SensitivityJson.Builder> named) {
    return IntStream.range(0, values.size())
        .mapToObj(i -> named.apply(i).value(values.get(i)).build())
        .toList();
  }

  private static SensitivityJson.Builder ofPrice(int price, Resolved resolved) {
    return SensitivityJson.builder()
        .asset(resolved.curves().get(price) == null ? price : null)
        .of(resolved.nameOf(price));
  }

  private static SensitivityJson.Builder ofFactor(int factor, Resolved resolved) {
    Market market = resolved.problem().market();
    return market instanceof Lognormal
        ? ofPrice(factor, resolved)
        : SensitivityJson.builder().factor(factor).of(resolved.nameOf(market.priceOf(factor)));
  }

  /** Names derivatives by the engine's quotes as the request's, price after price. */
  static List<DeltaJson> deltas(List<Estimate> byQuote, Resolved resolved) {
    List<DeltaJson> named = new ArrayList<>();
    List<Estimate> all = byQuote.isEmpty() ? byQuote : withoutIndex(byQuote, resolved);
    for (int price = 0, first = 0; first < all.size(); price++) {
      Curve curve = resolved.curves().get(price);
      int end = first + (curve == null ? 1 : curve.steps().size());
      String name = resolved.nameOf(price);
      (curve == null
              ? Stream.of(delta(all.get(first)).asset(price))
              : deltas(all.subList(first, end), curve, resolved))
          .forEach(delta -> named.add(delta.of(name).build()));
      first = end;
    }
    return named;
  }

  /** An index is the mean of some quotes, so its derivatives go to those. */
  private static List<Estimate> withoutIndex(List<Estimate> byQuote, Resolved resolved) {
    MonthAheadIndex index = resolved.problem().market().index().orElse(null);
    if (index == null) {
      return byQuote;
    }
    double[] values = index.folded(byQuote.stream().mapToDouble(Estimate::value).toArray());
    double[] errors = index.folded(byQuote.stream().mapToDouble(Estimate::standardError).toArray());
    return IntStream.range(0, values.length)
        .mapToObj(i -> new Estimate(values[i], errors[i]))
        .toList();
  }

  private static Stream<DeltaJson.Builder> deltas(
      List<Estimate> deltas, Curve curve, Resolved resolved) {
    boolean byHour = resolved.schedule().timed() || curve.hasBlocks();
    return curve.deltas(deltas).stream()
        .map(
            delta ->
                delta(delta.estimate())
                    .date(delta.quote().from().toLocalDate())
                    .dateTime(delta.quote().localTime())
                    .period(delta.quote().period())
                    .block(byHour && delta.quote().period() != null ? delta.quote().block() : null)
                    .power(
                        byHour && delta.hours() != null
                            ? delta.estimate().value() / delta.hours()
                            : null));
  }

  private static DeltaJson.Builder delta(Estimate estimate) {
    return DeltaJson.builder().value(estimate.value()).standardError(estimate.standardError());
  }
}
