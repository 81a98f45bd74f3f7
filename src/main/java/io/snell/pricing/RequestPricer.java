package io.snell.pricing;

import io.snell.api.ResultJson;
import io.snell.engine.Bracket;
import io.snell.engine.Execution;
import io.snell.engine.TimeShare;
import io.snell.engine.problem.Problem;
import io.snell.pricing.exercise.StoredProfile;
import io.snell.request.Resolved;
import io.snell.request.input.Json;
import java.util.concurrent.TimeUnit;

/** Prices a stored request, and under the reference model too if it asks for that. */
public final class RequestPricer implements Pricer {
  /** The reference price is the easier one. It runs first, and passes on the time it has left. */
  private static final double REFERENCE_SHARE = 0.4;

  /** A price without its fit, which would only take up memory. */
  record Reference(Bracket bounds, boolean toleranceMet) {
    static Reference of(Outcome outcome) {
      return new Reference(outcome.bounds(), outcome.toleranceMet());
    }
  }

  @Override
  public Priced price(String request, Resources resources) {
    long start = System.nanoTime();
    Resolved resolved = Resolved.open(request);
    Problem problem = resolved.toPrice();
    Method method = Method.of(resolved);
    Execution execution = resources.execution(method.maxSeconds());
    boolean wantsReference = resolved.request().referencePrice();

    Reference reference = null;
    if (wantsReference && isAmbiguous(problem)) {
      Execution first = TimeShare.of(execution, 0, REFERENCE_SHARE);
      reference =
          Reference.of(run(method.withoutSensitivities(), problem.withoutAmbiguity(), first));
      execution = TimeShare.of(execution, REFERENCE_SHARE, 1);
    }
    Outcome outcome = run(method, problem, execution);
    if (wantsReference && reference == null) {
      reference = Reference.of(outcome);
    }

    ResultJson.Builder result = Results.of(resolved, problem.hedge(), outcome, reference);
    result.seconds(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) / 1000.0);
    return new Priced(
        Json.MAPPER.writeValueAsString(result.build()),
        StoredProfile.of(outcome.profile(), outcome.forecast()).store(),
        outcome.fit());
  }

  private static boolean isAmbiguous(Problem problem) {
    return problem.statedSet().divergenceRate() > 0;
  }

  private static Outcome run(Method method, Problem problem, Execution execution) {
    try {
      return method.price(problem, execution);
    } catch (IllegalArgumentException | ArithmeticException e) {
      // The engine's own guards, which the same seed would trip again.
      throw new CannotPrice("This cannot be priced: " + e.getMessage(), e);
    }
  }
}
