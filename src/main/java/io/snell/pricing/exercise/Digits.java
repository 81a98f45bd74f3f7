package io.snell.pricing.exercise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds away the digits that mean nothing, which would be most of a long answer. */
final class Digits {
  private static final MathContext OF_ESTIMATE = new MathContext(6);

  private Digits() {}

  /** Rounds to a decimal place that is at most a tenth of a tolerance. */
  static double within(double tolerance, double value) {
    if (!(tolerance > 0)) {
      return value;
    }
    int decimals = 1 - (int) Math.floor(Math.log10(tolerance));
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
  }

  /** Rounds a figure that comes from a fit or from a sample of paths. */
  static double ofEstimate(double estimate) {
    return Double.isFinite(estimate)
        ? BigDecimal.valueOf(estimate).round(OF_ESTIMATE).doubleValue()
        : estimate;
  }
}
