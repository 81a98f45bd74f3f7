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
  private final Choice drift;
  private final Choice intensity;

  Likelihood(AmbiguitySet ambiguity, int lanes) {
    intensities = ambiguity.referenceIntensities();
    drift = new Choice(ambiguity.drift(), lanes);
    intensity = new Choice(ambiguity.intensity(), lanes);
  }

  /** Adds one step to the logarithm of the density, given the {@link Paths#noise}. */
  void addLogarithm(double[] sum, HedgeRatios hedge, double[][] noise, double length) {
    double[][] q = drift.best(hedge.brownian());
    for (int j = 0; j < q.length; j++) {
      Lanes.addProduct(sum, 1, q[j], noise[j], sum.length);
      Lanes.addProduct(sum, -length / 2, q[j], q[j], sum.length);
    }
    double[][] change = intensity.best(hedge.jumps());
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

  /** A region's maximiser for a block of paths. */
  private static final class Choice {
    private final Region region;
    private final double[][] chosen;
    private final double[] scratch;

    Choice(Region region, int lanes) {
      this.region = region;
      chosen = new double[region.radius() > 0 ? region.dimension() : 0][lanes];
      scratch = new double[lanes];
    }

    /** Returns the choice by coordinate and lane, with no rows if the region is just the origin. */
    double[][] best(double[][] exposures) {
      if (chosen.length > 0) {
        region.extremePoints(exposures, 1, chosen, scratch, scratch.length);
      }
      return chosen;
    }
  }
}
