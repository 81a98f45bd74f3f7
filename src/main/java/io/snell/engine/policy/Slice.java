package io.snell.engine.policy;

import io.snell.engine.Problem;
import io.snell.engine.contract.Underlying;
import io.snell.engine.filter.FactorLaw;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.Quadrature;
import io.snell.engine.model.FactorModel;
import io.snell.engine.model.JumpDriver;
import io.snell.engine.model.MarketModel;
import io.snell.engine.model.Scale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** For each date, a line through its markets along which the payoff's argument rises. */
final class Slice {
  /** The line's half length, in standard deviations of a price when it is most uncertain. */
  private static final double DEVIATIONS = 5;

  private final MarketModel market;
  private final double[] times;
  private final Underlying underlying;
  private final FactorModel model;
  private final double reach;
  private final int firstMoving;

  Slice(Problem problem) {
    market = problem.model();
    times = problem.contract().times();
    underlying = problem.contract().underlying();
    model = market.factorModel();
    reach = DEVIATIONS * deviation(problem.contract().maturity());
    firstMoving = leader(market.forwards(problem.contract().maturity()));
  }

  /** Returns the factors' law at each place on a date, from -1 to 1; 0 is the forward prices. */
  DoubleFunction<FactorLaw> on(int date) {
    Inference inference = Inference.at(market, times[date]);
    double[] forwards = market.forwards(times[date]);
    int moving = movesAll() ? forwards.length : 1;
    Scale scale = model.scale();
    return place -> {
      double[] prices = forwards.clone();
      for (int asset = firstMoving; asset < firstMoving + moving; asset++) {
        prices[asset] = scale.toPrice(scale.fromPrice(prices[asset]) + place * reach);
      }
      return inference.given(prices);
    };
  }

  private boolean movesAll() {
    return underlying == Underlying.AVERAGE || underlying == Underlying.GEOMETRIC;
  }

  /**
   * Returns the first asset that moves: for a maximum or minimum, the one that ends up setting it.
   */
  private int leader(double[] prices) {
    if (underlying != Underlying.MAX && underlying != Underlying.MIN) {
      return 0;
    }
    double extreme = underlying.of(prices);
    return IntStream.range(0, prices.length)
        .filter(i -> prices[i] == extreme)
        .findFirst()
        .orElse(0);
  }

  /** With term structures the price can spread widest before maturity, so each month is tried. */
  private double deviation(double maturity) {
    int months = (int) Math.ceil(12 * maturity);
    double variance =
        IntStream.rangeClosed(1, months)
            .mapToDouble(month -> largestVariance(maturity * month / months))
            .max()
            .orElse(0);
    for (JumpDriver jump : model.jumps()) {
      double[] first = model.exposure()[0];
      double memory =
          Quadrature.decaying(maturity, model.fastestReversion())
              .sum(age -> Math.pow(model.impact(jump, first, age), 2));
      variance += jump.intensity() * jump.size().secondMoment() * memory;
    }
    return Math.sqrt(variance);
  }

  private double largestVariance(double time) {
    double[][] covariance =
        Matrices.sandwich(model.exposure(), market.dynamics().covariance(0, time));
    return IntStream.range(0, covariance.length).mapToDouble(i -> covariance[i][i]).max().orElse(0);
  }

  Optional<String> description() {
    if (model.factors() == 1) {
      return Optional.empty();
    }
    return Optional.of(
        model.assets() == 1
            ? "Values are averaged over the law of the factors and spikes given the price, as in a decision from a price alone."
            : switch (underlying) {
              case AVERAGE, GEOMETRIC -> "All assets move in proportion from their forward prices.";
              case MAX ->
                  "The asset with the highest forward price at maturity moves; the others stay at their forward prices.";
              case MIN ->
                  "The asset with the lowest forward price at maturity moves; the others stay at their forward prices.";
              case SINGLE, SPREAD ->
                  "The first asset moves; the others stay at their forward prices.";
            });
  }
}
