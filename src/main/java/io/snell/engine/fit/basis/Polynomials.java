package io.snell.engine.fit.basis;

import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import java.util.Arrays;

/**
 * An axis of two to four polynomials, for a direction in which the value hardly bends. They are
 * polynomials in exp(growth · u), or in u if growth is 0, so a shift of u or a derivative maps them
 * exactly onto themselves. Only a fit under way has such an axis; see {@link #stored}.
 */
public final class Polynomials implements Axis.Nodal {
  /** With more, one cell of a cubic spline could not store them. */
  public static final int MOST = 4;

  private final double[] weights;
  private final double[] peaks;
  private final double growth;
  private final double low;
  private final double high;

  /** By order of the derivative in u, by function, and by power of {@link #variable}. */
  private final double[][][] coefficients;

  /** Makes the polynomials that are 1 at one of some rising peaks, and 0 at the others. */
  public Polynomials(double[] weights, double[] peaks, double growth, double low, double high) {
    this.weights = weights;
    this.peaks = peaks;
    this.growth = growth;
    this.low = low;
    this.high = high;
    coefficients = new double[MOST][peaks.length][];
    Arrays.setAll(coefficients[0], this::lagrange);
    for (int order = 1; order < MOST; order++) {
      coefficients[order] =
          Arrays.stream(coefficients[order - 1]).map(this::derivative).toArray(double[][]::new);
    }
  }

  /** Returns z = (exp(growth · u) − 1) / growth, which keeps its digits however short the axis. */
  private double variable(double u) {
    return growth == 0 ? u : Math.expm1(growth * u) / growth;
  }

  private double[] lagrange(int function) {
    double[] powers = new double[size()];
    powers[0] = 1;
    for (int other = 0; other < size(); other++) {
      double root = variable(peaks[other]);
      double distance = variable(peaks[function]) - root;
      for (int power = size() - 1; other != function && power >= 0; power--) {
        powers[power] = ((power > 0 ? powers[power - 1] : 0) - root * powers[power]) / distance;
      }
    }
    return powers;
  }

  /** Differentiates by u, for which dz/du = 1 + growth · z. */
  private double[] derivative(double[] powers) {
    double[] result = new double[size()];
    for (int power = 1; power < size(); power++) {
      result[power - 1] += power * powers[power];
      result[power] += power * growth * powers[power];
    }
    return result;
  }

  @Override
  public double[] weights() {
    return weights;
  }

  @Override
  public double[] peaks() {
    return peaks;
  }

  @Override
  public double growth() {
    return growth;
  }

  @Override
  public int size() {
    return peaks.length;
  }

  @Override
  public int span() {
    return peaks.length;
  }

  @Override
  public double low() {
    return low;
  }

  @Override
  public double high() {
    return high;
  }

  @Override
  public int evaluate(double u, double[] values) {
    double z = variable(u);
    for (int function = 0; function < size(); function++) {
      values[function] = at(coefficients[0][function], z);
    }
    return 0;
  }

  private static double at(double[] powers, double z) {
    double sum = 0;
    for (int power = powers.length - 1; power >= 0; power--) {
      sum = sum * z + powers[power];
    }
    return sum;
  }

  /** Returns by function its slope at u. */
  public double[] slopes(double u) {
    return Arrays.stream(coefficients[1]).mapToDouble(powers -> at(powers, variable(u))).toArray();
  }

  /** Writes the derivatives up to some order, by order, function and lane. Overwrites a scratch. */
  void evaluate(double[] points, int highestOrder, double[][][] rows, double[] z, int lanes) {
    for (int lane = 0; lane < lanes; lane++) {
      z[lane] = variable(points[lane]);
    }
    for (int order = 0; order <= highestOrder; order++) {
      for (int function = 0; function < size(); function++) {
        Lanes.setPolynomial(rows[order][function], coefficients[order][function], z, lanes);
      }
    }
  }

  /**
   * Returns an axis that spans these functions over their range: two hats, or one cubic cell. Its
   * variable is ±exp(growth · u), whichever rises, or u if growth is 0.
   */
  public Axis stored() {
    double from = growth == 0 ? low : Math.copySign(Math.exp(growth * low), growth);
    double to = growth == 0 ? high : Math.copySign(Math.exp(growth * high), growth);
    double[] signed = Arrays.stream(weights).map(w -> growth < 0 ? 0 - w : w).toArray();
    return size() == 2
        ? new Axis.Hats(signed, new double[] {from, to})
        : new Axis.Cubic(signed, from, to - from, 1, 0);
  }

  /** Returns the coefficients of these functions, by function of the {@link #stored} axis. */
  public double[][] storedCoefficients() {
    double from = variable(low);
    double width = variable(high) - from;
    double[][] result = new double[size()][size() == 2 ? 2 : MOST];
    for (int function = 0; function < size(); function++) {
      double[] p = coefficients[0][function];
      for (int i = 0; i < result[function].length; i++) {
        // A cubic's B-spline coefficient is its value at the peak, less a sixth of its bend there.
        double z = from + width * (size() == 2 ? i : i - 1);
        result[function][i] = (8 * at(p, z) - at(p, z - width) - at(p, z + width)) / 6;
      }
    }
    return Matrices.transposed(result);
  }
}
