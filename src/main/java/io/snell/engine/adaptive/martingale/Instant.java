package io.snell.engine.adaptive.martingale;

import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.RandomStream;
import io.snell.engine.model.FactorModel;
import java.util.Arrays;

/**
 * A random instant inside a step that has been drawn, and where each path was at that instant. For
 * one thread.
 */
final class Instant {
  /**
   * Successive instants advance by the golden ratio, which spreads them evenly over their steps.
   */
  private static final double ADVANCE = (Math.sqrt(5) - 1) / 2;

  private final int lanes;
  private final double[][] normals;
  private final double[][] residual;

  /** By factor and lane, the Brownian noise so far. */
  final double[][] noise;

  /** By Poisson driver and lane, the jumps so far less their mean under the reference model. */
  final double[][] surprises;

  /** The share of the step that has passed. */
  double share;

  /** The covariance of the noise so far. */
  double[][] covariance = {};

  /** By factor and Brownian driver: y's loading now, and its response to a drift from now on. */
  final double[][] loading;

  final double[][] response;

  private RandomStream random = new RandomStream(0);

  Instant(FactorModel model, int lanes) {
    this.lanes = lanes;
    normals = new double[model.factors()][lanes];
    residual = new double[model.factors()][lanes];
    noise = new double[model.factors()][lanes];
    surprises = new double[model.jumps().size()][lanes];
    loading = new double[model.factors()][model.brownianDrivers()];
    response = new double[model.factors()][model.brownianDrivers()];
  }

  /** Starts a stream of its own, which leaves the paths as they are. */
  void seed(long key) {
    random = new RandomStream(key);
    share = random.uniform();
  }

  /** Draws an instant that is uniform over the step, and the paths there given their ends. */
  void draw(Step step, Shocks shocks) {
    share = (share + ADVANCE) % 1;
    FactorModel model = step.model();
    double left = step.from() - share * step.length();
    covariance = Step.covariance(model, step.from(), left);
    for (int i = 0; i < loading.length; i++) {
      double speed = model.meanReversion()[i];
      double reach =
          Math.exp(-speed * step.to()) * FactorModel.decayIntegral(speed, left - step.to());
      Lanes.set(loading[i], Math.exp(-speed * left), model.loading()[i], loading[i].length);
      Lanes.set(response[i], reach, model.loading()[i], response[i].length);
    }
    bridge(step.root(), shocks.normals());
    for (int k = 0; k < surprises.length; k++) {
      Arrays.fill(surprises[k], -model.jumps().get(k).intensity() * share * step.length());
    }
    for (Shocks.Jump jump : shocks.jumps()) {
      surprises[jump.driver()][jump.lane()] += jump.share() < share ? 1 : 0;
    }
  }

  /** With the step's noise R n, the noise so far is B n plus an independent rest, for B Rᵀ = C. */
  private void bridge(double[][] root, double[][] stepNormals) {
    int factors = root.length;
    double[][] known = new double[factors][factors];
    double[][] rest = new double[factors][factors];
    for (int i = 0; i < factors; i++) {
      for (int j = 0; j < factors; j++) {
        known[i][j] =
            root[j][j] == 0 ? 0 : (covariance[i][j] - Matrices.dot(known[i], root[j])) / root[j][j];
      }
      for (int j = 0; j <= i; j++) {
        rest[i][j] = covariance[i][j] - Matrices.dot(known[i], known[j]);
        rest[j][i] = rest[i][j];
      }
    }
    double[][] restRoot = Matrices.cholesky(rest);
    for (int i = 0; i < factors; i++) {
      for (int lane = 0; restRoot[i][i] != 0 && lane < lanes; lane++) {
        normals[i][lane] = random.normal();
      }
    }
    Lanes.transform(noise, known, stepNormals, lanes);
    Lanes.transform(residual, restRoot, normals, lanes);
    for (int i = 0; i < factors; i++) {
      Lanes.add(noise[i], 1, residual[i], lanes);
    }
  }
}
