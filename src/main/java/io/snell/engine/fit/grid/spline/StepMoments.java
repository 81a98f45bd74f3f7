package io.snell.engine.fit.grid.spline;

import io.snell.engine.fit.grid.layout.Projection;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.Step;

/**
 * The law of one step's noise η in the grid's coordinates.
 *
 * @param meanForms by Brownian driver and coordinate, how far a unit drift moves η. Times the
 *     gradient of W, that is the mean exposure to the driver.
 */
public record StepMoments(double[][] covariance, double[][] meanForms) {

  public static StepMoments of(Projection projection, Step step) {
    double[][] matrix = projection.diffusing();
    return new StepMoments(
        Matrices.sandwich(matrix, step.covariance()),
        Matrices.transposed(Matrices.times(matrix, step.response())));
  }
}
