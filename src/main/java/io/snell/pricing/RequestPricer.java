package io.snell.pricing;

import static java.util.Objects.requireNonNull;

import io.snell.api.ResultJson;
import io.snell.engine.Bracket;
import io.snell.engine.Execution;
import io.snell.engine.Monitor;
import io.snell.engine.TimeShare;
import io.snell.engine.estimate.Refit;
import io.snell.engine.policy.Intrinsic;
import io.snell.engine.policy.KnownPrices;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;
import io.snell.pricing.backtest.Backtest;
import io.snell.pricing.backtest.BacktestInput;
import io.snell.pricing.exercise.StoredProfile;
import io.snell.request.Resolved;
import io.snell.request.input.Json;
import java.util.concurrent.TimeUnit;

/** Prices a stored request, and adds the reference price and the back-test if it asks for them. */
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
    KnownPrices.Plan intrinsic = Intrinsic.of(PreparedProblem.of(resolved.problem()));
    Problem problem = resolved.toPrice(() -> intrinsic);
    Method method = Method.of(resolved);
    BacktestInput input = BacktestInput.of(resolved).orElse(null);
    int repricings = input == null ? 0 : input.repricings();
    Execution whole = resources.execution(method.maxSeconds() * (1 + repricings));
    Execution execution =
        input == null ? whole : beforeBacktest(whole, method.maxSeconds(), repricings);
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

    Backtest backtest = input == null ? null : backtest(input, problem, intrinsic, outcome, whole);
    ResultJson.Builder result =
        Results.of(resolved, problem.hedge(), intrinsic.value(), outcome, reference, backtest);
    result.seconds(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) / 1000.0);
    return new Priced(
        Json.MAPPER.writeValueAsString(result.build()),
        StoredProfile.of(
                outcome.profile(), outcome.forecast(), backtest == null ? null : backtest.report())
            .store(),
        outcome.fit());
  }

  /** The first pricing has its own limit, but leaves half of the job's for any later ones. */
  private static Execution beforeBacktest(Execution whole, double maxSeconds, int repricings) {
    double left = whole.monitor().secondsLeft();
    double reserved =
        repricings == 0 || !Double.isFinite(left) ? 0 : Math.max(left - maxSeconds, left / 2);
    return new Execution(
        whole.helpers(),
        whole.memoryBytes() / (repricings == 0 ? 1 : 2),
        new TimeShare(whole.monitor(), 0, shareOfFirst(repricings), reserved));
  }

  /** A later pricing takes about a quarter of the first one's time. */
  private static double shareOfFirst(int repricings) {
    return 4.0 / (5 + repricings);
  }

  private static Backtest backtest(
      BacktestInput input,
      Problem problem,
      KnownPrices.Plan intrinsic,
      Outcome first,
      Execution whole) {
    if (first.sizes().basisFunctions() == 0 && first.sizes().timeSteps() > 0) {
      throw new CannotPrice(
          "The time ran out before any fit was complete, so there is no policy to test. Raise maxSeconds.");
    }
    Monitor rest = new TimeShare(whole.monitor(), shareOfFirst(input.repricings()), 1, 0);
    return Backtest.run(
        input,
        problem.with(first.rationing()),
        intrinsic,
        new Refit(first.bounds().estimate(), first.fit(), first.deltas()),
        requireNonNull(first.resolution()),
        requireNonNull(first.forecast()),
        new Execution(whole.helpers(), whole.memoryBytes() / 2, rest));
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
