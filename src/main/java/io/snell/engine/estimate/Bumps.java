package io.snell.engine.estimate;

import io.snell.engine.fit.Resolution;
import io.snell.engine.market.Market;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.market.Volatility;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.Lead;
import io.snell.engine.problem.PreparedProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Finds the {@link Sensitivities} on a grid, by moving one input at a time. Each is a difference of
 * today's values in refits that share one design, so that most of a fit's error cancels. No bounds
 * are drawn.
 */
final class Bumps {
  /** One factor needs so many refits, and they share the time. More factors take longer. */
  private static final int REFITS_OF_ONE_FACTOR = 5;

  /**
   * A price moves by this share of its standard deviation on a typical date. That blurs a gamma by
   * about 0.3%, and a smaller move would let the fit's ripples show.
   */
  private static final double PRICE_BUMP = 0.2;

  /**
   * A store lives on spreads, which a parallel shift hardly changes, so its price moves farther.
   */
  private static final double STORE_BUMP = 0.6;

  /** Neither move is more than this share of the lowest lognormal price. */
  private static final double MOST_BUMP = 0.5;

  private static final double MOST_STORE_BUMP = 0.1;

  /** The deviation that counts lies between these shares of the price. */
  private static final double LEAST_DEVIATION = 0.01;

  private static final double MOST_DEVIATION = 1;

  /** The typical date is found from at most about so many. */
  private static final int SAMPLED_DATES = 64;

  /** A volatility moves by this share of itself, or if it is 0, by this share of the price. */
  private static final double VOLATILITY_BUMP = 0.04;

  private static final double BUMP_FROM_ZERO = 0.002;

  /** Coefficients are kept as floats, so a smaller difference, as a share of a value, is none. */
  private static final double ROUNDING = 3e-7;

  private final Solution solution;
  private final PreparedProblem prepared;
  private final Market model;
  private final Refits refits;
  private final Resolution resolution;
  private int move;
  private double value;

  /** Plans refits that take about so much processor time in all if there is one factor. */
  Bumps(Solution solution, Refits refits, double nanos) {
    this.solution = solution;
    this.refits = refits;
    prepared = solution.prepared();
    model = prepared.market();
    int count = REFITS_OF_ONE_FACTOR - (SpotDeltas.canBeRead(solution) ? 2 : 0);
    resolution = refits.finestWithin(nanos / count);
  }

  boolean fitInMemory() {
    return refits.fitsInMemory(resolution);
  }

  /**
   * Runs the refits, holding one at a time.
   *
   * @throws OutOfTime if they cannot all be done
   */
  Sensitivities run() {
    List<Double> gammas = fitUnmoved();
    for (int asset = gammas.size(); asset < model.tradedPrices(); asset++) {
      double bump = priceBump(asset);
      gammas.add(
          curvature(
              valueOf(model.shifted(asset, -bump)), valueOf(model.shifted(asset, bump)), bump));
    }
    return new Sensitivities(
        gammas, IntStream.range(0, model.volatilities().size()).mapToObj(this::vega).toList());
  }

  /** Sets today's move and value, and returns the gammas if the same fit gives them. */
  private List<Double> fitUnmoved() {
    ValueToday today = refits.fit(model, resolution);
    move = today.move();
    value = today.value(move, 0, 0);
    List<Double> gammas = new ArrayList<>();
    for (int asset = 0; SpotDeltas.canBeRead(solution) && asset < model.quotes(); asset++) {
      double bump = priceBump(asset);
      double share = bump * model.price(asset).levelByQuote(prepared.product().times()[0]);
      double below = today.value(move, asset, Math.log1p(-share));
      gammas.add(curvature(below, today.value(move, asset, Math.log1p(share)), bump));
    }
    return gammas;
  }

  private double valueOf(Market other) {
    return refits.fit(other, resolution).value(move, 0, 0);
  }

  private double curvature(double below, double above, double bump) {
    return unlessRounding(below - 2 * value + above) / (bump * bump);
  }

  private double unlessRounding(double difference) {
    return Math.abs(difference) > ROUNDING * Math.abs(value) ? difference : 0;
  }

  /** Takes the geometric mean over the dates, and leaves every lognormal price positive. */
  private double priceBump(int asset) {
    double[] times = prepared.product().times();
    double logs = 0;
    int count = 0;
    for (int date = times.length - 1; date >= 0; date -= 1 + times.length / SAMPLED_DATES) {
      if (times[date] > 0 || count == 0) {
        logs += Math.log(deviation(asset, date));
        count++;
      }
    }
    boolean onSpreads = !prepared.boundary().atStrike();
    double bump = (onSpreads ? STORE_BUMP : PRICE_BUMP) * Math.exp(logs / count);
    double most = onSpreads ? MOST_STORE_BUMP : MOST_BUMP;
    for (int date = 0; date < times.length && prepared.rewards().isLog(asset); date++) {
      bump = Math.min(bump, most / model.price(asset).levelByQuote(times[date]));
    }
    return bump;
  }

  /**
   * Returns the Brownian standard deviation of a date's price, or of a spread that it is part of,
   * in the units of its quote.
   */
  private double deviation(int asset, int date) {
    double time = prepared.product().times()[date];
    Lead lead = prepared.lead();
    boolean inSpread = model instanceof MeanReverting && lead.byPrice()[asset] != 0;
    double[] exposure = inSpread ? lead.weights(time) : prepared.rewards().exposure(date)[asset];
    double[] spread = Matrices.times(prepared.dynamics().covariance(0, time), exposure);
    double deviation =
        Math.sqrt(Math.max(Matrices.dot(exposure, spread), 0)) / Math.abs(lead.unit(asset));
    if (!prepared.rewards().isLog(asset)) {
      return deviation > 0 ? deviation : LEAST_DEVIATION * arithmeticPrice(asset);
    }
    return Math.max(LEAST_DEVIATION, Math.min(deviation, MOST_DEVIATION))
        / model.price(asset).levelByQuote(time);
  }

  private double arithmeticPrice(int asset) {
    return Math.max(Math.abs(model.forwards(prepared.maturity())[asset]), 1);
  }

  /** A volatility that is 0 at some time can only rise, so its difference is one-sided. */
  private double vega(int index) {
    Volatility volatility = model.volatilities().get(index);
    DoubleUnaryOperator moved =
        amount -> valueOf(model.withVolatility(index, volatility.plus(amount)));
    double bump = VOLATILITY_BUMP * volatility.average(prepared.maturity());
    if (bump == 0) {
      int asset = model.priceOf(index);
      bump = BUMP_FROM_ZERO * (prepared.rewards().isLog(asset) ? 1 : arithmeticPrice(asset));
    }
    double change =
        volatility.least() >= bump
            ? moved.applyAsDouble(bump) - moved.applyAsDouble(-bump)
            : 4 * moved.applyAsDouble(bump) - moved.applyAsDouble(2 * bump) - 3 * value;
    return unlessRounding(change) / (2 * bump);
  }
}
