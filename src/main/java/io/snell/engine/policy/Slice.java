package io.snell.engine.policy;

import io.snell.engine.Problem;
import io.snell.engine.contract.Underlying;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.Quadrature;
import io.snell.engine.model.FactorModel;
import io.snell.engine.model.JumpDriver;
import io.snell.engine.model.MarketModel;
import java.util.Optional;
import java.util.stream.IntStream;

/** A line through the markets of one date, along which the payoff's argument rises. */
final class Slice {
  /** The line's half length, in standard deviations of the first price at maturity. */
  private static final double DEVIATIONS = 5;

  private final Underlying underlying;
  private final FactorModel model;
  private final double[] centre;
  private final double[] direction;

  Slice(Problem problem, int date) {
    MarketModel market = problem.model();
    double time = problem.contract().times()[date];
    underlying = problem.contract().underlying();
    model = market.factorModel();
    double[] prices = market.forwards(time);
    centre = market.factorsAt(time, prices);
    double reach = DEVIATIONS * deviation(problem.contract().maturity());
    int moving = movesAll() ? prices.length : 1;
    int first = leader(market.forwards(problem.contract().maturity()));
    for (int asset = first; asset < first + moving; asset++) {
      prices[asset] = model.scale().toPrice(model.scale().fromPrice(prices[asset]) + reach);
    }
    double[] end = market.factorsAt(time, prices);
    direction = IntStream.range(0, end.length).mapToDouble(i -> end[i] - centre[i]).toArray();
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

  private double deviation(double maturity) {
    double[][] covariance = Matrices.sandwich(model.exposure(), model.covariance(maturity));
    double variance =
        IntStream.range(0, covariance.length).mapToDouble(i -> covariance[i][i]).max().orElse(0);
    for (JumpDriver jump : model.jumps()) {
      double[] first = model.exposure()[0];
      double memory =
          Quadrature.decaying(maturity, model.fastestReversion())
              .sum(age -> Math.pow(model.impact(jump, first, age), 2));
      variance += jump.intensity() * jump.size().secondMoment() * memory;
    }
    return Math.sqrt(variance);
  }

  /** Returns the factors at a position from -1 to 1; 0 is the forward prices. */
  double[] factors(double position) {
    double[] factors = centre.clone();
    Lanes.add(factors, position, direction, factors.length);
    return factors;
  }

  Optional<String> description() {
    if (model.factors() == 1) {
      return Optional.empty();
    }
    return Optional.of(
        model.assets() == 1
            ? "Spikes are absent, and the other factors take their most likely values given the price."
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
