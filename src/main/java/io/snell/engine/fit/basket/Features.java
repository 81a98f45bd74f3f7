package io.snell.engine.fit.basket;

import io.snell.engine.fit.basis.Coordinate;
import io.snell.engine.market.Market;
import io.snell.engine.market.Underlying;
import io.snell.engine.math.Lanes;
import io.snell.engine.problem.Period;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Step;
import io.snell.engine.product.Product;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the features: a few smooth functions of the log prices that say nearly all that matters
 * about a basket. The first is close to the logarithm of the payoff's argument. Each other one is
 * taken less a partner that resembles it, and the value is fitted as a sum of splines, each in the
 * first feature and one such difference.
 *
 * <p>For a maximum, each feature estimates the highest log price at some later time. It is a smooth
 * maximum of the log forward prices, blurred by as much as the assets can change places until then.
 * A minimum is its mirror image.
 */
final class Features {
  /**
   * The width of a smooth maximum, in standard deviations of an asset's distance from the others.
   * With this width, the smooth maximum of two equal prices is their expected maximum.
   */
  private static final double WIDTH = 6.8;

  /** How far ahead a smooth extreme looks. */
  private enum Lookahead {
    COMING_DATE,
    /** Twice as far, and half a period more: about as far as the next choice depends on. */
    FOLLOWING_DATE,
    /** The geometric mean of the times before and after it in this list. */
    MIDWAY,
    /** To maturity and many times the wait for the coming date, so that distant assets count. */
    PAST_MATURITY
  }

  /**
   * One smooth maximum or minimum.
   *
   * @param volatilityBonus the standard deviations by which each asset is moved towards the lead,
   *     which favours the volatile ones
   * @param partner the index of the feature that this one is compared with
   */
  private record Extreme(Lookahead reach, double volatilityBonus, int partner) {}

  /** Each looks further than its partner, so their difference shows how close the rivals are. */
  private static final List<Extreme> BY_REACH =
      List.of(
          new Extreme(Lookahead.COMING_DATE, 0, 0),
          new Extreme(Lookahead.FOLLOWING_DATE, 0.5, 0),
          new Extreme(Lookahead.MIDWAY, 0.5, 1),
          new Extreme(Lookahead.PAST_MATURITY, 0.5, 2));

  /** If volatilities differ, these show whether the leading assets are the calm or the volatile. */
  private static final List<Extreme> BY_VOLATILITY =
      List.of(new Extreme(Lookahead.MIDWAY, 1.5, 2), new Extreme(Lookahead.MIDWAY, -0.5, 2));

  private final PreparedProblem prepared;
  private final double period;
  private final Dispersion dispersion;
  private final List<Extreme> extremes = new ArrayList<>(BY_REACH);

  /**
   * For an average, changes to the assets' log weights: by covariance with the basket, and by
   * drift. A tilted basket less the plain one shows the variance or the drift that the basket has
   * now.
   */
  private final List<double[]> tilts = new ArrayList<>();

  Features(PreparedProblem prepared) {
    this.prepared = prepared;
    period = Period.averageLength(prepared);
    double maturity = prepared.maturity();
    dispersion = new Dispersion(prepared.dynamics(), maturity);
    if (dispersion.assetsDiffer()) {
      extremes.addAll(BY_VOLATILITY);
    }
    Market market = prepared.market();
    double[] today = market.forwards(0);
    double[] last = market.forwards(maturity);
    double total = Arrays.stream(today).sum();
    double[] shares = Arrays.stream(today).map(price -> price / total).toArray();
    Stream.of(
            Dispersion.covariances(prepared.model(), shares),
            IntStream.range(0, today.length)
                .mapToDouble(i -> Math.log(last[i] / today[i]))
                .toArray())
        .filter(tilt -> spread(tilt) > 1e-6)
        .forEach(tilts::add);
  }

  private static double spread(double[] values) {
    return Arrays.stream(values).max().orElseThrow() - Arrays.stream(values).min().orElseThrow();
  }

  private boolean isAverage() {
    return prepared.product().underlying() == Underlying.AVERAGE;
  }

  int count() {
    return isAverage() ? tilts.size() + 2 : extremes.size();
  }

  /** Returns the weights of the first feature for index 0, else of a feature less its partner. */
  double[] contrast(int feature) {
    double[] weights = new double[count()];
    weights[isAverage() ? 0 : extremes.get(feature).partner()] = -1;
    weights[feature] = 1;
    return weights;
  }

  /** Returns the features of y in a step of the period that ends on a date. */
  List<Coordinate> of(int date, Step step) {
    return isAverage()
        ? ofAverage(date)
        : extremes.stream().map(extreme -> feature(extreme, date, step)).toList();
  }

  private Coordinate feature(Extreme extreme, int date, Step step) {
    double sign = prepared.product().underlying() == Underlying.MAX ? 1 : -1;
    double due = prepared.product().times()[date];
    double afterwards = prepared.maturity() - due;
    double farthest = afterwards + 10 * step.from();
    double second = Math.min(2 * step.from() + period / 2, farthest / 2);
    double ahead =
        switch (extreme.reach()) {
          case COMING_DATE -> step.from();
          case FOLLOWING_DATE -> second;
          case MIDWAY -> Math.sqrt(second * farthest);
          case PAST_MATURITY -> farthest;
        };
    // Nothing after maturity matters, so a longer reach continues at the rates up to then.
    double until = due + Math.min(ahead - step.from(), afterwards);
    double[] offsets = prepared.market().levels(until);
    Dispersion.Variances rates = dispersion.between(due - step.from(), until);
    double[] widths = new double[offsets.length];
    for (int i = 0; i < offsets.length; i++) {
      double variance = rates.own()[i] * ahead;
      offsets[i] += variance / 2 + sign * extreme.volatilityBonus() * Math.sqrt(variance);
      widths[i] = sign * WIDTH * Math.sqrt(rates.rank()[i] * ahead);
    }
    return new Coordinate.SmoothExtreme(offsets, widths);
  }

  /** The basket, its tilted versions, and a measure of how much a few assets dominate it. */
  private List<Coordinate> ofAverage(int date) {
    double[] levels = prepared.rewards().levels(date);
    Product contract = prepared.product();
    double[] rank = dispersion.between(contract.periodStart(date), contract.maturity()).rank();
    List<Coordinate> features = new ArrayList<>();
    features.add(new Coordinate.LogSum(1, levels));
    for (double[] tilt : tilts) {
      double[] tilted = levels.clone();
      Lanes.add(tilted, 0.2 / spread(tilt), tilt, tilted.length);
      features.add(new Coordinate.LogSum(1, tilted));
    }
    features.add(
        new Coordinate.LogSum(
            2,
            IntStream.range(0, levels.length)
                .mapToDouble(i -> levels[i] + Math.log(rank[i]) / 2)
                .toArray()));
    return features;
  }
}
