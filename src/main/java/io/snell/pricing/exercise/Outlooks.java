package io.snell.pricing.exercise;

import io.snell.api.CashDistributionsJson;
import io.snell.api.DistributionJson;
import io.snell.api.LevelOutlookJson;
import io.snell.api.PolicyDateJson;
import io.snell.api.QuantileJson;
import io.snell.engine.contract.LevelSet;
import io.snell.request.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes what to expect of a policy: its stored profile, beside the intrinsic schedule. */
public final class Outlooks {
  private final Opened job;
  private final StoredProfile profile;

  public Outlooks(Opened job, StoredProfile profile) {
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
    double quantity = job.contract().quantity();
    PolicyDateJson.Builder entry =
        PolicyDateJson.builder()
            .probability(profile.probability()[date])
            .expectedRights(profile.expectedRights()[date])
            .expectedVolume(Numbers.tidy(profile.expectedRights()[date] * quantity))
            .intrinsicVolume(job.volume(job.intrinsic().amounts()[date]));
    StoredProfile.Forecast forecast = profile.forecast();
    if (forecast != null) {
      entry.worstCasePrice(forecast.worstCasePrices()[date]);
      if (job.storage() != null) {
        entry.expectedVolume(forecast.expectedMoves()[date]).level(level(date, forecast));
      }
    }
    return entry;
  }

  private LevelOutlookJson level(int date, StoredProfile.Forecast forecast) {
    LevelSet range = job.policy().reach().reachable()[date + 1];
    double min = job.volume(range.low());
    double max = job.volume(range.high());
    // The stored figures are rounded, which must not carry one past a limit.
    double[] figures =
        Arrays.stream(forecast.levels().get(date))
            .map(level -> Math.max(min, Math.min(level, max)))
            .toArray();
    DistributionJson closing = distribution(forecast, figures);
    return LevelOutlookJson.builder()
        .mean(closing.mean())
        .quantiles(closing.quantiles())
        .min(min)
        .max(max)
        .intrinsic(job.volume(job.intrinsic().positions()[date]))
        .build();
  }

  private static DistributionJson distribution(StoredProfile.Forecast forecast, double[] figures) {
    double[] probabilities = forecast.probabilities();
    List<QuantileJson> quantiles =
        IntStream.range(0, probabilities.length)
            .mapToObj(i -> new QuantileJson(probabilities[i], figures[i + 1]))
            .toList();
    return new DistributionJson(figures[0], quantiles);
  }
}
