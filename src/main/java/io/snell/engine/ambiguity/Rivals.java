package io.snell.engine.ambiguity;

import io.snell.engine.math.Lanes;

/**
 * The models of a set that can be the worst, measured from the one in their middle. That changes no
 * price, and makes ℓ small.
 *
 * @param centreDrift by Brownian driver, what the middle model adds to the stated one
 * @param centreChange by Poisson driver, what it adds to the stated intensity
 */
public record Rivals(double[] centreDrift, double[] centreChange, AmbiguitySet set) {

  /**
   * Keeps the models that can be the best for some exposure. All exposures must be sums of positive
   * multiples of the given directions.
   */
  public static Rivals among(AmbiguitySet stated, double[][] brownian, double[][] poisson) {
    Region.Centred drift = stated.drift().bestPart(brownian);
    Region.Centred change = stated.intensity().bestPart(poisson);
    double[] intensities = stated.referenceIntensities().clone();
    Lanes.add(intensities, 1, change.centre(), intensities.length);
    return new Rivals(
        drift.centre(),
        change.centre(),
        new AmbiguitySet(drift.around(), change.around(), intensities));
  }
}
