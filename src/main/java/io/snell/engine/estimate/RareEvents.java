package io.snell.engine.estimate;

import io.snell.engine.math.Moments;
import io.snell.engine.policy.ExerciseProfile;
import java.util.Arrays;
import java.util.Optional;

/**
 * Judges whether a price rests on events that its sample has hardly seen.
 *
 * <p>The hedge carries the value of such events into the bounds, but its error there is never
 * drawn, so the standard errors are too small. The hedged values cannot show that: their kurtosis
 * is as high for ordinary contracts. The plain cash of unhedged paths does.
 */
final class RareEvents {
  private static final int FEWEST_PATHS = 10;

  /** The plain cash must be able to account for this share of the price. */
  private static final double SHARE_SEEN = 0.9;

  private RareEvents() {}

  static Optional<String> warning(Solution solution, ExerciseProfile profile, double[] cash) {
    boolean hasLevels = solution.prepared().positions().interpolates();
    if (Arrays.stream(profile.probability()).sum() * profile.paths() < FEWEST_PATHS) {
      return Optional.of(
          "Almost no simulated path "
              + (hasLevels ? "moved any volume. Any value in moving it" : "exercised. Any value")
              + " comes from events too rare to sample, which the standard errors may understate.");
    }
    Moments sizes = Moments.of(Arrays.stream(cash).map(Math::abs).toArray());
    // (Σ |cash|)² / Σ cash² is the number of equal amounts that would be as uneven.
    double contributing = cash.length / (1 + sizes.variance() / (sizes.mean() * sizes.mean()));
    double seen = sizes.mean() + 4 * sizes.standardError();
    double price = Math.max(solution.bounds().lower().value(), -solution.bounds().upper().value());
    return contributing >= FEWEST_PATHS && seen >= SHARE_SEEN * price
        ? Optional.empty()
        : Optional.of(
            "Very few simulated paths carry the price. Much of it comes from events too rare to sample well, which the standard errors may understate.");
  }
}
