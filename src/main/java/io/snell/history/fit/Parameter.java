package io.snell.history.fit;

/**
 * A figure to estimate, and the range that it is kept in.
 *
 * <p>The optimiser works on a coordinate that may be any number. A logistic curve maps it into the
 * range, in logarithms if the range is above 0.
 *
 * @param month from 0, for a volatility by month; else {@link #ALL_YEAR}
 */
public record Parameter(Role role, int month, double lowest, double highest) {
  public static final int ALL_YEAR = -1;

  /** An estimate within this share of the range from one of its ends is said to be at the limit. */
  private static final double EDGE = 0.004;

  /** A start keeps this share of the range from its ends, where the curve is too flat to leave. */
  private static final double START_MARGIN = 0.02;

  /** What a parameter means. */
  public enum Role {
    SPEED,
    VOLATILITY,
    LONG_TERM_VOLATILITY,
    /** The trend of a lognormal price, which pricing does not use. */
    DRIFT,
    SPIKE_SPEED,
    INTENSITY,
    JUMP_MEAN,
    JUMP_DEVIATION,
    SEASONAL_VOLATILITY,
    /** The days from a date in the winter to the seasonal factor's peak. */
    SEASONAL_PEAK,
    SHORT_LONG_CORRELATION,
    SHORT_SEASONAL_CORRELATION,
    LONG_SEASONAL_CORRELATION,
    /** The volatility that each futures contract has on its own, which pricing does not use. */
    NOISE,
    /** What a contract's own volatility gains as delivery nears. */
    FRONT_NOISE,
    /** Of a factor of one price with a factor of another. */
    CROSS_CORRELATION,
    /** What a price's volatilities are multiplied by at the times that it shares with another. */
    RESCALING;

    /** Whether the model of a request has a field for it. */
    boolean isInModel() {
      return this != DRIFT && this != NOISE && this != FRONT_NOISE && this != RESCALING;
    }
  }

  /** Returns a parameter that is the same all year. */
  public static Parameter of(Role role, double lowest, double highest) {
    return new Parameter(role, ALL_YEAR, lowest, highest);
  }

  double value(double coordinate) {
    double share = 1 / (1 + Math.exp(-coordinate));
    return lowest > 0
        ? lowest * Math.pow(highest / lowest, share)
        : lowest + (highest - lowest) * share;
  }

  /** Returns the coordinate at which to start a search near a value. */
  double start(double value) {
    return coordinate(value, START_MARGIN);
  }

  /** Returns the coordinate of a value, or of the limit that it lies beyond. */
  double coordinate(double value) {
    return coordinate(value, EDGE);
  }

  /** Returns the coordinate of a value in the range, however near a limit it is. */
  double exactly(double value) {
    return coordinate(value, 1e-12);
  }

  private double coordinate(double value, double margin) {
    double share = Math.max(margin, Math.min(1 - margin, share(value)));
    return Math.log(share / (1 - share));
  }

  /** Returns the derivative of the value by the coordinate. */
  double slope(double value) {
    double share = share(value);
    return share
        * (1 - share)
        * (lowest > 0 ? value * Math.log(highest / lowest) : highest - lowest);
  }

  public boolean isAtLowest(double value) {
    return share(value) < EDGE;
  }

  /** A climb slows down near a limit, and may stop short of one that it is heading for. */
  boolean isNearLowest(double value) {
    return share(value) < START_MARGIN;
  }

  public boolean isAtHighest(double value) {
    return share(value) > 1 - EDGE;
  }

  private double share(double value) {
    return lowest > 0
        ? Math.log(Math.max(value, lowest) / lowest) / Math.log(highest / lowest)
        : (value - lowest) / (highest - lowest);
  }
}
