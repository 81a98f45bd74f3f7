package io.snell.engine.fit;

import io.snell.engine.control.Holders;
import io.snell.engine.problem.Increment;

/**
 * Evaluates a fit for a block of paths, one in each lane of its arrays. First {@link #locate} the
 * lanes in a step, which does the work that all positions share. Then ask about as many positions
 * as needed. W is the fitted expectation of the value after the step, and K the mean effect of a
 * jump on it.
 */
public interface Surface {
  /** Places the lanes at y, by factor and lane, in a step of the period that ends on a date. */
  void locate(int date, int step, double[][] y, int lanes);

  /** Gives the placed lanes the Brownian noise ξ of their step. */
  void shock(double[][] noise);

  /** Writes the martingale's increment for each lane's own position. */
  void hedge(Holders held, Increment hedge);

  /** Writes the same for one of the fit's {@link Fit#loadings components} in every lane. */
  void hedge(int component, Increment hedge);

  /** Returns the polynomial behind the last hedge. */
  Expansion expansion();

  /**
   * Writes one of the fit's {@link Fit#loadings components}: its W and the gradient by factor in
   * every lane, and its K by Poisson driver in the first two lanes.
   */
  void slopes(int component, double[] value, double[][] gradient, double[][] jumpEffects);

  /** Returns a node's worst-case value in a lane that is placed in the first step of its period. */
  double continuation(int node, int lane);
}
