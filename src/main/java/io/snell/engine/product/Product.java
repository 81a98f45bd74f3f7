package io.snell.engine.product;

import io.snell.engine.control.Positions;
import io.snell.engine.control.Rationing;
import io.snell.engine.market.Market;
import io.snell.engine.market.Underlying;
import java.util.List;

/** What its holder may do, and what that pays. The engine knows a product by this alone. */
public interface Product {
  /**
   * What the holder is up against. It can settle choices in theory, and decides where nodes go.
   *
   * @param certain whether there is only the reference model
   * @param referenceHelps whether the worst model is at least as good for the holder as that one
   * @param opposed whether a rival answers the holder's position with the model that harms it most
   * @param outlasted whether a hedge pays up to the last date. No move may then finish earlier,
   *     since the rival still has something to gain.
   */
  record Rivalry(boolean certain, boolean referenceHelps, boolean opposed, boolean outlasted) {}

  /** Returns the exercise times in years from today, rising; the first may be 0. */
  double[] times();

  /** Returns the amounts that depend on prices. Each move pays a multiple of one of them. */
  List<Leg> legs(Market market);

  Positions positions(Market market, Rivalry rivalry);

  /** Returns the price that matters most. The fit resolves it, and policies are told in it. */
  default Underlying underlying() {
    return Underlying.SINGLE;
  }

  /** Returns its limits on use, if it has any. */
  default Rationing rationing() {
    return Rationing.NONE;
  }

  /** Returns the same product with other fees for those limits. */
  default Product with(Rationing other) {
    return this;
  }

  /** Returns by date the time at which the commodity is paid for. */
  default double[] paymentTimes() {
    return times();
  }

  default int dates() {
    return times().length;
  }

  default double maturity() {
    return times()[dates() - 1];
  }

  /** Returns the start of the period that ends on a date: the date before, or today. */
  default double periodStart(int date) {
    return date == 0 ? 0 : times()[date - 1];
  }
}
