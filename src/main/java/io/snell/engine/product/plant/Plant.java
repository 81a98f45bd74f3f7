package io.snell.engine.product.plant;

import io.snell.engine.control.Rationing;
import io.snell.engine.control.UseLimit;
import io.snell.engine.market.Market;
import io.snell.engine.market.Underlying;
import io.snell.engine.product.Leg;
import io.snell.engine.product.Payoff;
import io.snell.engine.product.PayoffLeg;
import io.snell.engine.product.Product;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A plant that sells power, and buys fuel and carbon.
 *
 * @param paymentTimes by date, when those three are paid for
 * @param rationing the limit on starts, if there are too many for states to count
 */
public record Plant(
    double[] times, PlantTerms terms, Prices prices, double[] paymentTimes, Rationing rationing)
    implements Product {
  /**
   * States count this many starts, or more if the limit can bind and all dates together have no
   * more states.
   */
  private static final int FEW_STARTS = 24;

  private static final double MOST_STATE_DATES = 500_000;

  /** The places among so many prices of the three that it trades, or -1 for one that is missing. */
  public record Prices(int count, int power, int fuel, int carbon) {}

  /** Stored fits depend on the rule by which states count the starts. */
  public static Plant of(double[] times, PlantTerms terms, Prices prices, double[] paymentTimes) {
    Integer most = terms.maxStarts();
    boolean counted =
        most == null
            || most <= FEW_STARTS
            || (most <= times.length / 2
                && (most + 1.0) * (double) new Conditions(terms).count() * times.length
                    <= MOST_STATE_DATES);
    List<UseLimit> limits =
        most == null || counted
            ? List.of()
            : List.of(new UseLimit(most, most, new int[times.length], false));
    return new Plant(times, terms, prices, paymentTimes, Rationing.free(limits));
  }

  /** Returns what some energy earns, less the price of some fuel. */
  private Underlying margin(double energy, double fuel) {
    double[] multiples = new double[prices.count()];
    multiples[prices.power()] = energy;
    if (prices.fuel() >= 0) {
      multiples[prices.fuel()] = -fuel;
    }
    if (prices.carbon() >= 0) {
      multiples[prices.carbon()] = -fuel * terms.emissions();
    }
    return Underlying.linear(-fuel * terms.fuelCost(), multiples);
  }

  /** Returns the spark spread at the best efficiency. */
  @Override
  public Underlying underlying() {
    double best = 0;
    for (PlantTerms.Load load : terms.loads()) {
      best = Math.max(best, load.efficiency());
    }
    return margin(1, 1 / best);
  }

  @Override
  public List<Leg> legs(Market market) {
    double[] discounts = market.rates().discounted(1, paymentTimes);
    Payoff whole = new Payoff.Struck(Payoff.Shape.FORWARD, new double[] {0});
    return IntStream.range(0, terms.legs())
        .<Leg>mapToObj(
            leg ->
                new PayoffLeg(whole, margin(terms.energy(leg), terms.fuel(leg)), discounts, true))
        .toList();
  }

  @Override
  public PlantStates positions(Market market, Rivalry rivalry) {
    return new PlantStates(terms, market.rates().discounted(1, times), rationing);
  }

  @Override
  public Plant with(Rationing other) {
    return new Plant(times, terms, prices, paymentTimes, other);
  }
}
