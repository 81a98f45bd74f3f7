package io.snell.engine.adaptive.martingale;

import io.snell.engine.model.FactorModel;

/**
 * One step's martingale increment by lane, short of the number of jumps.
 *
 * @param diffusion the Hermite terms in ξ
 * @param perJump by Poisson driver, K + ∇K·ξ, which multiplies N − λh
 * @param brownian by Brownian driver, the mean exposure E ∫ Z ds, if drifts are uncertain
 * @param poisson by Poisson driver, the same for Z̃, if intensities are uncertain
 */
public record Hedge(
    double[] diffusion, double[][] perJump, double[][] brownian, double[][] poisson) {

  public static Hedge allocate(FactorModel model, int lanes) {
    int jumps = model.jumps().size();
    return new Hedge(
        new double[lanes],
        new double[jumps][lanes],
        new double[model.brownianDrivers()][lanes],
        new double[jumps][lanes]);
  }
}
