package io.snell.engine.published;

import io.snell.engine.ambiguity.AmbiguitySet;
import io.snell.engine.ambiguity.Region;
import io.snell.engine.math.Lanes;
import io.snell.engine.published.regression.HedgeRatios;

/**
 * The density, against the reference model, of the rival that attains g for a {@link HedgeRatios}.
 * Over a step with drift q and intensities λ′ its logarithm grows by q·ΔW − |q|² h / 2 + Σ (ΔN
 * log(λ′ / λ) − (λ′ − λ) h).
 */
final class Likelihood {
  private final double[] intensities;
  private final AmbiguitySet ambiguity;
  private final double[][] drifts;
  private final double[][] changes;
  private final double[] scratch;

  Likelihood(AmbiguitySet ambiguity, int lanes) {
    this.ambiguity = ambiguity;
    intensities = ambiguity.referenceIntensities();
    drifts = new double[ambiguity.drift().dimension()][lanes];
    changes = new double[intensities.length][lanes];
    scratch = new double[lanes];
  }

  /** Adds one step to the logarithm of the density, given the {@link Paths#noise}. */
  void addLogarithm(double[] sum, HedgeRatios hedge, double[][] noise, double length) {
    double[][] q = best(ambiguity.drift(), hedge.brownian(), drifts);
    for (int j = 0; j < q.length; j++) {
      Lanes.addProduct(sum, 1, q[j], noise[j], sum.length);
      Lanes.addProduct(sum, -length / 2, q[j], q[j], sum.length);
    }
    double[][] change = best(ambiguity.intensity(), hedge.jumps(), changes);
    for (int k = 0; k < change.length; k++) {
      Lanes.add(sum, -length, change[k], sum.length);
      double[] compensated = noise[hedge.brownian().length + k];
      double expected = intensities[k] * length;
      for (int i = 0; i < sum.length; i++) {
        double jumps = compensated[i] + expected;
        if (jumps > 0.5) {
          sum[i] += jumps * Math.log1p(change[k][i] / intensities[k]);
        }
      }
    }
  }

  /**
   * Returns the maximiser by coordinate and lane, with no rows if the region is just the origin.
   */
  private double[][] best(Region region, double[][] exposures, double[][] chosen) {
    if (region.radius() == 0) {
      return new double[0][];
    }
    region.extremePoints(exposures, 1, chosen, scratch, scratch.length);
    return chosen;
  }
}
