package io.snell.engine.market;

import io.snell.engine.math.Matrices;
import java.util.List;

/** A reference model as users state it: a list of prices over shared factors. */
public sealed interface Market permits Lognormal, MeanReverting {
  List<Price> prices();

  /** Returns the rates that discount every payment. */
  RateCurve rates();

  Dynamics dynamics();

  /** Returns the number of market quotes that deltas refer to: spots, or forward-curve points. */
  int quotes();

  /** Returns the volatility of each asset, or of each diffusive factor. */
  List<Volatility> volatilities();

  /** Returns this model with another volatility for one asset or diffusive factor. */
  Market withVolatility(int index, Volatility volatility);

  /** Returns this model with an amount added to an asset's spot, or to its whole forward curve. */
  Market shifted(int asset, double amount);

  default Price price(int asset) {
    return prices().get(asset);
  }

  /** Returns today's dynamics. Only its volatilities can differ from those of a later time. */
  default FactorModel factorModel() {
    return dynamics().at(0);
  }

  default double[] levels(double time) {
    return prices().stream().mapToDouble(price -> price.level(time)).toArray();
  }

  /** Returns the weights at a time, by price and factor. */
  default double[][] exposure(double time) {
    return prices().stream().map(price -> price.weights(time)).toArray(double[][]::new);
  }

  default double[] forwards(double time) {
    return prices().stream().mapToDouble(price -> price.forward(time)).toArray();
  }

  /** Returns the prices that some factors stand for at a time. */
  default double[] pricesAt(double time, double[] factors) {
    return prices().stream()
        .mapToDouble(p -> p.scale().toPrice(p.level(time) + Matrices.dot(p.weights(time), factors)))
        .toArray();
  }

  /** Returns factors that give these prices. Any beyond the first for each price are 0. */
  default double[] factorsAt(double time, double[] prices) {
    double[] factors = new double[price(0).weights().length];
    for (int i = 0; i < prices.length; i++) {
      Price own = price(i);
      factors[i] = (own.scale().fromPrice(prices[i]) - own.level(time)) / own.weights(time)[i];
    }
    return factors;
  }

  /** Returns the prices that are expected at a later time, given the factors now. */
  default double[] forwardsGiven(double now, double[] factors, double time) {
    double[] decay = factorModel().decay(time - now);
    double[] forwards = forwards(time);
    for (int i = 0; i < forwards.length; i++) {
      double[] weights = Matrices.scaled(price(i).weights(time), decay);
      double lift = Matrices.dot(weights, factors);
      forwards[i] =
          price(i).scale() == Scale.LOG
              ? forwards[i] * Math.exp(lift - dynamics().cumulant(weights, now))
              : forwards[i] + lift - Matrices.dot(weights, dynamics().mean(now));
    }
    return forwards;
  }
}
