package io.snell.engine.policy;

import io.snell.engine.market.FactorModel;
import io.snell.engine.market.JumpDriver;
import io.snell.engine.market.Lognormal;
import io.snell.engine.market.Market;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.market.Price;
import io.snell.engine.market.Scale;
import io.snell.engine.market.Underlying;
import io.snell.engine.market.filter.FactorLaw;
import io.snell.engine.market.filter.PriceFilter;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.Quadrature;
import io.snell.engine.problem.Lead;
import io.snell.engine.problem.Problem;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** For each date, a line through its markets along which the payoff's argument rises. */
final class MarketLine {
  /** The line's half length, in standard deviations of a price when it is most uncertain. */
  private static final double DEVIATIONS = 5;

  private final Market market;
  private final double[] times;
  private final Underlying underlying;
  private final Lead lead;
  private final PriceFilter today;
  private final FactorModel model;
  private final double ofJumps;
  private final double reach;
  private final int firstMoving;

  MarketLine(Problem problem) {
    market = problem.market();
    times = problem.product().times();
    underlying = problem.product().underlying();
    lead = Lead.of(problem);
    today = PriceFilter.of(market);
    model = market.factorModel();
    ofJumps = jumpVariance(problem.product().maturity());
    reach = DEVIATIONS * deviation(problem.product().maturity());
    firstMoving = leader(market.forwards(problem.product().maturity()));
  }

  /** Returns the factors' law at each place on a date, from -1 to 1; 0 is the forward prices. */
  DoubleFunction<FactorLaw> on(int date) {
    Function<double[], FactorLaw> inference = today.on(times[date]);
    double[] forwards = market.forwards(times[date]);
    int moving = movesAll() ? forwards.length : 1;
    return place -> {
      double[] prices = forwards.clone();
      for (int asset = firstMoving; asset < firstMoving + moving; asset++) {
        Scale scale = market.price(asset).scale();
        prices[asset] =
            scale.toPrice(
                scale.fromPrice(prices[asset])
                    + Math.signum(underlying.multiple(asset)) * place * reach);
      }
      return inference.apply(prices);
    };
  }

  /** Returns the place that is one standard deviation of a date's price from its forward. */
  double deviationOn(int date) {
    return reach > 0 ? Math.sqrt(largestVariance(times[date]) + ofJumps) / reach : 0;
  }

  /** Returns about the correlation of a date's first price with the next date's. */
  double correlationAfter(int date) {
    int next = Math.min(date + 1, times.length - 1);
    double[] weights = lead.weights();
    double[] withPrice = Matrices.times(model.covarianceWithJumps(times[next]), weights);
    double variance = Matrices.dot(withPrice, weights);
    double kept =
        Matrices.dot(withPrice, Matrices.scaled(weights, model.decay(times[next] - times[date])));
    return variance > 0 ? Math.max(0, Math.min(kept / variance, 1)) : 1;
  }

  private boolean movesAll() {
    return underlying == Underlying.AVERAGE || underlying == Underlying.GEOMETRIC;
  }

  /**
   * Returns the first asset that moves: for a maximum or minimum, the one that ends up setting it.
   */
  private int leader(double[] prices) {
    if (underlying != Underlying.MAX && underlying != Underlying.MIN) {
      return lead.price();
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
    return Math.sqrt(variance + ofJumps);
  }

  private double jumpVariance(double maturity) {
    double variance = 0;
    for (JumpDriver jump : model.jumps()) {
      double[] first = lead.weights();
      double memory =
          Quadrature.decaying(maturity, model.fastestReversion())
              .sum(age -> Math.pow(model.impact(jump, first, age), 2));
      variance += jump.intensity() * jump.size().secondMoment() * memory;
    }
    return variance;
  }

  private double largestVariance(double time) {
    double[][] covariance = market.dynamics().covariance(0, time);
    Stream<double[]> candidates =
        market instanceof Lognormal
            ? market.prices().stream().map(Price::weights)
            : Stream.of(lead.weights());
    return candidates
        .mapToDouble(weights -> Matrices.dot(weights, Matrices.times(covariance, weights)))
        .max()
        .orElse(0);
  }

  Optional<String> description() {
    if (model.factors() == 1) {
      return Optional.empty();
    } else if (market instanceof MeanReverting && market.prices().size() > 1) {
      return Optional.of(
          (lead.price() == 0 ? "The first price" : "Price number " + (lead.price() + 1))
              + " moves; the others and any index stay at their forwards.");
    }
    return Optional.of(
        market.prices().size() == 1
            ? "Values are averaged over the law of the factors and spikes given the price, as in a decision from a price alone."
            : switch (underlying.kind()) {
              case AVERAGE, GEOMETRIC -> "All assets move in proportion from their forward prices.";
              case MAX ->
                  "The asset with the highest forward price at maturity moves; the others stay at their forward prices.";
              case MIN ->
                  "The asset with the lowest forward price at maturity moves; the others stay at their forward prices.";
              case SINGLE, SPREAD, LINEAR ->
                  "The first asset moves; the others stay at their forward prices.";
            });
  }
}
