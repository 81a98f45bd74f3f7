package io.snell.pricing.exercise;

import io.snell.api.BacktestReportJson;
import io.snell.engine.policy.Distribution;
import io.snell.engine.policy.ExerciseProfile;
import io.snell.engine.policy.PolicyForecast;
import io.snell.request.fields.Numbers;
import io.snell.request.input.Json;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * An {@link ExerciseProfile} as it is kept. The names of these fields are a storage format.
 *
 * @param forecast absent for the published method, and in the first release's jobs
 * @param backtest if the job has one
 */
public record StoredProfile(
    int paths,
    double[] probability,
    double[] expectedRights,
    List<Stop> stoppingTimes,
    @Nullable Forecast forecast,
    @Nullable BacktestReportJson backtest) {

  /**
   * The chances of one exercise on the dates from {@code firstDate} on.
   *
   * @param right which exercise, from 1; absent in the first release's jobs, which list them all
   */
  public record Stop(@Nullable Integer right, int firstDate, double[] probabilities) {}

  /**
   * A {@link PolicyForecast} as it is kept. Each distribution is its mean, and then a quantile for
   * each of the probabilities.
   *
   * @param legUses absent in formats 1 to 3
   */
  public record Forecast(
      double[] probabilities,
      double[] worstCasePrices,
      double[] expectedMoves,
      List<double[]> levels,
      double[] referenceCash,
      double[] worstCaseCash,
      double @Nullable [] legUses) {

    static Forecast of(PolicyForecast forecast) {
      return new Forecast(
          Numbers.array(Distribution.PROBABILITIES),
          Arrays.stream(forecast.worstCasePrices()).map(Digits::ofEstimate).toArray(),
          Arrays.stream(forecast.expectedMoves()).map(Digits::ofEstimate).toArray(),
          forecast.levels().stream()
              .map(level -> figures(level).map(Digits::ofEstimate).toArray())
              .toList(),
          figures(forecast.cash().reference()).toArray(),
          figures(forecast.cash().worstCase()).toArray(),
          forecast.legUses());
    }

    static DoubleStream figures(Distribution distribution) {
      return DoubleStream.concat(
          DoubleStream.of(distribution.mean()), Arrays.stream(distribution.quantiles()));
    }
  }

  public static StoredProfile of(
      ExerciseProfile profile,
      @Nullable PolicyForecast forecast,
      @Nullable BacktestReportJson backtest) {
    return new StoredProfile(
        profile.paths(),
        rounded(profile.probability()),
        rounded(profile.expectedRights()),
        profile.stoppingTimes().stream()
            .map(stop -> new Stop(stop.right(), stop.firstDate(), rounded(stop.probabilities())))
            .toList(),
        forecast == null ? null : Forecast.of(forecast),
        backtest);
  }

  public static StoredProfile open(String stored) {
    return Json.MAPPER.readValue(stored, StoredProfile.class);
  }

  public String store() {
    return Json.MAPPER.writeValueAsString(this);
  }

  /** Drops digits that lie far below the sampling error, which halves the text. */
  private static double rounded(double share) {
    return Math.rint(share * 1e7) / 1e7;
  }

  private static double[] rounded(double[] shares) {
    return Arrays.stream(shares).map(StoredProfile::rounded).toArray();
  }
}
