package io.snell.engine.adaptive;

import io.snell.engine.Problem;
import io.snell.engine.Problems;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.contract.Contract;
import io.snell.engine.contract.Payoff;

/** Settings that keep every rival model, even where a monotone payoff would rule some out. */
final class WholeSet {
  private WholeSet() {}

  static Setting of(Problem problem) {
    Setting own = Setting.of(problem);
    Setting whole = Setting.of(asStraddle(problem, 1));
    return new Setting(
        problem,
        whole.dynamics(),
        whole.model(),
        whole.set(),
        own.exercise(),
        whole.stretches(),
        own.feasibleCounts(),
        whole.strata(),
        whole.divergenceRate(),
        whole.driftIsUncertain(),
        whole.intensityIsUncertain());
  }

  /** Returns the same terms on a straddle that is struck above the money. */
  static Problem asStraddle(Problem problem, double quantity) {
    Contract real = problem.contract();
    Payoff payoff = Problems.struck(Payoff.Shape.STRADDLE, 1.1 * problem.model().forwards(0)[0]);
    Contract other = new Contract(payoff, real.underlying(), real.times(), real.terms(), quantity);
    return new Problem(problem.model(), other, problem.ambiguity(), problem.side());
  }
}
