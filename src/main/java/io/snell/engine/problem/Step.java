package io.snell.engine.problem;

import io.snell.engine.market.FactorModel;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import java.util.List;

/**
 * The law of one time step of y.
 *
 * @param model the dynamics, which do not change during the step
 * @param from the years left to the coming date at the step's start
 * @param to the years left at its end
 * @param covariance C, of the Brownian noise ξ
 * @param root the Cholesky factor of C
 * @param response by factor and Brownian driver, how far a unit drift moves y
 */
public record Step(
    FactorModel model,
    double from,
    double to,
    double[][] covariance,
    double[][] root,
    double[][] response) {

  public static Step between(FactorModel model, double from, double to) {
    double[] decay = model.decay(to);
    double[][] covariance = covariance(model, from, to);
    double[][] response = model.driftResponse(from - to);
    for (int i = 0; i < decay.length; i++) {
      Lanes.set(response[i], decay[i], response[i], response[i].length);
    }
    return new Step(model, from, to, covariance, Matrices.cholesky(covariance), response);
  }

  /** Returns one step with the law of several in a row. It has the first one's model. */
  public static Step merged(List<Step> steps) {
    Step first = steps.get(0);
    int factors = first.model().factors();
    double[][] covariance = new double[factors][factors];
    double[][] response = new double[factors][first.model().brownianDrivers()];
    for (Step step : steps) {
      for (int i = 0; i < factors; i++) {
        Lanes.add(covariance[i], 1, step.covariance()[i], factors);
        Lanes.add(response[i], 1, step.response()[i], response[i].length);
      }
    }
    double to = steps.get(steps.size() - 1).to();
    return new Step(
        first.model(), first.from(), to, covariance, Matrices.cholesky(covariance), response);
  }

  /** Returns the covariance of the noise that y gathers while the years left fall. */
  public static double[][] covariance(FactorModel model, double from, double to) {
    double[] decay = model.decay(to);
    double[][] covariance = model.covariance(from - to);
    for (int i = 0; i < decay.length; i++) {
      for (int j = 0; j < decay.length; j++) {
        covariance[i][j] *= decay[i] * decay[j];
      }
    }
    return covariance;
  }

  public double length() {
    return from - to;
  }

  /** Returns what a jump of size 1 adds to y if it comes after a share of the step. */
  public double[] impact(int driver, double share) {
    return Matrices.scaled(
        model.jumps().get(driver).direction(), model.decay(from - share * length()));
  }
}
