package io.snell.engine.product;

import io.snell.engine.market.Market;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import java.util.Arrays;

/**
 * Volumes that are sold forward and held to delivery. They pay on every date, whatever the holder
 * does, and they declare nothing about their cash.
 *
 * @param sold by date and price; negative if bought
 * @param strikes by date and price. They stay as they are when a market is bumped.
 * @param discounts by date, today's value of 1 that is paid with the commodity
 */
public record Forwards(double[][] sold, double[][] strikes, double[] discounts) implements Leg {

  /** Strikes volumes at a market's forward prices, so that they are worth nothing in it. */
  public static Forwards of(double[][] sold, Market market, Product product) {
    return new Forwards(
        sold,
        Arrays.stream(product.times()).mapToObj(market::forwards).toArray(double[][]::new),
        market.rates().discounted(1, product.paymentTimes()));
  }

  /** Sells more volumes, by date and price. */
  public Forwards plus(double[][] more) {
    double[][] total = new double[sold.length][];
    for (int date = 0; date < total.length; date++) {
      total[date] = sold[date].clone();
      Lanes.add(total[date], 1, more[date], total[date].length);
    }
    return new Forwards(total, strikes, discounts);
  }

  @Override
  public double value(int date, double[] prices) {
    return discounts[date]
        * (Matrices.dot(sold[date], strikes[date]) - Matrices.dot(sold[date], prices));
  }

  @Override
  public void gradient(int date, double[] prices, double[] gradient) {
    Lanes.set(gradient, -discounts[date], sold[date], gradient.length);
  }

  @Override
  public double weight(int date) {
    return discounts[date] * Arrays.stream(sold[date]).map(Math::abs).sum();
  }
}
