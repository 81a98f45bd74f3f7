package io.snell.engine.adaptive.martingale;

/**
 * Evaluates a fit on a block of lanes. Place the lanes once, then ask about as many contract states
 * as needed; states are given by lane.
 */
public interface Surface {

  /** Places the lanes at y, by factor and lane, in a step of the period that ends on a date. */
  void locate(int date, int step, double[][] y, int lanes);

  /** Gives the placed lanes the Brownian noise ξ of their step. */
  void shock(double[][] noise);

  /** Expands W in the noise; the energies, which only compensators need, are optional. */
  void hedge(int[] states, boolean withEnergy, Hedge hedge);

  /** Writes W, its gradient by factor, and in the first two lanes K by Poisson driver. */
  void slopes(int[] states, double[] value, double[][] gradient, double[][] jumpEffects);

  /** Returns the worst-case value in a lane that is placed in the first step of its period. */
  double continuation(int state, int lane);
}
