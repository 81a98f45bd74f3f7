package io.snell.engine.ambiguity;

/**
 * What a compensator needs to know of a martingale increment ∫ Z dX over one step, for a block of
 * lanes. X is the vector of Brownian drivers, or of compensated Poisson drivers.
 *
 * @param mean by driver and lane, E ∫ Z ds under the reference model
 * @param energy by driver and lane, E ∫ Z² ds under the reference model. Unless the region {@link
 *     Region#readsEachEnergy reads each}, the first row may hold the sum and the others 0.
 */
public record Exposure(double[][] mean, double[][] energy) {

  public static Exposure allocate(int drivers, int lanes) {
    return new Exposure(new double[drivers][lanes], new double[drivers][lanes]);
  }

  /** Copies one lane's means, times {@code sign}. */
  public void meanOf(int lane, double sign, double[] target) {
    for (int j = 0; j < mean.length; j++) {
      target[j] = sign * mean[j][lane];
    }
  }

  /** Returns one lane's E ∫ |Z − Z̄|² ds, where Z̄ is the mean over time and chance. */
  public double fluctuation(int lane, double length) {
    double sum = 0;
    for (int j = 0; j < mean.length; j++) {
      sum += energy[j][lane] - mean[j][lane] * mean[j][lane] / length;
    }
    return Math.max(sum, 0);
  }
}
