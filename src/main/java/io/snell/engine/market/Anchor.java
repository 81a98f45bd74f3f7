package io.snell.engine.market;

import io.snell.engine.math.Checks;
import java.util.Arrays;

/** What ties a mean-reverting price to the market. */
public sealed interface Anchor {

  /** Returns the rising times from which the quotes hold. */
  double[] times();

  double[] prices();

  /** Returns the quote that holds at a time. */
  default double priceAt(double time) {
    return prices()[Timeline.indexAt(times(), time)];
  }

  /** Returns the anchor with an amount added to every quote. */
  Anchor plus(double amount);

  /** The price when all factors are 0, at every time, with no correction for convexity. */
  record Spot(double price) implements Anchor {
    public Spot {
      Checks.finite("spot", price);
    }

    @Override
    public double[] times() {
      return new double[] {0};
    }

    @Override
    public double[] prices() {
      return new double[] {price};
    }

    @Override
    public Anchor plus(double amount) {
      return new Spot(price + amount);
    }
  }

  /** Expected prices, each holding from its time to the next; the first also holds before. */
  record ForwardCurve(double[] times, double[] prices) implements Anchor {
    public ForwardCurve {
      Timeline.check("forward", times, prices);
    }

    @Override
    public Anchor plus(double amount) {
      return new ForwardCurve(times, Arrays.stream(prices).map(price -> price + amount).toArray());
    }
  }
}
