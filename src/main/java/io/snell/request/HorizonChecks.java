package io.snell.request;

import io.snell.engine.market.FactorModel;
import io.snell.engine.market.JumpDriver;
import io.snell.engine.market.Lognormal;
import io.snell.engine.market.Market;
import io.snell.engine.market.Price;
import io.snell.engine.market.Scale;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.Problem;
import io.snell.request.fields.Parts;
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

  static void check(Resolved resolved, Faults faults) {
    Problem problem = resolved.problem();
    FactorModel model = problem.market().factorModel();
    double years = problem.product().maturity();
    growth(resolved, faults);
    if (problem.market() instanceof Lognormal lognormal && faults.sound("/model")) {
      dividends(lognormal, years, faults);
    }
    double jumps = Arrays.stream(model.intensities()).sum() * years;
    if (jumps > MOST_JUMPS) {
      faults.add(
          problem.market() instanceof Lognormal
              ? "/model/jumps"
              : resolved.nameOf(0) == null ? "/model/spikes" : "/model/prices",
          "Expects %s jumps by the last date, where the limit is %s. Treat frequent small jumps as volatility.",
          Math.ceil(jumps),
          MOST_JUMPS);
    }
    double variance = largestVariance(problem.market(), years);
    if (variance > MOST_LOG_VARIANCE) {
      faults.add(
          "/model",
          "Gives the log price a variance of %s by the last date, where the limit is %s: the value would lie on paths too rare to simulate. Volatilities and jump sizes are fractions, and times are years.",
          roundedUp(variance),
          MOST_LOG_VARIANCE);
    }
    double divergence = problem.statedSet().divergenceRate() * years;
    if (!(divergence <= MOST_DIVERGENCE)) {
      faults.add(
          "/ambiguity",
          "Is too wide for any bound to be useful: squared radius times years is %s, where the limit is %s. drift is per unit of volatility, and 0.1 to 0.5 is usual.",
          roundedUp(divergence),
          MOST_DIVERGENCE);
    }
  }

  /** Rounds to one decimal, upwards so that an excess over a limit stays visible. */
  private static double roundedUp(double value) {
    return Math.ceil(value * 10) / 10;
  }

  private static void dividends(Lognormal model, double years, Faults faults) {
    double[] forwards = model.forwards(years);
    for (int i = 0; i < forwards.length; i++) {
      if (forwards[i] <= 0 && !model.assets().get(i).dividends().isEmpty()) {
        faults.add(
            "/model/assets/" + i + "/dividends",
            "Up to the last date they are worth at least the spot of %s, which leaves no price. Amounts are for one unit, in the spot's currency.",
            model.assets().get(i).spot());
      }
    }
  }

  private static void growth(Resolved resolved, Faults faults) {
    Market model = resolved.problem().market();
    double years = resolved.schedule().maturity();
    String message =
        "Compounds to a factor of more than e^%s by the last date. It is a fraction a year.";
    if (Arrays.stream(resolved.schedule().times())
        .anyMatch(time -> Math.abs(model.rates().zeroRate(time)) * time > MOST_GROWTH)) {
      faults.add(
          Parts.zeroRates(resolved.request()).isEmpty() ? "/model/rate" : "/model/zeroRates",
          message,
          MOST_GROWTH);
    }
    if (model instanceof Lognormal lognormal) {
      for (int i = 0; i < lognormal.assets().size(); i++) {
        if (Math.abs(lognormal.assets().get(i).dividendYield()) * years > MOST_GROWTH) {
          faults.add("/model/assets/" + i + "/dividendYield", message, MOST_GROWTH);
        }
      }
    }
  }

  /** A seasonal factor counts with its full weight, which it has once a year. */
  private static double largestVariance(Market market, double years) {
    FactorModel model = market.dynamics().average(years);
    double[][] covariance = model.covariance(years);
    double largest = 0;
    for (Price price : market.prices()) {
      double[] exposure = price.weights();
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
      largest = Math.max(largest, price.scale() == Scale.LOG ? variance : 0);
    }
    return largest;
  }
}
