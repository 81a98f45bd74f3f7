package io.snell.request;

import io.snell.engine.Problem;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.contract.Rights;
import io.snell.engine.model.Anchor;
import io.snell.engine.model.Lognormal;
import io.snell.engine.model.MeanReverting;
import java.util.ArrayList;
import java.util.List;

/** Notes on a request that is valid but may not mean what its author thinks. */
final class Warnings {
  private static final double HIGH_VOLATILITY = 2;
  private static final double SHORTEST_STALE_CURVE = 32 / Schedule.DAYS_A_YEAR;

  private Warnings() {}

  static List<String> about(Resolved resolved) {
    List<String> warnings = new ArrayList<>();
    contract(resolved, warnings);
    model(resolved.problem(), warnings);
    return warnings;
  }

  private static void contract(Resolved resolved, List<String> warnings) {
    int dropped = resolved.schedule().dropped();
    if (dropped > 0) {
      warnings.add(
          (dropped == 1 ? "1 exercise date was" : dropped + " exercise dates were")
              + " dropped for being before the valuation date. rights and minRights count as what"
              + " is left today.");
    }
    Rights rights = resolved.problem().contract().rights();
    long room = rights.capacity(resolved.schedule().size());
    if (room < rights.total()) {
      warnings.add(
          "The dates have room for "
              + room
              + " of the "
              + rights.total()
              + " rights; the others lapse.");
    }
    if (rights.shortfallPenalty() != null && rights.minimum() == 0) {
      warnings.add("shortfallPenalty has no effect, because minRights is 0.");
    }
  }

  private static void model(Problem problem, List<String> warnings) {
    Ambiguity ambiguity = problem.ambiguity();
    boolean movesIntensity =
        (ambiguity instanceof Ambiguity.Ball ball && ball.intensity() > 0)
            || (ambiguity instanceof Ambiguity.Box box && box.intensity() > 0);
    if (movesIntensity && problem.model().factorModel().jumps().isEmpty()) {
      warnings.add("The intensity radius has no effect, because the model has no jumps.");
    }
    if (problem.model() instanceof Lognormal lognormal
        && lognormal.assets().stream()
            .anyMatch(asset -> asset.volatility().at(0) >= HIGH_VOLATILITY)) {
      warnings.add("A volatility is 200% or more. Volatilities are fractions: 0.02 is 2%.");
    }
    if (problem.model() instanceof MeanReverting reverting
        && reverting.anchor() instanceof Anchor.ForwardCurve curve
        && endsEarly(curve.times(), problem.contract().maturity())) {
      warnings.add(
          "The forward curve ends well before the last exercise date. Its last price was held flat.");
    }
  }

  /** Returns whether the last price has to hold for much longer than any other does. */
  private static boolean endsEarly(double[] times, double maturity) {
    double longest = SHORTEST_STALE_CURVE;
    for (int i = 1; i < times.length; i++) {
      longest = Math.max(longest, times[i] - times[i - 1]);
    }
    return times.length > 1 && maturity - times[times.length - 1] > 1.5 * longest;
  }
}
