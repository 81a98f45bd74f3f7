package io.snell.engine.market.filter;

import org.apache.commons.math3.special.Erf;

/**
 * The ratio M(z) = Φ(z) / φ(z) of the normal distribution to its density.
 *
 * <p>A likelihood needs it for every price, and the library's error function sums a series on every
 * call. So it is tabulated from the library once, and interpolated by the cubic that matches M and
 * M′ = 1 + z M at both ends. The relative error is below 1e-7.
 */
final class MillsRatio {
  /** Above this, Φ is 1 to double precision, and M soon overflows. */
  static final double HIGHEST = 8;

  static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

  private static final double LOWEST = -16;
  private static final int PER_UNIT = 128;
  private static final double[] TABLE = new double[((int) (HIGHEST - LOWEST)) * PER_UNIT + 2];

  static {
    for (int i = 0; i < TABLE.length; i++) {
      double z = LOWEST + (double) i / PER_UNIT;
      TABLE[i] = Erf.erfc(-z / Math.sqrt(2)) / 2 / density(z);
    }
  }

  private MillsRatio() {}

  /** Returns M(z), for z up to {@link #HIGHEST}. */
  static double at(double z) {
    if (!(z > LOWEST)) {
      double w = 1 / (z * z);
      return -(1 - w * (1 - 3 * w * (1 - 5 * w * (1 - 7 * w)))) / z;
    }
    double position = (z - LOWEST) * PER_UNIT;
    int i = (int) position;
    double t = position - i;
    double node = LOWEST + (double) i / PER_UNIT;
    double left = TABLE[i];
    double right = TABLE[i + 1];
    double leftSlope = (1 + node * left) / PER_UNIT;
    double rightSlope = (1 + (node + 1.0 / PER_UNIT) * right) / PER_UNIT;
    double cubic = leftSlope + rightSlope - 2 * (right - left);
    return left + t * (leftSlope + t * (right - left - leftSlope - cubic + t * cubic));
  }

  /** Returns φ(z). */
  static double density(double z) {
    return Math.exp(-z * z / 2) / ROOT_TWO_PI;
  }

  /** Returns Φ(z). */
  static double distribution(double z) {
    double tail = density(z) * at(-Math.abs(z));
    return z < 0 ? tail : 1 - tail;
  }
}
