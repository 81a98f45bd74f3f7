package io.snell.engine.model;

import io.snell.engine.math.Matrices;
import java.util.Arrays;
import java.util.List;

/** A reference model as users state it. */
public sealed interface MarketModel permits Lognormal, MeanReverting {
  /** Returns the rates that discount every payment. */
  RateCurve rates();

  Dynamics dynamics();

  /** Returns today's dynamics. Only its volatilities can differ from those of a later time. */
  default FactorModel factorModel() {
    return dynamics().at(0);
  }

  /** Returns, by asset, the (log) price at a time when all factors are 0. */
  double[] levels(double time);

  /** Returns, by asset and factor, the factor's weight in the asset's (log) price at a time. */
  double[][] exposure(double time);

  Scale scale();

  /** Returns, by asset, the price that some factors stand for at a time. */
  default double[] prices(double time, double[] factors) {
    double[] levels = levels(time);
    double[] prices = Matrices.times(exposure(time), factors);
    Arrays.setAll(prices, asset -> scale().toPrice(levels[asset] + prices[asset]));
    return prices;
  }

  /** Returns, by asset, the expected price at a time. */
  double[] forwards(double time);

  /**
   * Returns factors that give these prices at a time. Where the prices do not determine them, all
   * but the first are 0.
   */
  double[] factorsAt(double time, double[] prices);

  /** Returns the number of market quotes that deltas refer to: spots, or forward-curve points. */
  int quotes();

  /** Returns the quote that sets an asset's price at a time. */
  int quoteOf(int asset, double time);

  /** Returns the derivative of an asset's {@link #levels level} by the quote that sets it. */
  double levelByQuote(int asset, double time);

  /** Returns the volatility of each asset, or of each diffusive factor. */
  List<Volatility> volatilities();

  /** Returns this model with another volatility for one asset or diffusive factor. */
  MarketModel withVolatility(int index, Volatility volatility);

  /** Returns this model with an amount added to an asset's spot, or to its whole forward curve. */
  MarketModel shifted(int asset, double amount);
}
