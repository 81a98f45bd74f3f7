package io.snell.engine.problem;

import io.snell.engine.market.Market;
import io.snell.engine.market.Price;
import io.snell.engine.market.Scale;
import io.snell.engine.market.Underlying;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * How a product's underlying moves with the factors near the forwards, on the scale of the price
 * that leads it. It guides fits and charts, and never affects a bound's truth.
 *
 * @param price the first that the underlying rises with, unless only others move
 * @param byPrice what a unit of each (log) price counts for; that of the leader counts for 1
 */
public record Lead(Market market, int price, double[] byPrice) {
  /** A prime, so that the forwards which are averaged fall on all hours and days. */
  private static final int SAMPLED_DATES = 101;

  public static Lead of(Problem problem) {
    Market market = problem.market();
    Underlying underlying = problem.product().underlying();
    double[] byPrice = new double[market.prices().size()];
    if (underlying.kind() != Underlying.Kind.LINEAR) {
      byPrice[0] = 1;
      return new Lead(market, 0, byPrice);
    }
    double[] times = problem.product().times();
    for (int i = 0; i < byPrice.length; i++) {
      Price own = market.price(i);
      for (int k = 0; k < SAMPLED_DATES; k++) {
        double unit =
            own.scale() == Scale.LOG ? own.forward(times[k * times.length / SAMPLED_DATES]) : 1;
        byPrice[i] += underlying.multiple(i) * unit;
      }
    }
    double[][] spread = market.dynamics().average(times[times.length - 1]).covarianceWithJumps(1);
    int leader =
        IntStream.range(0, market.tradedPrices())
            .filter(i -> byPrice[i] != 0)
            .boxed()
            .min(
                Comparator.comparing((Integer i) -> isStill(market.price(i), spread))
                    .thenComparing(i -> byPrice[i] < 0))
            .orElseThrow();
    double unit = byPrice[leader];
    return new Lead(
        market,
        leader,
        IntStream.range(0, byPrice.length).mapToDouble(i -> byPrice[i] / unit).toArray());
  }

  private static boolean isStill(Price price, double[][] spread) {
    return Matrices.dot(price.weights(), Matrices.times(spread, price.weights())) == 0;
  }

  public boolean isLog() {
    return market.price(price).scale() == Scale.LOG;
  }

  /** Returns each factor's weight, with a seasonal one at its peak. Copies have none. */
  public double[] weights() {
    return blend(Price::weights);
  }

  public double[] weights(double time) {
    return blend(own -> own.weights(time));
  }

  private double[] blend(Function<Price, double[]> weights) {
    double[] sum = new double[market.dynamics().unit().factors()];
    for (int i = 0; i < market.tradedPrices(); i++) {
      if (byPrice[i] != 0) {
        Lanes.add(sum, byPrice[i], weights.apply(market.price(i)), sum.length);
      }
    }
    return sum;
  }

  /** Returns what a unit of a (log) price counts for, or 1 if the underlying leaves it out. */
  public double unit(int of) {
    return of < 0 || byPrice[of] == 0 ? 1 : byPrice[of];
  }
}
