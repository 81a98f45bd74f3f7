package io.snell.pricing.exercise;

import io.snell.api.CashDistributionsJson;
import io.snell.api.DistributionJson;
import io.snell.api.PlantOutlookJson;
import io.snell.api.PolicyDateJson;
import io.snell.api.QuantileJson;
import io.snell.engine.policy.Distribution;
import io.snell.engine.policy.PolicyForecast;
import io.snell.engine.product.plant.Plant;
import io.snell.engine.product.plant.PlantTerms;
import io.snell.request.Resolved;
import io.snell.request.fields.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Writes what to expect of a policy: its stored profile, beside the intrinsic schedule. */
public final class Outlooks {
  private final StoredPolicy job;
  private final StoredProfile profile;

  public Outlooks(StoredPolicy job, StoredProfile profile) {
    this.job = job;
    this.profile = profile;
  }

  /** Returns the distributions of cash, if the job's method and release worked them out. */
  public Optional<CashDistributionsJson> cash() {
    return Optional.ofNullable(profile.forecast())
        .map(
            forecast ->
                CashDistributionsJson.builder()
                    .reference(distribution(forecast, forecast.referenceCash()))
                    .worstCase(distribution(forecast, forecast.worstCaseCash()))
                    .currency(job.resolved().request().currency())
                    .build());
  }

  /** Returns what to expect of a plant. */
  Optional<PlantOutlookJson> plant() {
    return job.product() instanceof Plant plant
        ? Optional.ofNullable(profile.forecast())
            .map(StoredProfile.Forecast::legUses)
            .map(uses -> plant(plant.terms(), uses).build())
        : Optional.empty();
  }

  /** Adds up what the mean number of dates on each of a plant's legs amounts to. */
  public static PlantOutlookJson.Builder plant(PlantTerms terms, double[] legUses) {
    ToDoubleFunction<IntToDoubleFunction> total =
        byLeg ->
            Digits.ofEstimate(
                IntStream.range(0, terms.legs())
                    .mapToDouble(leg -> legUses[leg] * byLeg.applyAsDouble(leg))
                    .sum());
    return PlantOutlookJson.builder()
        .hours(total.applyAsDouble(leg -> terms.hoursPerDate()))
        .starts(total.applyAsDouble(leg -> terms.isStart(leg) ? 1 : 0))
        .energy(total.applyAsDouble(terms::energy))
        .fuel(total.applyAsDouble(terms::fuel))
        .carbon(total.applyAsDouble(leg -> terms.emissions() * terms.fuel(leg)));
  }

  /** Starts a date's entry with what is expected on it. */
  PolicyDateJson.Builder on(int date) {

    PolicyDateJson.Builder entry =
        PolicyDateJson.builder()
            .probability(profile.probability()[date])
            .expectedRights(profile.expectedRights()[date])
            .intrinsicVolume(job.holding().volume(job.intrinsic().on(date).amount()));
    StoredProfile.Forecast forecast = profile.forecast();
    if (forecast != null) {
      entry.worstCasePrice(forecast.worstCasePrices()[date]);
    }
    job.holding().write(entry, date, profile, job.intrinsic());
    return entry;
  }

  /** Writes distributions of cash that have just been found. */
  public static CashDistributionsJson cash(PolicyForecast.Cash cash, Resolved resolved) {
    return CashDistributionsJson.builder()
        .reference(distribution(cash.reference()))
        .worstCase(distribution(cash.worstCase()))
        .currency(resolved.request().currency())
        .build();
  }

  public static DistributionJson distribution(Distribution found) {
    return distribution(
        Numbers.array(Distribution.PROBABILITIES), StoredProfile.Forecast.figures(found).toArray());
  }

  static DistributionJson distribution(StoredProfile.Forecast forecast, double[] figures) {
    return distribution(forecast.probabilities(), figures);
  }

  private static DistributionJson distribution(double[] probabilities, double[] figures) {
    List<QuantileJson> quantiles =
        IntStream.range(0, probabilities.length)
            .mapToObj(i -> new QuantileJson(probabilities[i], figures[i + 1]))
            .toList();
    return new DistributionJson(figures[0], quantiles);
  }
}
