package io.snell.history.curves;

import io.snell.history.fit.Parameter.Role;
import java.util.function.ToDoubleFunction;

/**
 * How much of each factor every move has, how much noise, and the sums that follow for each step.
 *
 * <p>These are the factors of a request, seen through the forward curve. If they get the shocks x,
 * a period's price moves by b · x. The weights b are the means over its days of e^(−speed · time to
 * delivery), of 1, and of the cosine from the seasonal peak. The move r also has a noise of its
 * own, with the variance n a year.
 */
final class Weights {
  /** Where a step's sums lie: of b bᵀ / n by its lower rows, of b r / n, of r² / n and of log n. */
  static final int PRODUCTS = 0;

  static final int MOVES = 6;
  static final int SQUARES = 9;
  static final int LOGS = 10;
  static final int SUMS = 11;

  /**
   * A contract near delivery has much noise, from fast factors and from squeezes. That part falls
   * by the factor e in these many days before delivery.
   */
  private static final double NEAR_DAYS = 15;

  /** The parameters that weights depend on. No volatility or correlation of a factor is one. */
  record Key(double speed, double peak, double noise, double frontNoise) {
    static Key of(ToDoubleFunction<Role> value) {
      return new Key(
          value.applyAsDouble(Role.SPEED),
          value.applyAsDouble(Role.SEASONAL_PEAK),
          value.applyAsDouble(Role.NOISE),
          value.applyAsDouble(Role.FRONT_NOISE));
    }
  }

  final double speed;
  final Wave peak;

  /** {@link #SUMS} numbers for each step. */
  final double[] sums;

  /** By horizon: the short factor's weight, n, 1 / n and log n. */
  private final double[] shares;

  private final double[] noise;
  private final double[] precision;
  private final double[] logNoise;
  private final CurveMoves moves;

  /** Takes the sums of the steps that lead from one curve to another. */
  Weights(CurveMoves moves, Key key, int first, int last) {
    this.moves = moves;
    speed = key.speed;
    peak = Wave.at(moves.midwinter.toEpochDay() + key.peak);
    shares = moves.shares(speed);
    noise = new double[shares.length];
    precision = new double[shares.length];
    logNoise = new double[shares.length];
    for (int h = 0; h < noise.length; h++) {
      double near = key.frontNoise * Math.exp(-moves.horizons.get(h).lead() / NEAR_DAYS);
      noise[h] = key.noise * key.noise + near * near;
      precision[h] = 1 / noise[h];
      logNoise[h] = Math.log(noise[h]);
    }
    sums = new double[SUMS * (last + 1)];
    for (int step = first + 1; step <= last; step++) {
      addStep(step);
    }
  }

  private void addStep(int step) {
    double g00 = 0, g10 = 0, g11 = 0, g20 = 0, g21 = 0, g22 = 0;
    double h0 = 0, h1 = 0, h2 = 0, squares = 0, logs = 0;
    for (int move = moves.ends[step - 1]; move < moves.ends[step]; move++) {
      int horizon = moves.horizonOf[move];
      double share = shares[horizon];
      double wave = moves.waves[move].weight(peak);
      double weight = precision[horizon];
      double weighted = weight * moves.sizes[move];
      g00 += weight * share * share;
      g10 += weight * share;
      g11 += weight;
      g20 += weight * share * wave;
      g21 += weight * wave;
      g22 += weight * wave * wave;
      h0 += weighted * share;
      h1 += weighted;
      h2 += weighted * wave;
      squares += weighted * moves.sizes[move];
      logs += logNoise[horizon];
    }
    int at = SUMS * step;
    sums[at + PRODUCTS] = g00;
    sums[at + PRODUCTS + 1] = g10;
    sums[at + PRODUCTS + 2] = g11;
    sums[at + PRODUCTS + 3] = g20;
    sums[at + PRODUCTS + 4] = g21;
    sums[at + PRODUCTS + 5] = g22;
    sums[at + MOVES] = h0;
    sums[at + MOVES + 1] = h1;
    sums[at + MOVES + 2] = h2;
    sums[at + SQUARES] = squares;
    sums[at + LOGS] = logs;
  }

  /** Returns the b of a move. */
  double[] of(int move) {
    return new double[] {shares[moves.horizonOf[move]], 1, moves.waves[move].weight(peak)};
  }

  /** Returns bᵀ C b + n: a move's variance a year, under a covariance C of the shocks. */
  double variance(int move, double[][] c) {
    double share = shares[moves.horizonOf[move]];
    double wave = moves.waves[move].weight(peak);
    return share * (share * c[0][0] + 2 * (c[1][0] + wave * c[2][0]))
        + (c[1][1] + wave * (2 * c[2][1] + wave * c[2][2]))
        + noise[moves.horizonOf[move]];
  }
}
