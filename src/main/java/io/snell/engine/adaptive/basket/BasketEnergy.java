package io.snell.engine.adaptive.basket;

import io.snell.engine.ambiguity.Exposure;
import io.snell.engine.math.Lanes;
import java.util.Arrays;

/**
 * The energy of a second-order martingale in each Brownian driver j: meanⱼ² / h + (h² / 2) Σₗ
 * (ΣᵀHΣ)ⱼₗ². The Hessian of a function of features is a diagonal plus Σₖ (pₖ uₖᵀ + uₖ pₖᵀ), with pₖ
 * the features' gradients, so only the diagonal costs n³, and only if assets are correlated.
 */
final class BasketEnergy {
  private final double[][] diagonal;
  private final double[][] partner;

  /** By driver, Σᵀpₖ for every feature and then Σᵀuₖ; and the same with the halves swapped. */
  private final double[][][] left;

  private final double[][][] right;
  private final double[] weight;
  private final double[] entry;

  BasketEnergy(int assets, int features, int capacity) {
    diagonal = new double[assets][capacity];
    partner = new double[assets][capacity];
    left = new double[assets][2 * features][capacity];
    right = new double[assets][2 * features][];
    for (int j = 0; j < assets; j++) {
      double[][] own = left[j];
      Arrays.setAll(right[j], k -> own[(k + features) % (2 * features)]);
    }
    weight = new double[capacity];
    entry = new double[capacity];
  }

  /** Writes the energies of the splines' last evaluation; the means must be there already. */
  void write(
      SplineSum splines, double[][] driverLoading, double length, Exposure exposure, int lanes) {
    decompose(splines, driverLoading, lanes);
    double[][] energy = exposure.energy();
    for (int j = 0; j < energy.length; j++) {
      Lanes.setProduct(energy[j], 1 / length, exposure.mean()[j], exposure.mean()[j], lanes);
      for (int l = 0; l <= j; l++) {
        Lanes.dot(entry, left[j], right[l], lanes);
        for (int asset = j; asset < diagonal.length; asset++) {
          double both = driverLoading[j][asset] * driverLoading[l][asset];
          if (both != 0) {
            Lanes.add(entry, both, diagonal[asset], lanes);
          }
        }
        Lanes.addProduct(energy[j], length * length / 2, entry, entry, lanes);
        if (l < j) {
          Lanes.addProduct(energy[l], length * length / 2, entry, entry, lanes);
        }
      }
    }
  }

  /** With slopes g and curvatures M by feature, uₖ = −gₖ rₖ + ½ gₖ (Σrₖ) pₖ + ½ Σₗ Mₖₗ pₗ. */
  private void decompose(SplineSum splines, double[][] driverLoading, int lanes) {
    int features = splines.features.length;
    Arrays.stream(diagonal).forEach(row -> Arrays.fill(row, 0, lanes, 0));
    for (int k = 0; k < features; k++) {
      FeatureLanes feature = splines.features[k];
      Lanes.setProduct(weight, 0.5, splines.slopes[k], feature.totalBend, lanes);
      for (int asset = 0; asset < diagonal.length; asset++) {
        Lanes.setProduct(partner[asset], -1, splines.slopes[k], feature.bend[asset], lanes);
        Lanes.add(diagonal[asset], -1, partner[asset], lanes);
        Lanes.addProduct(partner[asset], 1, weight, feature.gradient[asset], lanes);
        for (int l = 0; l < features; l++) {
          Lanes.addProduct(
              partner[asset],
              0.5,
              splines.curvatures[k][l],
              splines.features[l].gradient[asset],
              lanes);
        }
      }
      for (int j = 0; j < left.length; j++) {
        Lanes.combine(left[j][k], driverLoading[j], feature.gradient, lanes);
        Lanes.combine(left[j][features + k], driverLoading[j], partner, lanes);
      }
    }
  }
}
