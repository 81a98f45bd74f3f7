package io.snell.engine.market;

/** One of a market's prices: on its scale, a level plus a weighted sum of the market's factors. */
public interface Price {
  Scale scale();

  /** Returns the (log) price at a time when all factors are 0. */
  double level(double time);

  /** Returns each factor's weight, with a seasonal one at its peak. */
  double[] weights();

  default double[] weights(double time) {
    return weights();
  }

  /** Returns the expected price at a time. */
  double forward(double time);

  /** Returns the market's quote that sets this price at a time. */
  int quoteAt(double time);

  /** Returns the derivative of the {@link #level} by that quote. */
  double levelByQuote(double time);
}
