package io.snell.engine.adaptive.martingale;

import io.snell.engine.math.Hermite;

/**
 * A step's martingale as a polynomial in the noise η = A ξ of a few coordinates.
 *
 * @param matrix A, by coordinate and factor
 * @param terms by term and lane: the derivatives ∂^α W in the order of the polynomials, from the
 *     first degree on; and then for each Poisson driver K and its gradient
 */
public record Expansion(Hermite hermite, double[][] matrix, double[][] terms) {
  /** Returns the position of a driver's K among the terms; after the last driver, their number. */
  public static int jumpTerm(Hermite hermite, int dimension, int driver) {
    return hermite.terms().size() - 1 + driver * (dimension + 1);
  }

  int jumpTerm(int driver) {
    return jumpTerm(hermite, matrix.length, driver);
  }
}
