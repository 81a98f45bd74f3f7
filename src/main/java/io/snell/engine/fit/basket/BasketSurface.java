package io.snell.engine.fit.basket;

import io.snell.engine.control.Holders;
import io.snell.engine.fit.Expansion;
import io.snell.engine.fit.Surface;
import io.snell.engine.market.FactorModel;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.Increment;
import io.snell.engine.problem.Step;
import java.util.Arrays;

/**
 * Evaluates a {@link BasketFit}: m = ∇·ξ + ½ (ξᵀHξ − tr HC) by the chain rule through the features,
 * without forming H.
 */
final class BasketSurface implements Surface {
  private final BasketFit fit;
  private final FactorModel model;
  private final boolean driftIsUncertain;

  private final SplineSum splines;
  private final JumpEffects jumps;
  private final FeatureExpansion polynomial;
  private final int[] sameState;
  private FactorModel dynamics;
  private double[][] driverLoading;

  /** By feature, p·ξ and the whole expansion of the feature, and by two features pᵀCp. */
  private final double[][] linear;

  private final double[][] expansion;
  private final double[][][] covariances;
  private final double[][] vector;
  private final double[][] image;
  private final double[] scalar;
  private double[][] noise = {};
  private float[][] coefficients = {};
  private double[][] covariance = {};
  private double length;
  private int lanes;

  BasketSurface(BasketFit fit, int capacity) {
    this.fit = fit;
    model = fit.prepared().model();
    driftIsUncertain = fit.prepared().driftIsUncertain();

    splines = fit.splineSum(capacity);
    jumps = new JumpEffects(fit, capacity);
    polynomial = new FeatureExpansion(splines, model.factors(), model.jumps().size(), capacity);
    sameState = new int[capacity];
    dynamics = model;
    driverLoading = Matrices.transposed(model.loading());
    linear = new double[fit.features()][capacity];
    expansion = new double[fit.features()][capacity];
    covariances = new double[fit.features()][fit.features()][capacity];
    vector = new double[model.factors()][capacity];
    image = new double[model.factors()][capacity];
    scalar = new double[capacity];
  }

  @Override
  public void locate(int date, int step, double[][] y, int lanes) {
    locate(fit.layers()[date][step], fit.periods().get(date).steps().get(step), y, lanes);
  }

  /** Places the lanes in a step that is hedged with any layer. */
  void locate(BasketFit.Layer layer, Step step, double[][] y, int lanes) {
    this.lanes = lanes;
    if (!Arrays.deepEquals(dynamics.loading(), step.model().loading())) {
      driverLoading = Matrices.transposed(step.model().loading());
    }
    dynamics = step.model();
    coefficients = layer.value();
    covariance = step.covariance();
    length = step.length();
    splines.locate(layer.basis(), y, lanes);
    jumps.locate(layer.basis(), y, lanes);
  }

  @Override
  public void shock(double[][] noise) {
    this.noise = noise;
    for (int i = 0; i < noise.length; i++) {
      Lanes.setProduct(vector[i], 1, noise[i], noise[i], lanes);
      Lanes.add(vector[i], -covariance[i][i], lanes);
    }
    for (int k = 0; k < linear.length; k++) {
      FeatureLanes feature = splines.features[k];
      Lanes.dot(linear[k], feature.gradient, noise, lanes);
      Lanes.transform(image, covariance, feature.gradient, lanes);
      for (int l = 0; l <= k; l++) {
        // From here on the entry is p·ξ p′·ξ − pᵀCp′, the centred product of two features' moves.
        Lanes.dot(covariances[k][l], splines.features[l].gradient, image, lanes);
        Lanes.set(covariances[k][l], -1, covariances[k][l], lanes);
        Lanes.addProduct(covariances[k][l], 1, linear[k], linear[l], lanes);
      }
      Lanes.dot(expansion[k], feature.bend, image, lanes);
      Lanes.dot(scalar, feature.bend, noise, lanes);
      Lanes.addProduct(expansion[k], -1, scalar, linear[k], lanes);
      Lanes.dot(scalar, feature.bend, vector, lanes);
      Lanes.add(expansion[k], 0.5, scalar, lanes);
      Lanes.addProduct(expansion[k], 0.5, feature.totalBend, covariances[k][k], lanes);
      Lanes.add(expansion[k], 1, linear[k], lanes);
    }
  }

  @Override
  public void hedge(Holders held, Increment hedge) {
    hedge(held.nodes, hedge);
  }

  @Override
  public void hedge(int node, Increment hedge) {
    Arrays.fill(sameState, node);
    hedge(sameState, hedge);
  }

  private void hedge(int[] states, Increment hedge) {
    splines.evaluate(coefficients, states);
    Lanes.dot(hedge.diffusion(), splines.slopes, expansion, lanes);
    for (int k = 0; k < linear.length; k++) {
      for (int l = 0; l <= k; l++) {
        Lanes.addProduct(
            hedge.diffusion(),
            k == l ? 0.5 : 1,
            splines.curvatures[k][l],
            covariances[k][l],
            lanes);
      }
    }
    if (driftIsUncertain) {
      Lanes.clear(vector, lanes);
      splines.addGradient(length, vector);
      Lanes.transform(hedge.brownian(), driverLoading, vector, lanes);
    }
    for (int k = 0; k < model.jumps().size(); k++) {
      double[] effect = polynomial.effect(k);
      jumps.write(k, splines, coefficients, states, effect, polynomial.effectGradient(k));
      Lanes.dot(hedge.perJump()[k], polynomial.effectGradient(k), noise, lanes);
      Lanes.add(hedge.perJump()[k], 1, effect, lanes);
      Lanes.set(hedge.poisson()[k], length, effect, lanes);
    }
  }

  @Override
  public Expansion expansion() {
    return polynomial;
  }

  @Override
  public void slopes(int state, double[] value, double[][] gradient, double[][] jumpEffects) {
    Arrays.fill(sameState, state);
    splines.evaluateSlopes(coefficients, sameState);
    System.arraycopy(splines.value, 0, value, 0, lanes);
    Lanes.clear(gradient, lanes);
    splines.addGradient(1, gradient);
    jumps.writeFew(coefficients[state], value, jumpEffects);
  }

  @Override
  public double continuation(int state, int lane) {
    return splines.value(coefficients[state], lane);
  }
}
