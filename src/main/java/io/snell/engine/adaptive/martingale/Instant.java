package io.snell.engine.adaptive.martingale;

import io.snell.engine.math.Lanes;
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

  private final ConditionalNormals bridge;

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
    bridge = new ConditionalNormals(model.factors(), lanes);
    noise = bridge.values;
    surprises = new double[model.jumps().size()][lanes];
    loading = new double[model.factors()][model.brownianDrivers()];
    response = new double[model.factors()][model.brownianDrivers()];
  }

  /** Starts a stream of its own, which leaves the paths as they are. */
  void seed(long key) {
    random = new RandomStream(key);
    share = random.uniform();
  }

  /**
   * Draws an instant that is uniform over the step, and the paths there given their ends.
   *
   * @param ends the step's noise, followed by its Brownian motions if they were drawn
   */
  void draw(Step step, Shocks shocks, ConditionalNormals.Drawn ends) {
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
    double[][] cross = new double[loading.length][];
    for (int i = 0; i < cross.length; i++) {
      cross[i] = Arrays.copyOf(covariance[i], ends.root().length);
      for (int j = cross.length; j < cross[i].length; j++) {
        cross[i][j] = step.response()[i][j - cross.length] - response[i][j - cross.length];
      }
    }
    bridge.draw(covariance, cross, ends, random);
    for (int k = 0; k < surprises.length; k++) {
      Arrays.fill(surprises[k], -model.jumps().get(k).intensity() * share * step.length());
    }
    for (Shocks.Jump jump : shocks.jumps()) {
      surprises[jump.driver()][jump.lane()] += jump.share() < share ? 1 : 0;
    }
  }
}
