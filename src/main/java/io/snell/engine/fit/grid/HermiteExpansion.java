package io.snell.engine.fit.grid;

import io.snell.engine.fit.Expansion;
import io.snell.engine.math.Hermite;
import io.snell.engine.math.Lanes;
import java.util.Arrays;

/** A spline's hedge, Σ ∂^α W · H_α(η), whose rows its surface fills in. */
final class HermiteExpansion implements Expansion {
  private final Hermite hermite;
  private final int lanes;
  private final double[][] polynomials;
  private final double[][] noCovariance;

  /** By Poisson driver, K; and its gradient. */
  private final double[][] effects;

  private final double[][][] effectGradients;
  private double[][] matrix = {};
  private double[][] derivatives = {};

  HermiteExpansion(Hermite hermite, int dimension, int jumps, int lanes) {
    this.hermite = hermite;
    this.lanes = lanes;
    polynomials = new double[hermite.terms().size()][lanes];
    Arrays.fill(polynomials[0], 1);
    noCovariance = new double[dimension][dimension];
    effects = new double[jumps][];
    effectGradients = new double[jumps][dimension][];
  }

  /** Sets the derivatives ∂^α W, in the order of the polynomials from the first degree on. */
  void set(double[][] coordinates, double[][] rows) {
    matrix = coordinates;
    derivatives = rows;
  }

  /** Sets a driver's K, which its gradient follows in the rows. */
  void setEffect(int driver, double[][] rows) {
    effects[driver] = rows[0];
    System.arraycopy(rows, 1, effectGradients[driver], 0, noCovariance.length);
  }

  @Override
  public double[][] matrix() {
    return matrix;
  }

  /** If the noise has a mean μ, each polynomial has the mean μ^α / α!. */
  @Override
  public void addMean(double[][] mean, double[] total) {
    hermite.evaluate(noCovariance, mean, polynomials, polynomials.length, lanes);
    for (int term = 1; term < polynomials.length; term++) {
      Lanes.addProduct(total, 1, derivatives[term - 1], polynomials[term], lanes);
    }
  }

  @Override
  public boolean isCubic() {
    return hermite.belowTopDegree() > 1 + noCovariance.length;
  }

  /** The gradient's polynomials are at most quadratic, and a covariance only shifts those. */
  @Override
  public void writeGradient(double[][][] covariance, double[][] known, double[][] gradient) {
    hermite.evaluate(noCovariance, known, polynomials, hermite.belowTopDegree(), lanes);
    for (int term = 1 + known.length; term < hermite.belowTopDegree(); term++) {
      for (int a = 0; a < known.length; a++) {
        int other = hermite.derivative(term, a) - 1;
        if (other >= 0) {
          Lanes.add(polynomials[term], -0.5, covariance[a][other], lanes);
        }
      }
    }
    for (int a = 0; a < known.length; a++) {
      System.arraycopy(derivatives[a], 0, gradient[a], 0, lanes);
      for (int term = 1 + known.length; term < polynomials.length; term++) {
        int lower = hermite.derivative(term, a);
        if (lower >= 0) {
          Lanes.addProduct(gradient[a], 1, derivatives[term - 1], polynomials[lower], lanes);
        }
      }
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
