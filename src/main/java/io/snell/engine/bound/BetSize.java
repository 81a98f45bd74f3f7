package io.snell.engine.bound;

import io.snell.engine.ambiguity.AmbiguitySet;
import io.snell.engine.bound.martingale.EntropyBet;
import io.snell.engine.market.FactorModel;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.PreparedProblem;

/**
 * The size a of a sample's {@link EntropyBet}, and a better one.
 *
 * <p>The fit's noise widens a bound by its variance over 2a. The entropy that a path is charged but
 * does not use widens it by about a times that amount, which is the same at the best a.
 *
 * @param size 0 if the sample had no bet
 * @param best for the same fit; 0 if no bet could pay for its paths, or no sample could support it
 * @param stake what the leverage would add to a bound without a bet
 * @param doubtful whether so much went unused that no bet may be better
 * @param leastPaths the fewest from which a bound with the best size may be reported
 */
public record BetSize(double size, double best, double stake, boolean doubtful, double leastPaths) {
  /** A bet leaves about this share of what the leverage would add to the width. */
  static final double TYPICAL_GAIN = 0.35;

  /** A smaller leverage adds little beside the standard errors. */
  private static final double LEAST_LEVERAGE = 0.12;

  /** A bet that needs more paths than this costs more than it gains. */
  private static final double MOST_PATHS = 20_000;

  /** The paths that a bet needs grow as exp(σ² / a²), so no bet is smaller than this times σ. */
  private static final double LEAST_SIZE = 1;

  /** Shares of the entropy that go unused: typically, by hindsight alone, and when in doubt. */
  private static final double TYPICAL_UNUSED = 0.07;

  private static final double UNUSED_BY_HINDSIGHT = 0.04;
  private static final double DOUBTFUL_UNUSED = 0.3;

  /** A spike is forgotten after so many times its decay, and so many of the position's horizons. */
  private static final double DECAYS = 5;

  private static final double TURNOVERS = 4;

  /** Sizes beyond these multiples of the best spoil a pilot's forecast. */
  private static final double FAR_TOO_SMALL = 0.5;

  private static final double FAR_TOO_LARGE = 2;

  /** Another bet is not worth trying if the stake is less than this share of the gap. */
  private static final double LEAST_STAKE = 0.25;

  /** Finer fits often gain less than they promise, and a bet that is too small costs the most. */
  private static final double CAUTION = 0.4;

  public static boolean canPay(PreparedProblem prepared) {
    return prepared.leverage() > LEAST_LEVERAGE;
  }

  /**
   * Judges a sample's bet.
   *
   * @param deviation of the policy's hedged totals
   * @param unused the mean entropy that went unused
   */
  static BetSize judged(PreparedProblem prepared, double size, double deviation, double unused) {
    if (!canPay(prepared) || !Double.isFinite(deviation)) {
      return new BetSize(size, 0, 0, false, 0);
    }
    double entropy = prepared.set().entropyRate() * prepared.maturity();
    double share = size > 0 ? Math.max(unused / entropy, 0) : TYPICAL_UNUSED;
    double best =
        deviation
            * Math.max(1 / Math.sqrt(2 * entropy * (share + UNUSED_BY_HINDSIGHT)), LEAST_SIZE);
    double stake = deviation * prepared.leverage();
    // The paths stand for rivals whose density against the bet's model has about this log variance.
    double mismatch =
        Math.min(2 * share * entropy, lasting(prepared)) + Math.pow(deviation / best, 2);
    double whole = prepared.divergenceRate() * prepared.maturity();
    double paths = AmbiguitySet.pathsForDensity(mismatch < whole ? mismatch : whole);
    return new BetSize(size, paths <= MOST_PATHS ? best : 0, stake, share > DOUBTFUL_UNUSED, paths);
  }

  /**
   * Returns the part of ℓ² T with which a rival can change where paths are on any one date. A spike
   * is forgotten once it has decayed and the holder's position has turned over, so an intensity
   * counts only for that long. Drifts count in full.
   */
  private static double lasting(PreparedProblem prepared) {
    FactorModel model = prepared.model();
    double life = prepared.maturity();
    boolean counts =
        prepared.product().rationing().rations().stream().anyMatch(each -> !each.limit().daily());
    double turnover = counts ? life : TURNOVERS * prepared.boundary().horizon();
    double first = prepared.product().times()[0];
    double[] memories =
        model.jumps().stream()
            .mapToDouble(jump -> DECAYS / Matrices.dot(jump.direction(), model.meanReversion()))
            .map(decay -> turnover >= life - first ? life : Math.min(decay + turnover, life))
            .toArray();
    return prepared.set().divergence(life, memories);
  }

  /** Returns a size, perhaps 0, that may narrow a gap a good deal; or else this one. */
  public double other(double gap) {
    boolean close = size > FAR_TOO_SMALL * best && size < FAR_TOO_LARGE * best;
    return stake < LEAST_STAKE * gap ? size : !close ? best : doubtful ? 0 : size;
  }

  /** Returns the size for a fit that should have so many times the error. */
  public double forFiner(double factor) {
    return next() * Math.pow(factor, CAUTION);
  }

  /** Returns the size for the next sample, which bets if this one did. */
  public double next() {
    return size > 0 ? best : 0;
  }
}
