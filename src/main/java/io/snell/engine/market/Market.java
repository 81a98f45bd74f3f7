package io.snell.engine.market;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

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

  /** Returns the month-ahead index, if the last price is one. */
  default Optional<MonthAheadIndex> index() {
    return Optional.empty();
  }

  /** Returns the factors that hold the others as they stood when an index was fixed. */
  default Copies copies() {
    return Copies.NONE;
  }

  /** Returns the market of the other prices, which has no such factors. */
  default Market withoutIndex() {
    return this;
  }

  /** Returns the number of prices beside any index. */
  default int tradedPrices() {
    return prices().size() - (index().isPresent() ? 1 : 0);
  }

  /** Returns whether any of the leading prices is on the log scale, and is given as 0 or less. */
  default boolean rulesOut(double[] prices) {
    return IntStream.range(0, prices.length)
        .anyMatch(i -> price(i).scale() == Scale.LOG && prices[i] <= 0);
  }

  /** Returns the price that a factor moves, or -1 if it moves none but an index. */
  default int priceOf(int factor) {
    return IntStream.range(0, tradedPrices())
        .filter(i -> price(i).weights()[factor] != 0)
        .findFirst()
        .orElse(-1);
  }

  /** Returns the prices that some factors stand for at a time. */
  default double[] pricesAt(double time, double[] factors) {
    return prices().stream().mapToDouble(price -> price.at(time, factors)).toArray();
  }

  /** Returns factors that give these prices. Any beyond the first of each price are 0. */
  default double[] factorsAt(double time, double[] prices) {
    double[] factors = new double[dynamics().unit().factors()];
    for (int i = 0; i < tradedPrices(); i++) {
      Price own = price(i);
      double lift = own.scale().fromPrice(prices[i]) - own.level(time);
      IntStream.range(0, factors.length)
          .filter(factor -> own.weights()[factor] != 0)
          .findFirst()
          .ifPresent(factor -> factors[factor] = lift / own.weights(time)[factor]);
    }
    return factors;
  }

  /** Returns the prices that are expected at a later time, given the factors now. */
  default double[] forwardsGiven(double now, double[] factors, double time) {
    return prices().stream()
        .mapToDouble(price -> price.forwardGiven(dynamics(), now, factors, time))
        .toArray();
  }
}
