package io.snell.engine.ambiguity;

import io.snell.engine.math.Checks;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The drifts and the changes of intensity that rival models may choose from.
 *
 * @param referenceIntensities λ, from which {@code intensity} measures
 */
public record AmbiguitySet(Region drift, Region intensity, double[] referenceIntensities) {
  private static final double FEWEST_EFFECTIVE_PATHS = 200;

  public AmbiguitySet {
    double[] lowest = lowest(intensity, referenceIntensities);
    for (int k = 0; k < lowest.length; k++) {
      Checks.that(
          intensity.reach(k) == 0 || (lowest[k] > 0 && referenceIntensities[k] > 0),
          "an uncertain intensity must stay positive, but could be " + lowest[k]);
    }
  }

  /** Returns by Poisson driver the lowest intensity that a rival can choose. */
  public double[] lowestIntensities() {
    return lowest(intensity, referenceIntensities);
  }

  private static double[] lowest(Region intensity, double[] reference) {
    double[] lowest = reference.clone();
    for (int k = 0; k < lowest.length; k++) {
      double[] down = new double[lowest.length];
      down[k] = -1;
      lowest[k] -= intensity.support(down);
    }
    return lowest;
  }

  /** Returns g(z, z̃). */
  public double driver(double[] z, double[] jumpZ) {
    return drift.support(z) + intensity.support(jumpZ);
  }

  /**
   * Returns ℓ² = sup |q|² + Σ (λ′ − λ)² / λ. The density D of any rival up to time t has E D² ≤
   * exp(ℓ² t).
   */
  public double divergenceRate() {
    return divergence(1, DoubleStream.generate(() -> 1).limit(intensity.dimension()).toArray());
  }

  /** Returns ℓ² t where the drifts act for some years, and each intensity for years of its own. */
  public double divergence(double years, double[] yearsByJump) {
    double[] ones = DoubleStream.generate(() -> 1).limit(drift.dimension()).toArray();
    double[] weights = new double[yearsByJump.length];
    Arrays.setAll(
        weights, k -> referenceIntensities[k] > 0 ? yearsByJump[k] / referenceIntensities[k] : 0);
    return years * drift.largestSquare(ones) + intensity.largestSquare(weights);
  }

  /**
   * Returns a bound on |q|² / 2 + Σ (λ′ log(λ′ / λ) − λ′ + λ), the rate at which a rival's entropy
   * E_Q log D grows.
   */
  public double entropyRate() {
    double[] weights = new double[referenceIntensities.length];
    for (int k = 0; k < weights.length; k++) {
      // The entropy of a change, over its square, is largest for the deepest fall.
      double fall = intensity.reach(k) / referenceIntensities[k];
      double ratio =
          fall < 1e-3
              ? (1 + fall) / 2
              : fall < 1 ? (fall + (1 - fall) * Math.log1p(-fall)) / (fall * fall) : 1;
      weights[k] = fall > 0 ? ratio / referenceIntensities[k] : 0;
    }
    return drift.radius() * drift.radius() / 2 + intensity.largestSquare(weights);
  }

  /**
   * Returns the fewest paths that may be weighted by a density D, given log E D². Weighted, n paths
   * count as n / E D² plain ones. With too few, the sample misses the paths that carry the
   * density's mass, and its standard error cannot show that.
   */
  public static double pathsForDensity(double divergence) {
    return FEWEST_EFFECTIVE_PATHS * Math.exp(divergence);
  }

  /** Returns k = √(exp(ℓ² t) − 1): no rival moves a mean by more than k standard deviations. */
  public double leverage(double time) {
    return Math.sqrt(Math.expm1(divergenceRate() * time));
  }
}
