package io.snell.history.curves;

import static io.snell.engine.market.FactorModel.decayIntegral;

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
 */
final class CurveFactors {
  static final int COUNT = 3;

  final Weights weights;

  private final double speed;
  private final double[] shortByMonth;
  private final double longTerm;
  private final double seasonal;
  private final double[][] correlation;

  CurveFactors(Weights weights, Likelihood likelihood, double[] values) {
    ToDoubleFunction<Role> value = role -> likelihood.valueOf(role, 0, values);
    this.weights = weights;
    speed = weights.speed;
    shortByMonth =
        IntStream.range(0, 12)
            .mapToDouble(month -> likelihood.valueOf(Role.VOLATILITY, month, values))
            .toArray();
    longTerm = value.applyAsDouble(Role.LONG_TERM_VOLATILITY);
    seasonal = value.applyAsDouble(Role.SEASONAL_VOLATILITY);
    correlation = correlation(value);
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
}
