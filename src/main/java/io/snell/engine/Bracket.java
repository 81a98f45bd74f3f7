package io.snell.engine;

/** Two estimates, one biased low and one biased high for the price. */
public record Bracket(Estimate lower, Estimate upper) {

  /** The least probability with which the price lies between {@link #low} and {@link #high}. */
  public static final double CONFIDENCE = 0.95;

  /** The standard errors by which each bound is moved outwards. */
  public static final double QUANTILE = 1.96;

  public double low() {
    return Math.min(lower.value() - QUANTILE * lower.standardError(), estimate());
  }

  public double high() {
    return Math.max(upper.value() + QUANTILE * upper.standardError(), estimate());
  }

  public double estimate() {
    return (lower.value() + upper.value()) / 2;
  }

  /** Returns the distance between the bounds, or 0 where sampling noise has crossed them. */
  public double gap() {
    return Math.max(upper.value() - lower.value(), 0);
  }

  /** Returns the figure that is compared with the tolerance. */
  public double width() {
    return gap() + QUANTILE * (lower.standardError() + upper.standardError());
  }
}
