package io.snell.engine.adaptive;

import io.snell.engine.ambiguity.Side;
import io.snell.engine.bound.BetSize;
import io.snell.engine.fit.Fitter;
import io.snell.engine.fit.Resolution;
import io.snell.engine.fit.Workload;
import io.snell.engine.problem.PreparedProblem;
import java.util.HashMap;
import java.util.Map;

/**
 * Predicts the processor time and the memory of fits and paths from their sizes alone, so that
 * plans do not depend on the machine. Times are nanoseconds on one core of a current server.
 */
final class Costs {
  /** One asset's price on one date; the policy's choice and each move in it; a move in the dual. */
  private static final double PRICE_NANOS = 12;

  private static final double CHOICE_NANOS = 15;
  private static final double MOVE_NANOS = 7;
  private static final double DUAL_MOVE_NANOS = 0.35;

  /** Drawing one factor's step without hedging it, and its correlation with each other factor. */
  private static final double DRAW_NANOS = 5;

  private static final double CORRELATION_NANOS = 0.1;

  /** One factor's part in one price. */
  private static final double EXPOSURE_NANOS = 0.5;

  /** So coarse that every period is one step. */
  private static final Resolution WITHOUT_FIT = Resolution.of(0.01);

  /** Choosing, noting and repeating one number of a bet. */
  private static final double BET_NANOS = 12;

  /** Memory is set aside for this many threads' tables, of so many numbers a node and lane. */
  private static final int THREADS = 8;

  private static final int TABLES = 4;

  /** A thread's segment of increments and saved factors, beyond those tables. */
  private static final double SEGMENT_BYTES = 1e6;

  /**
   * What one resolution costs.
   *
   * @param lower one path of the lower bound
   * @param upper one path of the upper bound
   * @param bets the numbers in one path's bets, if it makes any
   */
  record Prediction(
      double fit, double lower, double upper, double fitBytes, double nodes, double bets) {
    /** Returns the time of so many paths for each bound. */
    double sample(double paths) {
      return paths * (lower + upper);
    }

    /** Returns the further memory of the threads if their paths bet. */
    double betBytes(int lanes) {
      return THREADS * Float.BYTES * lanes * bets;
    }

    /** Returns the memory of the fit and of the threads that draw paths on it. */
    double bytes(int lanes) {
      return fitBytes + THREADS * (SEGMENT_BYTES + (double) TABLES * Double.BYTES * lanes * nodes);
    }
  }

  private final PreparedProblem prepared;
  private final Fitter fitter;
  private final Workload workload;
  private final Map<Resolution, Prediction> known = new HashMap<>();

  Costs(PreparedProblem prepared, Fitter fitter) {
    this.prepared = prepared;
    this.fitter = fitter;
    workload = new Workload(prepared);
  }

  Prediction of(Resolution resolution) {
    return known.computeIfAbsent(resolution, wanted -> total(wanted, fitter.cost(wanted)));
  }

  /** Returns the cost of the bounds with no fit. */
  Prediction ofZeroFit() {
    int factors = prepared.model().factors();
    double draw = factors * (DRAW_NANOS + CORRELATION_NANOS * factors);
    // The upper bound draws its paths twice, and each price reads every factor.
    return total(
        WITHOUT_FIT, new Fitter.Cost(0, 0, 2 * draw + EXPOSURE_NANOS * factors * factors, 0, 0, 1));
  }

  private Prediction total(Resolution resolution, Fitter.Cost cost) {
    double prices = PRICE_NANOS * prepared.assets();
    double choice =
        CHOICE_NANOS + MOVE_NANOS * prepared.positions().size(resolution.levelCells()).moves();
    double lower = 0;
    double upper = 0;
    double steps = 0;
    for (Workload.GroupSizes sizes : workload.at(resolution)) {
      steps += (double) sizes.dates() * sizes.steps();
      double everyNode = cost.sharedNanos() + sizes.hedged() * cost.nodeNanos();
      lower +=
          sizes.dates()
              * (sizes.steps() * (cost.stepNanos() + cost.hedgeNanos())
                  + prices
                  + choice
                  + cost.hedgeNanos() / 2);
      upper +=
          sizes.dates()
              * (sizes.steps() * (cost.stepNanos() + everyNode)
                  + prices
                  + DUAL_MOVE_NANOS * sizes.tried());
    }
    double nodes = prepared.positions().size(resolution.dualCells()).nodes();
    double bets =
        BetSize.canPay(prepared)
            ? steps * (prepared.uncertainDrifts() + prepared.uncertainIntensities())
            : 0;
    // Choosing a bet reads the fit once more, and the seller's paths need a walk for it alone.
    double walk =
        bets == 0 ? 0 : steps * cost.hedgeNanos() + (prepared.side() == Side.SELLER ? lower : 0);
    return new Prediction(
        cost.fitNanos(),
        lower,
        upper + walk + BET_NANOS * bets,
        (double) cost.bytes(),
        nodes,
        bets);
  }
}
