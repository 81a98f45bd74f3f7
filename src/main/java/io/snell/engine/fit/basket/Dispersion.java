package io.snell.engine.fit.basket;

import io.snell.engine.market.Dynamics;
import io.snell.engine.market.FactorModel;
import io.snell.engine.market.JumpDriver;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * How fast a basket's log prices spread, jumps included, as their volatilities change over time.
 */
final class Dispersion {
  /** No rank is taken to be steadier than this share of the life's mean variance. */
  private static final double LEAST_RANK_VARIANCE = 1e-4;

  /** Variances within this share of their mean are alike. */
  private static final double NOTABLE_DIFFERENCE = 0.02;

  /**
   * Variances a year, by asset.
   *
   * @param own of the log price
   * @param rank half that of its distance from another asset, on average: how fast its rank changes
   */
  record Variances(double[] own, double[] rank) {}

  /** Today, and every later time at which a volatility changes. */
  private final double[] starts;

  private final Variances[] pieces;
  private final double leastRank;

  Dispersion(Dynamics dynamics, double maturity) {
    starts =
        DoubleStream.concat(
                DoubleStream.of(0),
                Arrays.stream(dynamics.changes()).filter(time -> time < maturity))
            .toArray();
    pieces =
        Arrays.stream(starts).mapToObj(time -> of(dynamics.at(time))).toArray(Variances[]::new);
    double mean = Arrays.stream(of(dynamics.average(maturity)).own()).average().orElseThrow();
    leastRank = LEAST_RANK_VARIANCE * mean + 1e-12;
  }

  /** Returns whether, at any time, the assets' variances differ by enough to matter. */
  boolean assetsDiffer() {
    return Arrays.stream(pieces)
        .map(piece -> Arrays.stream(piece.own()).summaryStatistics())
        .anyMatch(own -> own.getMax() - own.getMin() > NOTABLE_DIFFERENCE * own.getAverage());
  }

  /** Returns the averages between two times, or what holds at the first if they are the same. */
  Variances between(double from, double to) {
    int assets = pieces[0].own().length;
    Variances average = new Variances(new double[assets], new double[assets]);
    int found = Arrays.binarySearch(starts, Math.max(from, 0));
    int first = found >= 0 ? found : -found - 2;
    for (int piece = first;
        piece == first || (piece < starts.length && starts[piece] < to);
        piece++) {
      double end = piece + 1 < starts.length ? Math.min(starts[piece + 1], to) : to;
      double share = to > from ? (end - Math.max(starts[piece], from)) / (to - from) : 1;
      Lanes.add(average.own(), share, pieces[piece].own(), assets);
      Lanes.add(average.rank(), share, pieces[piece].rank(), assets);
    }
    Arrays.setAll(average.rank(), i -> Math.max(average.rank()[i], leastRank));
    return average;
  }

  /** Returns the covariance a year of each log price with a weighted sum of them all. */
  static double[] covariances(FactorModel model, double[] weights) {
    double[] result =
        Matrices.times(
            model.loading(), Matrices.times(Matrices.transposed(model.loading()), weights));
    for (JumpDriver jump : model.jumps()) {
      double exposure = Matrices.dot(jump.direction(), weights);
      Lanes.add(result, variance(jump) * exposure, jump.direction(), result.length);
    }
    return result;
  }

  private static double variance(JumpDriver jump) {
    return jump.intensity() * jump.size().secondMoment();
  }

  private static Variances of(FactorModel model) {
    double[] own =
        Arrays.stream(model.loading()).mapToDouble(row -> Matrices.dot(row, row)).toArray();
    int assets = own.length;
    for (JumpDriver jump : model.jumps()) {
      Lanes.addProduct(own, variance(jump), jump.direction(), jump.direction(), assets);
    }
    double total = Arrays.stream(own).sum();
    double[] withAll = covariances(model, DoubleStream.generate(() -> 1).limit(assets).toArray());
    double[] rank = new double[assets];
    Arrays.setAll(rank, i -> (assets * own[i] + total - 2 * withAll[i]) / (2 * (assets - 1)));
    return new Variances(own, rank);
  }
}
