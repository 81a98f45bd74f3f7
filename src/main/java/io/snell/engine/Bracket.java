package io.snell.engine;

import java.util.Locale;

/** Two estimates, one biased low and one biased high for the price. */
public record Bracket(Estimate lower, Estimate upper) {

  /** The least probability with which the price lies between {@link #low} and {@link #high}. */
  public static final double CONFIDENCE = 0.95;

  /** The standard errors by which each bound is moved outwards. */
  public static final double QUANTILE = 1.96;

  /**
   * Chance leaves true bounds crossed by this many times both errors less than once in 700 times.
   */
  private static final double MOST_CROSSING = 3;

  /** Where chance has crossed the bounds, both count as their middle. */
  public double low() {
    return Math.min(lower.value(), estimate()) - QUANTILE * lower.standardError();
  }

  public double high() {
    return Math.max(upper.value(), estimate()) + QUANTILE * upper.standardError();
  }

  /** Returns whether the lower bound exceeds the upper by more than chance and rounding allow. */
  public boolean isCrossed(double rounding) {
    return lower.value() - upper.value()
        > MOST_CROSSING * (lower.standardError() + upper.standardError()) + rounding;
  }

  /** Throws if {@link #isCrossed}, since then a bound or its error is false. */
  public void requireUncrossed(double rounding) {
    if (isCrossed(rounding)) {
      throw new ArithmeticException(
          String.format(
              Locale.ROOT,
              "the lower bound, %.6g, came out above the upper, %.6g, by more than chance allows, even with the safest estimator. The price probably rests on events too rare to sample. A narrower ambiguity set, a longer maxSeconds or another seed may help.",
              lower.value(),
              upper.value()));
    }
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
