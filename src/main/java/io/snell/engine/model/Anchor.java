package io.snell.engine.model;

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
  }

  /** Expected prices, each holding from its time to the next; the first also holds before. */
  record ForwardCurve(double[] times, double[] prices) implements Anchor {
    public ForwardCurve {
      Checks.that(
          times.length > 0 && times.length == prices.length, "a curve needs a price for each time");
      for (int i = 1; i < times.length; i++) {
        Checks.positive("the distance between curve times", times[i] - times[i - 1]);
      }
    }

    @Override
    public int size() {
      return times.length;
    }

    @Override
    public int indexAt(double time) {
      // The allowance, a third of a second, absorbs rounding in times that were computed two ways.
      int found = Arrays.binarySearch(times, time + 1e-8);
      return found >= 0 ? found : Math.max(-found - 2, 0);
    }

    @Override
    public double priceAt(double time) {
      return prices[indexAt(time)];
    }
  }
}
