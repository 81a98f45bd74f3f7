package io.snell.engine.fit.basket;

import io.snell.engine.fit.Expansion;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;

/**
 * A basket's hedge, ∇·ξ + ½ (ξᵀHξ − tr HC), for the splines' last evaluation. H is only ever
 * applied to a vector, by the chain rule through the {@link FeatureLanes features}.
 */
final class FeatureExpansion implements Expansion {
  private final SplineSum splines;
  private final int lanes;
  private final double[][] identity;

  /** By Poisson driver, K and its gradient, which the surface writes. */
  private final double[][] effects;

  private final double[][][] effectGradients;

  /** By feature, its gradient times the vector. */
  private final double[][] moves;

  private final double[][] midway;
  private final double[] weight;
  private final double[] scratch;

  FeatureExpansion(SplineSum splines, int assets, int jumps, int lanes) {
    this.splines = splines;
    this.lanes = lanes;
    identity = Matrices.identity(assets);
    effects = new double[jumps][lanes];
    effectGradients = new double[jumps][assets][lanes];
    moves = new double[splines.features.length][lanes];
    midway = new double[assets][lanes];
    weight = new double[lanes];
    scratch = new double[lanes];
  }

  @Override
  public double[][] matrix() {
    return identity;
  }

  /** A quadratic changes by its gradient midway, times the move. */
  @Override
  public void addMean(double[][] mean, double[] total) {
    writeGradientAt(0.5, mean, midway);
    Lanes.dot(scratch, midway, mean, lanes);
    Lanes.add(total, 1, scratch, lanes);
  }

  @Override
  public boolean isCubic() {
    return false;
  }

  @Override
  public void writeGradient(double[][][] covariance, double[][] known, double[][] gradient) {
    writeGradientAt(1, known, gradient);
  }

  /** Writes ∇ + share · H v. */
  private void writeGradientAt(double share, double[][] v, double[][] gradient) {
    Lanes.clear(gradient, lanes);
    for (int k = 0; k < moves.length; k++) {
      Lanes.dot(moves[k], splines.features[k].gradient, v, lanes);
    }
    for (int k = 0; k < moves.length; k++) {
      FeatureLanes feature = splines.features[k];
      double[] slope = splines.slopes[k];
      Lanes.dot(weight, splines.curvatures[k], moves, lanes);
      Lanes.dot(scratch, feature.bend, v, lanes);
      Lanes.addProduct(scratch, -1, feature.totalBend, moves[k], lanes);
      Lanes.addProduct(weight, -1, slope, scratch, lanes);
      Lanes.set(weight, share, weight, lanes);
      Lanes.add(weight, 1, slope, lanes);
      for (int asset = 0; asset < v.length; asset++) {
        Lanes.addProduct(gradient[asset], 1, weight, feature.gradient[asset], lanes);
        addBend(gradient[asset], share, slope, feature.bend[asset], v[asset], moves[k]);
      }
    }
  }

  private static void addBend(
      double[] sum, double share, double[] slope, double[] bend, double[] own, double[] common) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += share * slope[i] * bend[i] * (own[i] - common[i]);
    }
  }

  @Override
  public double[] effect(int driver) {
    return effects[driver];
  }

  @Override
  public double[][] effectGradient(int driver) {
    return effectGradients[driver];
  }
}
