package io.snell.pricing.exercise;

import io.snell.engine.policy.ExerciseProfile;
import io.snell.request.input.Json;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@link ExerciseProfile} as it is kept. The names of these fields are a storage format. */
public record StoredProfile(
    int paths,
    double[] probability,
    double[] expectedRights,
    List<Stop> stoppingTimes,
    @Nullable Forecast forecast) {

  /** The chances of one exercise on the dates from {@code firstDate} on. */
  public record Stop(int firstDate, double[] probabilities) {}

  /**
   * What the policy's paths show. Each distribution is its mean, and then a quantile for each of
   * the probabilities. With rights there are no moves and no levels.
   */
  public record Forecast(
      double[] probabilities,
      double[] worstCasePrices,
      double[] expectedMoves,
      List<double[]> levels,
      double[] referenceCash,
      double[] worstCaseCash) {}

  public static StoredProfile of(ExerciseProfile profile) {
    return new StoredProfile(
        profile.paths(),
        rounded(profile.probability()),
        rounded(profile.expectedRights()),
        profile.stoppingTimes().stream()
            .map(stop -> new Stop(stop.firstDate(), rounded(stop.probabilities())))
            .toList(),
        null);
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
