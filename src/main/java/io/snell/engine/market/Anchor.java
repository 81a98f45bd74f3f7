package io.snell.engine.market;

import io.snell.engine.math.Checks;
import java.util.Arrays;

/** What ties a mean-reverting price to the market. */
public sealed interface Anchor {

  /** Returns the number of quoted prices. */
  int size();

  /** Returns the index of the quote that holds at a time. */
  int indexAt(double time);

  /** Returns the quote that holds at a time. */
  double priceAt(double time);

  /** Returns the anchor with an amount added to every quote. */
  Anchor plus(double amount);

  /** The price when all factors are 0, at every time, with no correction for convexity. */
  record Spot(double price) implements Anchor {
    public Spot {
      Checks.finite("spot", price);
    }

    @Override
    public int size() {
      return 1;
    }

    @Override
    public int indexAt(double time) {
      return 0;
    }

    @Override
    public double priceAt(double time) {
      return price;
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
    public int size() {
      return times.length;
    }

    @Override
    public int indexAt(double time) {
      return Timeline.indexAt(times, time);
    }

    @Override
    public double priceAt(double time) {
      return prices[indexAt(time)];
    }

    @Override
    public Anchor plus(double amount) {
      return new ForwardCurve(times, Arrays.stream(prices).map(price -> price + amount).toArray());
    }
  }
}
