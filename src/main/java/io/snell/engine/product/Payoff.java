package io.snell.engine.product;

import io.snell.engine.math.Checks;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What one exercise pays per unit of quantity, as a function of one price. */
public sealed interface Payoff {

  double value(int date, double price);

  /** Returns the derivative by the price; at a kink, the one above it. */
  double slope(int date, double price);

  /** Returns, in rising order, prices between which the payoff is linear. */
  double[] kinks(int date);

  /** Returns the slopes of the pieces, from the lowest prices up. */
  default double[] slopes(int date) {
    return DoubleStream.concat(
            DoubleStream.of(Double.NEGATIVE_INFINITY), Arrays.stream(kinks(date)))
        .map(price -> slope(date, price))
        .toArray();
  }

  default boolean isStraight() {
    return Arrays.stream(slopes(0)).distinct().count() == 1;
  }

  default boolean isConvex(int date) {
    double[] slopes = slopes(date);
    return IntStream.range(1, slopes.length).allMatch(i -> slopes[i] >= slopes[i - 1]);
  }

  /** The shapes that a strike defines. */
  enum Shape {
    CALL(0, 1),
    PUT(-1, 0),
    STRADDLE(-1, 1),
    FORWARD(1, 1);

    private final double slopeBelow;
    private final double slopeAbove;

    Shape(double slopeBelow, double slopeAbove) {
      this.slopeBelow = slopeBelow;
      this.slopeAbove = slopeAbove;
    }
  }

  /** A payoff with a strike: one for all dates, or one for each. */
  record Struck(Shape shape, double[] strikes) implements Payoff {
    public Struck {
      Checks.that(strikes.length > 0, "there must be a strike");
      Arrays.stream(strikes).forEach(strike -> Checks.finite("strike", strike));
    }

    @Override
    public double value(int date, double price) {
      double excess = price - strike(date);
      // Paths fall on either side at random, so a branch would be slow. Adding 0 removes a -0.0.
      return shape.slopeAbove * Math.max(excess, 0) + shape.slopeBelow * Math.min(excess, 0) + 0.0;
    }

    @Override
    public double slope(int date, double price) {
      return price < strike(date) ? shape.slopeBelow : shape.slopeAbove;
    }

    @Override
    public double[] kinks(int date) {
      return new double[] {strike(date)};
    }

    private double strike(int date) {
      return strikes[strikes.length == 1 ? 0 : date];
    }
  }

  /** Straight lines through points at rising prices, extended beyond the first and the last. */
  record PiecewiseLinear(double[] prices, double[] values) implements Payoff {
    public PiecewiseLinear {
      Checks.that(
          prices.length >= 2 && prices.length == values.length, "there must be two points or more");
      for (int i = 1; i < prices.length; i++) {
        Checks.positive("the distance between prices", prices[i] - prices[i - 1]);
      }
    }

    @Override
    public double value(int date, double price) {
      int piece = piece(price);
      return values[piece] + slopeOf(piece) * (price - prices[piece]);
    }

    @Override
    public double slope(int date, double price) {
      return slopeOf(piece(price));
    }

    @Override
    public double[] kinks(int date) {
      return prices;
    }

    private int piece(double price) {
      int found = Arrays.binarySearch(prices, price);
      return Math.max(0, Math.min(found >= 0 ? found : -found - 2, prices.length - 2));
    }

    private double slopeOf(int piece) {
      return (values[piece + 1] - values[piece]) / (prices[piece + 1] - prices[piece]);
    }
  }
}
