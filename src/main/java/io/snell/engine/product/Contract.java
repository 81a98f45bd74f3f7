package io.snell.engine.product;

import io.snell.engine.control.Positions;
import io.snell.engine.market.Market;
import io.snell.engine.market.Underlying;
import io.snell.engine.math.Checks;
import java.util.List;

/**
 * A Bermudan or a swing: each unit that its terms let the holder take pays a payoff.
 *
 * @param quantity the multiplier of every payment
 * @param paymentTimes by date, the time from which the payoff is discounted; fees, penalties and
 *     end values are discounted from the date itself
 */
public record Contract(
    Payoff payoff,
    Underlying underlying,
    double[] times,
    Terms terms,
    double quantity,
    double[] paymentTimes)
    implements Product {
  /** How much the holder may and must take: whole rights, or any real volume. */
  public interface Terms {
    Positions positions(Contract contract, Market market, Rivalry rivalry);
  }

  public Contract {
    Checks.positive("quantity", quantity);
    Checks.that(paymentTimes.length == times.length, "each date needs a time of payment");
  }

  public PayoffLeg leg(Market market) {
    return new PayoffLeg(
        payoff, underlying, market.rates().discounted(quantity, paymentTimes), true);
  }

  @Override
  public List<Leg> legs(Market market) {
    return List.of(leg(market));
  }

  @Override
  public Positions positions(Market market, Rivalry rivalry) {
    return terms.positions(this, market, rivalry);
  }
}
