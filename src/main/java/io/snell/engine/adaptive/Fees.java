package io.snell.engine.adaptive;

import io.snell.engine.Execution;
import io.snell.engine.OutOfTime;
import io.snell.engine.TimeShare;
import io.snell.engine.control.Rationing;
import io.snell.engine.estimate.Refit;
import io.snell.engine.fit.Resolution;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.math.RandomStream;
import io.snell.engine.policy.ExercisePolicy;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;
import java.util.stream.IntStream;

/**
 * Chooses the fees for a product's limits on use. Each round fits coarsely, works out what one more
 * unit is then worth, and charges that in the next.
 */
public final class Fees {
  private static final int ROUNDS = 3;

  /** With more dates, a third round costs seconds. */
  private static final int MANY_DATES = 4000;

  private static final Resolution COARSE = new Resolution(0.25, 1, 0.5, 0.5);

  /** The search ends once the fees move by less than this share of a unit's average worth. */
  private static final double SETTLED = 0.03;

  /** It may take this share of the time. */
  private static final double TIME_SHARE = 0.35;

  private Fees() {}

  /** Returns a problem with good fees, or with the best so far if the time runs out. */
  public static Problem chosen(Problem problem, long seed, Execution execution) {
    Rationing steered = problem.product().rationing();
    if (steered.isNone()) {
      return problem;
    }
    Execution share = TimeShare.of(execution, 0, TIME_SHARE);
    execution.monitor().progress(0, "fitting");
    try {
      int rounds = (problem.product().dates() > MANY_DATES ? 2 : ROUNDS) * steered.rations().size();
      for (int round = 1; round <= rounds; round++) {
        PreparedProblem prepared =
            PreparedProblem.of(problem.withoutAmbiguity().with(steered.recharged(round)));
        Refit fit =
            Refit.of(
                prepared,
                AdaptivePricer.fitter(prepared),
                COARSE,
                false,
                RandomStream.key(seed, -1),
                share);
        boolean last = round == rounds || (round > 1 && isSettled(steered));
        steered =
            new ExercisePolicy(prepared)
                .steer(
                    0,
                    prepared.dates(),
                    prepared.start(),
                    steered.today(),
                    !last,
                    FitStep.byDate(fit.steps()));
        if (last) {
          break;
        }
      }
    } catch (OutOfTime e) {
      return problem.with(steered);
    }
    return problem.with(steered);
  }

  private static boolean isSettled(Rationing steered) {
    return steered.rations().stream()
        .allMatch(
            ration ->
                IntStream.range(0, ration.fees().length)
                        .mapToDouble(
                            window -> Math.abs(ration.marginals()[window] - ration.fees()[window]))
                        .average()
                        .orElseThrow()
                    <= SETTLED * ration.average());
  }
}
