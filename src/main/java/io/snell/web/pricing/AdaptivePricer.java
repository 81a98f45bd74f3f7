package io.snell.web.pricing;

import io.snell.engine.Execution;
import io.snell.engine.Footprint;
import io.snell.engine.Problem;
import io.snell.engine.adaptive.AdaptiveResult;
import io.snell.engine.adaptive.AdaptiveSettings;
import io.snell.job.Pricer;
import java.util.Optional;

/** Fails every job with a reason until the engine has this method. */
final class AdaptivePricer {
  private AdaptivePricer() {}

  static Optional<String> refusal(Problem problem) {
    return Optional.empty();
  }

  static Footprint footprint(Problem problem, AdaptiveSettings settings) {
    return new Footprint(1 << 20, 1 << 20);
  }

  static AdaptiveResult price(Problem problem, AdaptiveSettings settings, Execution execution) {
    throw new Pricer.Refusal("This build does not have that method yet.");
  }
}
