package io.snell.engine.market.filter;

import io.snell.engine.market.Market;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.math.Checks;
import java.util.function.Function;

/**
 * What the prices so far say about a market's factors. It is immutable, and takes one date at a
 * time.
 */
public final class PriceFilter {
  /** Eight classes of age put the mean size of a decayed spike within 30% of its class's. */
  private static final int AGES = 8;

  /** Today's factors are all 0, so a price that differs from today's counts as a day's move. */
  private static final double A_DAY = 1.0 / 365;

  private final Market market;
  private final FactorFilter filter;
  private final double last;

  private PriceFilter(Market market, FactorFilter filter, double last) {
    this.market = market;
    this.filter = filter;
    this.last = last;
  }

  /** Starts today, when all factors are 0. */
  public static PriceFilter of(Market market) {
    int size = isNeeded(market) ? market.price(0).weights().length : 0;
    return new PriceFilter(market, new FactorFilter(new double[size], new double[size][size]), 0);
  }

  /** Returns whether the prices leave some factor open, as they do with a second one or a spike. */
  public static boolean isNeeded(Market market) {
    return market.price(0).weights().length > market.prices().size();
  }

  /** Returns the filter after the prices of a later time. Those up to today are ignored. */
  public PriceFilter observe(double time, double[] prices) {
    if (time <= 0 || !(isNeeded(market) && market instanceof MeanReverting model)) {
      return this;
    }
    FactorFilter next = filter.copy();
    double sum = model.scale().fromPrice(prices[0]) - model.level(time);
    next.observe(step(model, time), model.weights(time), sum);
    return new PriceFilter(market, next, time);
  }

  /** Returns the law of the factors at a later time, as a cheap function of the prices then. */
  public Function<double[], FactorLaw> on(double time) {
    if (!(isNeeded(market) && market instanceof MeanReverting model)) {
      return prices -> FactorLaw.known(market.factorsAt(time, prices));
    }
    FactorForecast forecast =
        new FactorForecast(model, filter.copy(), step(model, time > 0 ? time : A_DAY), time);
    return prices -> forecast.given(prices[0]);
  }

  private FilterStep step(MeanReverting model, double to) {
    Checks.that(to > last, "a history's times must rise to the date");
    double[] speeds = model.factorModel().meanReversion();
    double[][] covariance = model.dynamics().covariance(last, to);
    return new FilterStep(
        to - last, speeds, new double[speeds.length], covariance, model.spikes(), AGES);
  }
}
