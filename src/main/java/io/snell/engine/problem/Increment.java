package io.snell.engine.problem;

import io.snell.engine.market.FactorModel;

/**
 * One step's martingale increment by lane, short of the number of jumps.
 *
 * @param diffusion the Hermite terms in ξ
 * @param perJump by Poisson driver, K + ∇K·ξ, which multiplies N − λh
 * @param brownian by Brownian driver, the mean exposure E ∫ Z ds, if drifts are uncertain
 * @param poisson by Poisson driver, the same for Z̃, if intensities are uncertain
 */
public record Increment(
    double[] diffusion, double[][] perJump, double[][] brownian, double[][] poisson) {

  public static Increment allocate(FactorModel model, int lanes) {
    int jumps = model.jumps().size();
    return new Increment(
        new double[lanes],
        new double[jumps][lanes],
        new double[model.brownianDrivers()][lanes],
        new double[jumps][lanes]);
  }
}
