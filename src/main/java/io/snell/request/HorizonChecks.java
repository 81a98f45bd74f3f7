package io.snell.request;

import io.snell.engine.Problem;
import io.snell.engine.math.Matrices;
import io.snell.engine.model.FactorModel;
import io.snell.engine.model.JumpDriver;
import io.snell.engine.model.Lognormal;
import io.snell.engine.model.MarketModel;
import io.snell.engine.model.Scale;
import io.snell.request.input.Faults;
import java.util.Arrays;

/**
 * Checks that over the contract's whole life the model stays where simulation can say something.
 */
final class HorizonChecks {
  private static final double MOST_GROWTH = 20;
  private static final double MOST_LOG_VARIANCE = 25;
  private static final double MOST_JUMPS = 2000;
  private static final double MOST_DIVERGENCE = 20;

  private HorizonChecks() {}

  static void check(Problem problem, Faults faults) {
    FactorModel model = problem.model().factorModel();
    double years = problem.contract().maturity();
    growth(problem.model(), years, faults);
    double jumps = Arrays.stream(model.intensities()).sum() * years;
    if (jumps > MOST_JUMPS) {
      faults.add(
          problem.model() instanceof Lognormal ? "/model/jumps" : "/model/spikes",
          "Expects %s jumps by the last date, where the limit is %s. Treat frequent small jumps as volatility.",
          Math.round(jumps),
          MOST_JUMPS);
    }
    double variance = model.scale() == Scale.LOG ? largestVariance(model, years) : 0;
    if (variance > MOST_LOG_VARIANCE) {
      faults.add(
          "/model",
          "Gives the log price a variance of %s by the last date, where the limit is %s: the value would lie on paths too rare to simulate. Volatilities and jump sizes are fractions, and times are years.",
          (double) Math.round(variance),
          MOST_LOG_VARIANCE);
    }
    double divergence = problem.ambiguity().around(model).divergenceRate() * years;
    if (!(divergence <= MOST_DIVERGENCE)) {
      faults.add(
          "/ambiguity",
          "Is too wide for any bound to be useful: squared radius times years is %s, where the limit is %s. drift is per unit of volatility, and 0.1 to 0.5 is usual.",
          Math.rint(divergence * 10) / 10,
          MOST_DIVERGENCE);
    }
  }

  private static void growth(MarketModel model, double years, Faults faults) {
    String message =
        "Compounds to a factor of more than e^%s by the last date. It is a fraction a year.";
    if (Math.abs(model.rates().zeroRate(years)) * years > MOST_GROWTH) {
      faults.add("/model/rate", message, MOST_GROWTH);
    }
    if (model instanceof Lognormal lognormal) {
      for (int i = 0; i < lognormal.assets().size(); i++) {
        if (Math.abs(lognormal.assets().get(i).dividendYield()) * years > MOST_GROWTH) {
          faults.add("/model/assets/" + i + "/dividendYield", message, MOST_GROWTH);
        }
      }
    }
  }

  private static double largestVariance(FactorModel model, double years) {
    double[][] covariance = model.covariance(years);
    double largest = 0;
    for (double[] exposure : model.exposure()) {
      double variance = Matrices.dot(exposure, Matrices.times(covariance, exposure));
      for (JumpDriver jump : model.jumps()) {
        for (int i = 0; i < exposure.length; i++) {
          double memory = FactorModel.decayIntegral(2 * model.meanReversion()[i], years);
          variance +=
              jump.intensity()
                  * jump.size().secondMoment()
                  * exposure[i]
                  * jump.direction()[i]
                  * memory;
        }
      }
      largest = Math.max(largest, variance);
    }
    return largest;
  }
}
