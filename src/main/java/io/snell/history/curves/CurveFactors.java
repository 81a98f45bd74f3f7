package io.snell.history.curves;

import static io.snell.engine.model.FactorModel.decayIntegral;

import io.snell.engine.math.Matrices;
import io.snell.history.fit.Likelihood;
import io.snell.history.fit.Parameter.Role;
import io.snell.history.fit.Spacing;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The short, long-term and seasonal factors at some values of their parameters. A factor that the
 * form lacks has no volatility.
 *
 * <p>These are the factors of a request, seen through the forward curve. If they get the shocks x,
 * a period's price moves by b · x. The weights b are the means over its days of e^(−speed · time to
 * delivery), of 1, and of the cosine from the seasonal peak.
 */
final class CurveFactors {
  static final int COUNT = 3;

  /**
   * A contract near delivery has much noise of its own, from fast factors and from squeezes. That
   * part falls by the factor e in these many days before delivery.
   */
  private static final double NEAR_DAYS = 15;

  final double speed;
  final Wave peak;

  /** By horizon, the short factor's weight. */
  final double[] shares;

  /** By horizon, the variance a year that a contract has on its own. */
  final double[] noise;

  private final double[] shortByMonth;
  private final double longTerm;
  private final double seasonal;
  private final double[][] correlation;
  private final CurveMoves moves;

  CurveFactors(CurveMoves moves, Likelihood likelihood, double[] values) {
    ToDoubleFunction<Role> value = role -> likelihood.valueOf(role, 0, values);
    this.moves = moves;
    speed = value.applyAsDouble(Role.SPEED);
    peak = Wave.at(moves.midwinter.toEpochDay() + value.applyAsDouble(Role.SEASONAL_PEAK));
    shares = moves.shares(speed);
    shortByMonth =
        IntStream.range(0, 12)
            .mapToDouble(month -> likelihood.valueOf(Role.VOLATILITY, month, values))
            .toArray();
    longTerm = value.applyAsDouble(Role.LONG_TERM_VOLATILITY);
    seasonal = value.applyAsDouble(Role.SEASONAL_VOLATILITY);
    correlation = correlation(value);
    double everywhere = value.applyAsDouble(Role.NOISE);
    double front = value.applyAsDouble(Role.FRONT_NOISE);
    noise = new double[shares.length];
    for (int h = 0; h < noise.length; h++) {
      double near = front * Math.exp(-moves.horizons.get(h).lead() / NEAR_DAYS);
      noise[h] = everywhere * everywhere + near * near;
    }
  }

  /** Returns the factors' correlations, from the value of each role. */
  static double[][] correlation(ToDoubleFunction<Role> value) {
    double shortLong = value.applyAsDouble(Role.SHORT_LONG_CORRELATION);
    double shortSeasonal = value.applyAsDouble(Role.SHORT_SEASONAL_CORRELATION);
    double longSeasonal = value.applyAsDouble(Role.LONG_SEASONAL_CORRELATION);
    return new double[][] {
      {1, shortLong, shortSeasonal}, {shortLong, 1, longSeasonal}, {shortSeasonal, longSeasonal, 1}
    };
  }

  /** Returns the determinant of the correlations, which is above 0 if they can all hold. */
  double independence() {
    double a = correlation[0][1];
    double b = correlation[0][2];
    double c = correlation[1][2];
    return 1 + 2 * a * b * c - a * a - b * b - c * c;
  }

  /** Returns the covariance of the shocks over a kind of step, divided by its length. */
  double[][] covariance(Spacing.Kind step) {
    double volatility = shortByMonth[step.month()];
    return covariance(step.length(), volatility, volatility * volatility);
  }

  /** Returns the mean of that covariance over the months, which have the given shares. */
  double[][] covariance(double length, double[] monthShares) {
    double[] weighted = Matrices.scaled(shortByMonth, monthShares);
    return covariance(length, Arrays.stream(weighted).sum(), Matrices.dot(weighted, shortByMonth));
  }

  private double[][] covariance(double length, double shortVolatility, double shortVariance) {
    double[] volatilities = {
      shortVolatility * decayIntegral(speed, length) / length, longTerm, seasonal
    };
    double[][] covariance = new double[COUNT][COUNT];
    for (int i = 0; i < COUNT; i++) {
      for (int j = 0; j < COUNT; j++) {
        covariance[i][j] = correlation[i][j] * volatilities[i] * volatilities[j];
      }
    }
    covariance[0][0] = shortVariance * decayIntegral(2 * speed, length) / length;
    return covariance;
  }

  /** Returns the variance a year of a move, with its noise, under a covariance of the shocks. */
  double variance(int move, double[][] covariance) {
    double[] weights = weights(move);
    return Matrices.dot(weights, Matrices.times(covariance, weights))
        + noise[moves.horizonOf[move]];
  }

  /** Returns the weights b of a move. */
  double[] weights(int move) {
    return new double[] {shares[moves.horizonOf[move]], 1, moves.waves[move].weight(peak)};
  }
}
