package io.snell.engine.adaptive.basket;

import io.snell.engine.adaptive.martingale.Period;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.adaptive.martingale.Step;
import io.snell.engine.contract.Underlying;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.model.JumpDriver;
import io.snell.engine.model.MarketModel;
import io.snell.engine.regression.Coordinate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the features from the payoff's structure and the model. The first is close to the log of
 * the payoff's argument. Each other one is compared with a partner, and the value is a sum of
 * splines in the first feature and one such difference.
 */
final class Features {
  /** At this many standard deviations of width, a smooth maximum of two level assets is exact. */
  private static final double WIDTH = 6.8;

  /**
   * One smooth extreme.
   *
   * @param rung how far it looks ahead: 0 to the coming date, 1 to the next, 3 well past maturity
   * @param lean by how many of their standard deviations it favours volatile assets
   */
  private record Outlook(int rung, double lean, int partner) {}

  private static final List<Outlook> LADDER =
      List.of(
          new Outlook(0, 0, 0),
          new Outlook(1, 0.5, 0),
          new Outlook(2, 0.5, 1),
          new Outlook(3, 0.5, 2));

  /** Tell whether the leading assets are calm or volatile, where they differ in that. */
  private static final List<Outlook> LEANING =
      List.of(new Outlook(2, 1.5, 2), new Outlook(2, -0.5, 2));

  private final Setting setting;
  private final double period;
  private final double[][] covariance;
  private final double[] variances;

  /** By asset, the volatility that blurs its rank: that of its distance from the others. */
  private final double[] rivalry;

  private final List<Outlook> outlooks = new ArrayList<>(LADDER);

  /** For an average, tilts of the weights that reveal the basket's variance and its drift. */
  private final List<double[]> tilts = new ArrayList<>();

  Features(Setting setting) {
    this.setting = setting;
    period = Period.averageLength(setting);
    covariance = setting.model().covariance(1);
    int assets = covariance.length;
    for (JumpDriver jump : setting.model().jumps()) {
      for (int i = 0; i < assets; i++) {
        Lanes.add(
            covariance[i],
            jump.intensity() * jump.size().secondMoment() * jump.direction()[i],
            jump.direction(),
            assets);
      }
    }
    variances = IntStream.range(0, assets).mapToDouble(i -> covariance[i][i]).toArray();
    double mean = Arrays.stream(variances).average().orElseThrow();
    rivalry = new double[assets];
    for (int i = 0; i < assets; i++) {
      double distances = assets * (variances[i] + mean) - 2 * Arrays.stream(covariance[i]).sum();
      rivalry[i] = Math.sqrt(Math.max(distances / (2 * (assets - 1)), 1e-4 * mean + 1e-12));
    }
    if (spread(variances) > 0.02 * mean) {
      outlooks.addAll(LEANING);
    }
    MarketModel market = setting.problem().model();
    double[] today = market.forwards(0);
    double[] inAYear = market.forwards(1);
    double total = Arrays.stream(today).sum();
    Stream.of(
            Matrices.times(covariance, Arrays.stream(today).map(price -> price / total).toArray()),
            IntStream.range(0, assets).mapToDouble(i -> Math.log(inAYear[i] / today[i])).toArray())
        .filter(tilt -> spread(tilt) > 1e-6)
        .forEach(tilts::add);
  }

  private static double spread(double[] values) {
    return Arrays.stream(values).max().orElseThrow() - Arrays.stream(values).min().orElseThrow();
  }

  private boolean isAverage() {
    return setting.contract().underlying() == Underlying.AVERAGE;
  }

  int count() {
    return isAverage() ? tilts.size() + 2 : outlooks.size();
  }

  /** Returns the weights of the first feature for index 0, else of a feature less its partner. */
  double[] contrast(int feature) {
    double[] weights = new double[count()];
    weights[isAverage() ? 0 : outlooks.get(feature).partner()] = -1;
    weights[feature] = 1;
    return weights;
  }

  /** Returns the features of y in a step of the period that ends on a date. */
  List<Coordinate> of(int date, Step step) {
    return isAverage()
        ? ofAverage(date)
        : outlooks.stream().map(outlook -> extreme(outlook, date, step)).toList();
  }

  private Coordinate extreme(Outlook outlook, int date, Step step) {
    double sign = setting.contract().underlying() == Underlying.MAX ? 1 : -1;
    double due = setting.contract().times()[date];
    double afterwards = setting.contract().maturity() - due;
    double farthest = 2 * afterwards + 4 * step.from();
    double second = Math.min(step.from() + period, farthest / 2);
    double ahead =
        outlook.rung() == 0
            ? step.from()
            : second * Math.pow(farthest / second, (outlook.rung() - 1) / 2.0);
    double[] offsets =
        setting.problem().model().levels(due + Math.min(ahead - step.from(), afterwards));
    double[] widths = new double[offsets.length];
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] +=
          variances[i] * ahead / 2 + sign * outlook.lean() * Math.sqrt(variances[i] * ahead);
      widths[i] = sign * WIDTH * rivalry[i] * Math.sqrt(ahead);
    }
    return new Coordinate.SmoothExtreme(offsets, widths);
  }

  /** The basket, its tilted versions, and a measure of how much a few assets dominate it. */
  private List<Coordinate> ofAverage(int date) {
    double[] levels = setting.rewards().levels(date);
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
                .mapToDouble(i -> levels[i] + Math.log(rivalry[i]))
                .toArray()));
    return features;
  }
}
