package io.snell.engine.policy;

import io.snell.engine.filter.FactorForecast;
import io.snell.engine.filter.FactorLaw;
import io.snell.engine.model.MarketModel;
import io.snell.engine.model.MeanReverting;

/** What the prices on one date say about the model's factors. */
@FunctionalInterface
public interface Inference {
  /** Returns the law of the factors, given each asset's price. */
  FactorLaw given(double[] prices);

  /** Returns whether the prices leave some factor open, as they do with a second one or a spike. */
  static boolean isNeeded(MarketModel model) {
    return model instanceof MeanReverting reverting
        && reverting.factors().size() + reverting.spikes().size() > 1;
  }

  /** Infers from the prices at a time alone. */
  static Inference at(MarketModel model, double time) {
    return after(model, new double[0], new double[0], time);
  }

  /** Infers from earlier prices too; see {@link FactorForecast#after}. */
  static Inference after(MarketModel model, double[] times, double[] earlier, double time) {
    if (!isNeeded(model)) {
      return prices -> known(model.factorsAt(time, prices));
    }
    FactorForecast forecast = FactorForecast.after((MeanReverting) model, times, earlier, time);
    return prices -> forecast.given(prices[0]);
  }

  /** Returns the law of factors that are known exactly. */
  static FactorLaw known(double[] factors) {
    return new FactorLaw(new double[][] {factors}, new double[] {1}, factors, 0);
  }
}
