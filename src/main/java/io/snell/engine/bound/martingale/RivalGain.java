package io.snell.engine.bound.martingale;

import io.snell.engine.ambiguity.Region;
import io.snell.engine.fit.JumpTerms;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Shocks;

/**
 * The part of a compensator that is not linear in the fit: what the rival gains from a position's
 * {@link Integrands}. For one thread.
 */
final class RivalGain {
  /**
   * A share of K is set against the terms for a jump's time of arrival. They can only be measured
   * when a jump comes, and g(a + b) ≤ g(a) + g(b) lets them be charged on their own. That holds for
   * any share, and costs nothing while the share outweighs them. They grow with a jump's decay over
   * the step, κh, so the share is this multiple of that, within limits.
   */
  private static final double SHARE_PER_DECAY = 2;

  private static final double LEAST_SHARE = 0.125;
  private static final double MOST_SHARE = 0.65;

  private final Region drift;
  private final Region intensity;
  private final int lanes;
  private final double[] lowestIntensities;

  /** The speed at which the quickest kind of jump decays. */
  private final double jumpSpeed;

  private final CellResponse driftResponse;
  private final CellResponse intensityResponse;
  private final double[][] changes;
  private final double[] scratch;
  private final double[] inLane;
  private final double[] kept;

  RivalGain(PreparedProblem prepared, int lanes) {
    this.lanes = lanes;
    drift = prepared.set().drift();
    intensity = prepared.set().intensity();
    lowestIntensities = prepared.set().lowestIntensities();
    jumpSpeed =
        prepared.model().jumps().stream()
            .mapToDouble(jump -> Matrices.dot(jump.direction(), prepared.model().meanReversion()))
            .max()
            .orElse(0);
    driftResponse = new CellResponse(drift, lanes);
    intensityResponse = new CellResponse(intensity, lanes);
    changes = new double[intensity.dimension()][lanes];
    scratch = new double[lanes];
    inLane = new double[intensity.dimension()];
    kept = new double[intensity.dimension()];
  }

  /** Adds the gain for a position of its own. Overwrites the integrands. */
  void add(Compensator kind, double length, Integrands own, JumpTerms terms, double[] total) {
    if (own.brownian().length > 0) {
      drift.addExtreme(own.brownian(), kind.aim(), total, scratch, lanes);
    }
    if (own.effects().length == 0) {
      return;
    }
    if (kind == Compensator.ABOVE_FITTED_WORST) {
      // An intensity that is kept throughout the step gains nothing from the times of arrival.
      intensity.extremePoints(own.effects(), -1, changes, scratch, lanes);
      Lanes.dot(scratch, changes, whole(own, 1), lanes);
      Lanes.add(total, 1, scratch, lanes);
      return;
    }
    double share =
        terms.hedgesArrivals()
            ? Math.max(Math.min(SHARE_PER_DECAY * jumpSpeed * length, MOST_SHARE), LEAST_SHARE)
            : 0;
    intensity.addExtreme(whole(own, 1 - share), kind.aim(), total, scratch, lanes);
    if (share > 0) {
      for (double[] effect : own.effects()) {
        Lanes.set(effect, share, effect, lanes);
      }
      intensity.addExtreme(own.effects(), kind.aim(), total, scratch, lanes);
      chargeArrivals(own.effects(), length, terms, kind.aim(), total);
    }
  }

  /** Adds the gain of the buyer's rival for the next node up of a real level. */
  void addNode(Integrands own, double[] total) {
    if (own.brownian().length > 0) {
      driftResponse.add(own.brownian(), own.brownian(), total);
    }
    if (own.effects().length > 0) {
      intensityResponse.add(own.effects(), whole(own, 1), total);
    }
  }

  /** Ends a run of {@link #addNode}. */
  void finishNodes() {
    driftResponse.finish();
    intensityResponse.finish();
  }

  /** Adds a share of K to the swings, and returns them. */
  private double[][] whole(Integrands own, double share) {
    for (int k = 0; k < own.effects().length; k++) {
      Lanes.add(own.swings()[k], share, own.effects()[k], lanes);
    }
    return own.swings();
  }

  /**
   * Charges what the arrivals can gain beyond the model that is worst for K, which gains nothing
   * from them. Jumps come at least at the lowest intensity, so this covers its integral over time.
   */
  private void chargeArrivals(
      double[][] setAside, double length, JumpTerms terms, double sign, double[] total) {
    for (int index = 0; index < terms.jumps().size(); index++) {
      Shocks.Jump jump = terms.jumps().get(index);
      for (int k = 0; k < inLane.length; k++) {
        inLane[k] = sign * setAside[k][jump.lane()] / (length * inLane.length);
      }
      intensity.maximiser(inLane, kept);
      inLane[jump.driver()] += sign * terms.arrival(index);
      double regret = intensity.support(inLane) - Matrices.dot(kept, inLane);
      total[jump.lane()] += sign * regret / lowestIntensities[jump.driver()];
    }
  }
}
