package io.snell.engine.adaptive;

import io.snell.engine.Problems;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Contract;
import io.snell.engine.product.Payoff;

/** Problems that keep every rival model, even where a monotone payoff would rule some out. */
public final class WholeSet {
  private WholeSet() {}

  public static PreparedProblem of(Problem problem) {
    PreparedProblem own = PreparedProblem.of(problem);
    PreparedProblem whole = PreparedProblem.of(asStraddle(problem, 1));
    return new PreparedProblem(
        problem,
        own.rewards(),
        own.lead(),
        own.positions(),
        whole.rivals(),
        whole.dynamics(),
        whole.model(),
        whole.stretches(),
        own.fittedShares(),
        whole.strata(),
        whole.divergenceRate(),
        whole.driftIsUncertain(),
        whole.intensityIsUncertain());
  }

  /** Returns the same terms on a straddle that is struck above the money. */
  static Problem asStraddle(Problem problem, double quantity) {
    Contract real = (Contract) problem.product();
    Payoff payoff = Problems.struck(Payoff.Shape.STRADDLE, 1.1 * problem.market().forwards(0)[0]);
    Contract other =
        Problems.contract(payoff, real.underlying(), real.times(), real.terms(), quantity);
    return new Problem(problem.market(), other, problem.ambiguity(), problem.side());
  }
}
