package io.snell.engine.model;

/** A reference model as users state it. */
public sealed interface MarketModel permits Lognormal, MeanReverting {

  /** Returns the continuous rate that discounts every reward. */
  double rate();

  /** Builds the dynamics. */
  FactorModel factorModel();

  /** Returns, by asset, the (log) price at a time when all factors are 0. */
  double[] levels(double time);

  /** Returns, by asset, the expected price at a time. */
  double[] forwards(double time);

  /**
   * Returns factors that give these prices at a time. Where the prices do not determine them,
   * spikes are taken as absent and the other factors as their most likely values.
   */
  double[] factorsAt(double time, double[] prices);

  /** Returns the number of market quotes that deltas refer to: spots, or forward-curve points. */
  int quotes();

  /** Returns the quote that sets an asset's price at a time. */
  int quoteOf(int asset, double time);

  /** Returns the derivative of an asset's {@code price} at a time by the quote that sets it. */
  double priceByQuote(int asset, double time, double price);
}
