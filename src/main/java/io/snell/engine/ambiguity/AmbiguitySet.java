package io.snell.engine.ambiguity;

import io.snell.engine.math.Checks;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The drifts and the changes of intensity that rival models may choose from.
 *
 * @param referenceIntensities λ, from which {@code intensity} measures
 */
public record AmbiguitySet(Region drift, Region intensity, double[] referenceIntensities) {
  public AmbiguitySet {
    for (int k = 0; k < referenceIntensities.length; k++) {
      double[] down = new double[referenceIntensities.length];
      down[k] = -1;
      double lowest = referenceIntensities[k] - intensity.support(down);
      Checks.that(
          intensity.reach(k) == 0 || (lowest > 0 && referenceIntensities[k] > 0),
          "an uncertain intensity must stay positive, but could be " + lowest);
    }
  }

  /** Returns by Poisson driver the lowest intensity that a rival can choose. */
  public double[] lowestIntensities() {
    double[] lowest = referenceIntensities.clone();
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
    double[] ones = DoubleStream.generate(() -> 1).limit(drift.dimension()).toArray();
    double[] inverse =
        Arrays.stream(referenceIntensities).map(rate -> rate > 0 ? 1 / rate : 0).toArray();
    return drift.largestSquare(ones) + intensity.largestSquare(inverse);
  }

  /** Returns k = √(exp(ℓ² t) − 1): no rival moves a mean by more than k standard deviations. */
  public double leverage(double time) {
    return Math.sqrt(Math.expm1(divergenceRate() * time));
  }

  /** Returns the same models, measured from the one at the regions' centres. */
  public AmbiguitySet centred() {
    double[] shift = intensity.centre();
    double[] centre =
        IntStream.range(0, shift.length)
            .mapToDouble(k -> referenceIntensities[k] + shift[k])
            .toArray();
    return new AmbiguitySet(drift.centred(), intensity.centred(), centre);
  }
}
