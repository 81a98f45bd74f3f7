package io.snell.pricing.exercise;

import java.math.BigDecimal;
import java.math.MathContext;

/** Rounds away the digits that mean nothing, which would be most of a long answer. */
final class Digits {
  private static final MathContext OF_VOLUME = new MathContext(12);
  private static final MathContext OF_ESTIMATE = new MathContext(6);

  private Digits() {}

  /** A move is the difference of two far larger levels, and carries their rounding. */
  static double ofVolume(double volume) {
    return rounded(volume, OF_VOLUME);
  }

  /** Rounds a figure that comes from a fit or from a sample of paths. */
  static double ofEstimate(double estimate) {
    return rounded(estimate, OF_ESTIMATE);
  }

  private static double rounded(double value, MathContext digits) {
    return Double.isFinite(value) ? BigDecimal.valueOf(value).round(digits).doubleValue() : value;
  }
}
