package io.snell.engine.fit;

/**
 * A surface's last hedge as a polynomial in the noise η = A ξ of some coordinates. Points and
 * gradients are by coordinate and lane.
 */
public interface Expansion {

  /** Returns A, by coordinate and factor. */
  double[][] matrix();

  /** Adds the mean of the diffusion terms if η has a given mean. */
  void addMean(double[][] mean, double[] total);

  /** Returns whether it has terms of the third order. Only they need a covariance below. */
  boolean isCubic();

  /**
   * Writes the gradient of their mean, given the part of η that is known.
   *
   * @param covariance of that part, by two coordinates and lane
   */
  void writeGradient(double[][][] covariance, double[][] known, double[][] gradient);

  /** Returns a Poisson driver's K by lane. */
  double[] effect(int driver);

  double[][] effectGradient(int driver);
}
