package io.snell.engine.market;

import io.snell.engine.math.Matrices;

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

  /** Returns the price that some factors stand for at a time. */
  default double at(double time, double[] factors) {
    return scale().toPrice(level(time) + Matrices.dot(weights(time), factors));
  }

  /** Returns the price that is expected at a later time, given the factors now. */
  default double forwardGiven(Dynamics dynamics, double now, double[] factors, double time) {
    double[] weights = Matrices.scaled(weights(time), dynamics.unit().decay(time - now));
    double lift = Matrices.dot(weights, factors) - dynamics.expectedLift(scale(), weights, now);
    return scale() == Scale.LOG ? forward(time) * Math.exp(lift) : forward(time) + lift;
  }

  /** Returns the expected price at a time. */
  double forward(double time);

  /** Returns the market's quote that sets this price at a time. */
  int quoteAt(double time);

  /** Returns the derivative of the {@link #level} by that quote. */
  double levelByQuote(double time);
}
