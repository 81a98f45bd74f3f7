package io.snell.engine.market;

/** How a price follows from its level plus its factors. */
public enum Scale {
  /** The price is the exponential of the sum, and so is positive. */
  LOG,
  /** The price is the sum itself. */
  ARITHMETIC;

  public double toPrice(double sum) {
    return this == LOG ? Math.exp(sum) : sum;
  }

  public double fromPrice(double price) {
    return this == LOG ? Math.log(price) : price;
  }
}
