package io.snell.engine.adaptive.martingale;

import io.snell.engine.ambiguity.Exposure;
import io.snell.engine.model.FactorModel;

/**
 * One step's martingale increment by lane, short of the number of jumps.
 *
 * @param diffusion the Hermite terms in ξ
 * @param perJump by Poisson driver, K + ∇K·ξ, which multiplies N − λh
 * @param brownian the exposure of all those terms to the Brownian drivers, if drifts are uncertain
 * @param poisson their exposure to the Poisson drivers, if intensities are uncertain
 */
public record Hedge(double[] diffusion, double[][] perJump, Exposure brownian, Exposure poisson) {

  public static Hedge allocate(FactorModel model, int lanes) {
    int jumps = model.jumps().size();
    return new Hedge(
        new double[lanes],
        new double[jumps][lanes],
        Exposure.allocate(model.brownianDrivers(), lanes),
        Exposure.allocate(jumps, lanes));
  }
}
