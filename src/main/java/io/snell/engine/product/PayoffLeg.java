package io.snell.engine.product;

import io.snell.engine.market.Underlying;
import io.snell.engine.math.Lanes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A payoff of one price, or of a combination of prices.
 *
 * @param weights by date, the discount factor times the quantity
 * @param alwaysReceived whether no move pays a negative multiple of it, as a store's injection does
 */
public record PayoffLeg(
    Payoff payoff, Underlying underlying, double[] weights, boolean alwaysReceived) implements Leg {
  private static final Set<Underlying> CONVEX_IN_FACTORS =
      Set.of(Underlying.SINGLE, Underlying.MAX, Underlying.AVERAGE, Underlying.GEOMETRIC);

  @Override
  public double value(int date, double[] prices) {
    return weights[date] * payoff.value(date, underlying.of(prices));
  }

  @Override
  public void gradient(int date, double[] prices, double[] gradient) {
    underlying.gradient(prices, gradient);
    Lanes.set(
        gradient,
        weights[date] * payoff.slope(date, underlying.of(prices)),
        gradient,
        gradient.length);
  }

  @Override
  public double weight(int date) {
    return weights[date];
  }

  @Override
  public List<Ways> ways(int date, int prices) {
    Ways ways =
        Arrays.stream(payoff.slopes(date))
            .mapToObj(Ways::of)
            .reduce(alwaysReceived ? Ways.NEITHER : Ways.BOTH, Ways::or);
    return IntStream.range(0, prices)
        .mapToObj(price -> ways.times(Ways.of(underlying.multiple(price))))
        .toList();
  }

  @Override
  public double exposure(int date, double[] sizes) {
    double most = 0;
    for (int price = 0; price < sizes.length; price++) {
      most = Math.max(most, Math.abs(underlying.multiple(price)) * sizes[price]);
    }
    return most * weights[date];
  }

  /** Only a strike differs from date to date, and it changes no slope. */
  @Override
  public Curvature curvature() {
    double[] slopes = payoff.slopes(0);
    if (!alwaysReceived || !payoff.isConvex(0)) {
      return Curvature.UNKNOWN;
    } else if (slopes[0] >= 0 && CONVEX_IN_FACTORS.contains(underlying)) {
      return Curvature.CONVEX_RISING;
    }
    boolean falls = slopes[slopes.length - 1] <= 0 && underlying == Underlying.SINGLE;
    return falls ? Curvature.CONVEX_FALLING : Curvature.UNKNOWN;
  }

  @Override
  public Optional<Payoff> asPayoff() {
    return Optional.of(payoff);
  }
}
