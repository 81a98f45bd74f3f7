package io.snell.engine.adaptive.grid;

import io.snell.engine.adaptive.martingale.Step;
import io.snell.engine.math.Matrices;

/**
 * The law of one step's noise η in the grid's coordinates.
 *
 * @param meanForms by Brownian driver and coordinate, how far a unit drift moves η. Times the
 *     gradient of W, that is the mean exposure to the driver.
 */
record StepMoments(double[][] covariance, double[][] meanForms) {

  static StepMoments of(Projection projection, Step step) {
    double[][] matrix = projection.diffusing();
    return new StepMoments(
        Matrices.sandwich(matrix, step.covariance()),
        Matrices.transposed(Matrices.times(matrix, step.response())));
  }
}
