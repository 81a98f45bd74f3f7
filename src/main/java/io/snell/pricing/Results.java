package io.snell.pricing;

import io.snell.api.DeltaJson;
import io.snell.api.EstimateJson;
import io.snell.api.EstimatesJson;
import io.snell.api.IntervalJson;
import io.snell.api.ReferencePriceJson;
import io.snell.api.ResultJson;
import io.snell.api.RightsValueJson;
import io.snell.api.SensitivityJson;
import io.snell.engine.Bracket;
import io.snell.engine.Estimate;
import io.snell.engine.estimate.Sensitivities;
import io.snell.engine.market.Lognormal;
import io.snell.engine.policy.Intrinsic;
import io.snell.engine.problem.Hedge;
import io.snell.engine.problem.PreparedProblem;
import io.snell.pricing.backtest.Backtest;
import io.snell.request.Resolved;
import io.snell.request.curve.Curve;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the engine's outcome in the API's terms. */
final class Results {
  /** Keeps the relative width of a worthless contract finite. */
  private static final double SMALLEST_PRICE = 1e-6;

  private Results() {}

  static ResultJson.Builder of(
      Resolved resolved,
      Hedge hedge,
      Outcome outcome,
      RequestPricer.@Nullable Reference reference,
      @Nullable Backtest backtest) {
    Bracket bounds = outcome.bounds();
    double intrinsic = Intrinsic.of(PreparedProblem.of(resolved.problem())).value();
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
      boolean byAsset = resolved.problem().market() instanceof Lognormal;
      estimates
          .gammas(listed(sensitivities.gammas(), resolved.forwardCurve() == null, false))
          .vegas(listed(sensitivities.vegas(), byAsset, !byAsset));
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

  private static List<SensitivityJson> listed(
      List<Double> values, boolean byAsset, boolean byFactor) {
    return IntStream.range(0, values.size())
        .mapToObj(
            i ->
                SensitivityJson.builder()
                    .asset(byAsset ? i : null)
                    .factor(byFactor ? i : null)
                    .value(values.get(i))
                    .build())
        .toList();
  }

  /** Names derivatives by the engine's quotes as the request's. */
  static List<DeltaJson> deltas(List<Estimate> deltas, Resolved resolved) {
    Curve curve = resolved.forwardCurve();
    if (curve == null) {
      return IntStream.range(0, deltas.size())
          .mapToObj(asset -> delta(deltas.get(asset)).asset(asset).build())
          .toList();
    }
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
                            : null)
                    .build())
        .toList();
  }

  private static DeltaJson.Builder delta(Estimate estimate) {
    return DeltaJson.builder().value(estimate.value()).standardError(estimate.standardError());
  }
}
