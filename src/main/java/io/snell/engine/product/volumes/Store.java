package io.snell.engine.product.volumes;

import io.snell.engine.control.Rationing;
import io.snell.engine.market.Market;
import io.snell.engine.product.Leg;
import io.snell.engine.product.Payoff;
import io.snell.engine.product.PayoffLeg;
import io.snell.engine.product.Product;
import java.util.List;

/**
 * A store of the first price. Its moves buy and sell that price.
 *
 * @param paymentTimes by date, the time at which the commodity is paid for
 */
public record Store(double[] times, VolumeTerms terms, double[] paymentTimes, Rationing rationing)
    implements Product {
  @Override
  public Store with(Rationing other) {
    return new Store(times, terms, paymentTimes, other);
  }

  private PayoffLeg leg(Market market) {
    Payoff price = new Payoff.Struck(Payoff.Shape.FORWARD, new double[] {0});
    return new PayoffLeg(price, underlying(), market.rates().discounted(1, paymentTimes), false);
  }

  @Override
  public List<Leg> legs(Market market) {
    return List.of(leg(market));
  }

  @Override
  public Levels positions(Market market, Rivalry rivalry) {
    return new Levels(
        terms, leg(market), market.rates().discounted(1, times), rivalry.opposed(), rationing);
  }
}
