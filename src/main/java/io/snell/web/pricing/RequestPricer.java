package io.snell.web.pricing;

import io.snell.api.ResultJson;
import io.snell.engine.Bracket;
import io.snell.engine.Execution;
import io.snell.engine.Problem;
import io.snell.job.Priced;
import io.snell.job.Pricer;
import io.snell.web.exercise.StoredProfile;
import io.snell.web.input.Json;
import io.snell.web.request.Resolved;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/** Prices a stored request, and under the reference model too if it asks for that. */
@Component
public class RequestPricer implements Pricer {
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
    Problem problem = resolved.problem();
    Method method = Method.of(resolved);
    Execution execution = resources.execution(method.maxSeconds());
    boolean wantsReference = resolved.request().referencePrice();

    Reference reference = null;
    if (wantsReference && isAmbiguous(problem)) {
      Execution first = Share.of(execution, 0, REFERENCE_SHARE);
      reference = Reference.of(finite(method.price(problem.withoutAmbiguity(), first)));
      execution = Share.of(execution, REFERENCE_SHARE, 1);
    }
    Outcome outcome = finite(method.price(problem, execution));
    if (wantsReference && reference == null) {
      reference = Reference.of(outcome);
    }

    ResultJson.Builder result = Results.of(resolved, outcome, reference);
    result.seconds(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) / 1000.0);
    return new Priced(
        Json.MAPPER.writeValueAsString(result.build()),
        StoredProfile.of(outcome.profile()).store(),
        outcome.fit());
  }

  private static boolean isAmbiguous(Problem problem) {
    return problem.ambiguity().around(problem.model().factorModel()).divergenceRate() > 0;
  }

  private static Outcome finite(Outcome outcome) {
    if (!Double.isFinite(outcome.bounds().high() - outcome.bounds().low())) {
      throw new Pricer.Refusal(
          "The bounds are not finite numbers. Check the units of prices, volatilities and jump sizes.");
    }
    return outcome;
  }
}
