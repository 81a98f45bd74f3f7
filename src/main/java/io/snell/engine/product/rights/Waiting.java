package io.snell.engine.product.rights;

import io.snell.engine.market.Market;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.market.Scale;
import io.snell.engine.market.Underlying;
import io.snell.engine.product.Contract;
import io.snell.engine.product.Payoff;
import io.snell.engine.product.PayoffLeg;
import io.snell.engine.product.Product;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the dates on which theory says to hold, so that noise in a fit cannot break the tie.
 *
 * <p>For a convex payoff, the next date's reward is worth at least the payoff on the conditional
 * forward. Where that is at least today's reward at every price, moving an exercise to the next
 * date never loses. A run of such dates can take as many postponed rights as it has room for.
 */
final class Waiting {
  /** Two rewards that differ by less than this share of the price differ only by rounding. */
  private static final double ROUNDING = 1e-13;

  /** Prices this many times the forward stand for the far ends of a payoff. */
  private static final double FAR = 1e6;

  private final Contract contract;
  private final Market model;
  private final PayoffLeg leg;

  private Waiting(Contract contract, Market model) {
    this.contract = contract;
    this.model = model;
    leg = contract.leg(model);
  }

  /** Returns by date the most rights with which holding is never worse than exercising. */
  static int[] rightsThatCanWait(
      Rights rights, Contract contract, Market model, Product.Rivalry rivalry) {
    int[] result = new int[contract.dates()];
    // A seller's last right can wait for the reference model, if that is one of the rivals.
    int most = rivalry.certain() ? Integer.MAX_VALUE : rivalry.referenceHelps() ? 1 : 0;
    boolean mixed = model instanceof MeanReverting && model.prices().size() > 1;
    if (most == 0
        || mixed
        || contract.underlying().kind() == Underlying.Kind.LINEAR
        || model.factorModel().fastestReversion() > 0) {
      return result;
    }
    Waiting waiting = new Waiting(contract, model);
    int run = 0;
    for (int date = result.length - 2; date >= 0; date--) {
      run = waiting.nextDateIsAsGood(date) ? run + 1 : 0;
      // With a waiting period, a postponed exercise could block a better date after the run.
      boolean blocks = rights.refraction() > 0 && date + run < result.length - 1;
      result[date] = (int) Math.min(rights.capacity(run), blocks ? 1 : most);
      result[date] = Math.min(result[date], most);
    }
    return result;
  }

  private boolean nextDateIsAsGood(int date) {
    Payoff payoff = contract.payoff();
    double[] slopes = payoff.slopes(date + 1);
    if (!payoff.isConvex(date + 1)
        || !Arrays.deepEquals(
            model.exposure(contract.times()[date]), model.exposure(contract.times()[date + 1]))) {
      return false;
    }
    double[] now = model.forwards(contract.times()[date]);
    double[] next = model.forwards(contract.times()[date + 1]);
    if (model.price(0).scale() == Scale.ARITHMETIC) {
      return dominates(date, 1, next[0] - now[0], Math.abs(now[0]) + 1);
    }
    DoubleSummaryStatistics growth =
        IntStream.range(0, now.length).mapToDouble(i -> next[i] / now[i]).summaryStatistics();
    boolean rising = slopes[0] >= 0;
    boolean falling = slopes[slopes.length - 1] <= 0;
    boolean alike = growth.getMax() - growth.getMin() <= ROUNDING;
    boolean convex =
        switch (contract.underlying().kind()) {
          case SINGLE -> true;
          case SPREAD, LINEAR -> alike;
          case AVERAGE -> alike || rising || falling;
          case MAX -> rising;
          case MIN, GEOMETRIC -> falling;
        };
    return convex && dominates(date, rising ? growth.getMin() : growth.getMax(), 0, now[0]);
  }

  /** Returns whether the next reward at growth · price + shift is at least today's at any price. */
  private boolean dominates(int date, double growth, double shift, double size) {
    boolean positive =
        model.price(0).scale() == Scale.LOG && contract.underlying() != Underlying.SPREAD;
    return Stream.of(
            Arrays.stream(contract.payoff().kinks(date)),
            Arrays.stream(contract.payoff().kinks(date + 1)).map(kink -> (kink - shift) / growth),
            DoubleStream.of(-FAR * size, FAR * size))
        .flatMapToDouble(prices -> prices)
        .map(price -> positive ? Math.max(price, 0) : price)
        .allMatch(
            price ->
                reward(date, price) - reward(date + 1, growth * price + shift)
                    <= ROUNDING * leg.weight(date) * (Math.abs(price) + size));
  }

  private double reward(int date, double price) {
    return leg.weight(date) * contract.payoff().value(date, price);
  }
}
