package io.snell.pricing;

import io.snell.api.AdaptiveMethodJson;
import io.snell.api.PublishedMethodJson;
import io.snell.engine.Execution;
import io.snell.engine.Footprint;
import io.snell.engine.problem.Problem;
import io.snell.request.Resolved;
import io.snell.request.input.Faults;

/** One of the engine's methods, with a request's settings. */
sealed interface Method permits Adaptive, Published {
  static Method of(Resolved resolved) {
    long seed = resolved.request().seed();
    return resolved.method() instanceof PublishedMethodJson published
        ? new Published(published, seed)
        : new Adaptive((AdaptiveMethodJson) resolved.method(), seed, resolved.sensitivities());
  }

  /** Returns the method for a price whose gammas and vegas nobody reads. */
  default Method withoutSensitivities() {
    return this;
  }

  double maxSeconds();

  /** Records why the method cannot price a problem, if it cannot. */
  void check(Problem problem, Faults faults);

  Footprint footprint(Problem problem);

  Outcome price(Problem problem, Execution execution);
}
