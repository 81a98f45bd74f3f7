package io.snell.engine.adaptive.estimate;

import io.snell.engine.policy.ExerciseProfile;
import java.util.Arrays;
import java.util.Optional;

/** Judges whether a price rests on events that its sample has hardly seen. */
final class RareEvents {
  private static final int FEWEST_MOVES = 10;

  private RareEvents() {}

  static Optional<String> warning(Solution solution, ExerciseProfile profile) {
    if (Arrays.stream(profile.probability()).sum() * profile.paths() >= FEWEST_MOVES) {
      return Optional.empty();
    }
    return Optional.of(
        "Almost no simulated path "
            + (solution.setting().exercise().hasLevels() ? "moved any volume" : "exercised")
            + ". Any value from doing so comes from events too rare to sample, which the standard errors may understate.");
  }
}
