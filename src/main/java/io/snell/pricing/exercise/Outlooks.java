package io.snell.pricing.exercise;

import io.snell.api.CashDistributionsJson;
import io.snell.api.DistributionJson;
import io.snell.api.PolicyDateJson;
import io.snell.api.QuantileJson;
import java.util.List;
import java.util.Optional;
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

  /** Starts a date's entry with what is expected on it. */
  PolicyDateJson.Builder on(int date) {

    PolicyDateJson.Builder entry =
        PolicyDateJson.builder()
            .probability(profile.probability()[date])
            .expectedRights(profile.expectedRights()[date])
            .intrinsicVolume(job.holding().volume(job.intrinsic().amounts()[date]));
    StoredProfile.Forecast forecast = profile.forecast();
    if (forecast != null) {
      entry.worstCasePrice(forecast.worstCasePrices()[date]);
    }
    job.holding().write(entry, date, profile, job.intrinsic());
    return entry;
  }

  static DistributionJson distribution(StoredProfile.Forecast forecast, double[] figures) {
    double[] probabilities = forecast.probabilities();
    List<QuantileJson> quantiles =
        IntStream.range(0, probabilities.length)
            .mapToObj(i -> new QuantileJson(probabilities[i], figures[i + 1]))
            .toList();
    return new DistributionJson(figures[0], quantiles);
  }
}
