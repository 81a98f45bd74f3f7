package io.snell.history.fit;

import io.snell.engine.math.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A parameter's estimate and its standard error.
 *
 * <p>With H minus the Hessian of the log-likelihood and J the covariance of its gradient, the
 * estimates have the covariance H⁻¹ if the model is true, and H⁻¹ J H⁻¹ even if it is not. Real
 * prices have fat tails, which the second allows for, but it is noisy in a short history. So each
 * standard error is the larger of the two.
 *
 * @param standardError null if the estimate is at a limit, or the likelihood is flat along it
 */
public record Estimated(Parameter parameter, double value, @Nullable Double standardError) {
  private static final double DIFFERENCE = 3e-4;

  /** Curvature below this is rounding, or a direction along which the peak has not been reached. */
  private static final double FLAT = 1e-4;

  /** A coordinate that is this uncertain could be anywhere in its range. */
  private static final double UNDETERMINED = 20;

  /** Returns a fit's estimates, in the order of its parameters. */
  static List<Estimated> of(Fitted fit) {
    List<Parameter> parameters = fit.parameters();
    int[] free =
        IntStream.range(0, parameters.size())
            .filter(i -> !parameters.get(i).isAtLowest(fit.values[i]))
            .filter(i -> !parameters.get(i).isAtHighest(fit.values[i]))
            .toArray();
    double[] deviations = new double[parameters.size()];
    Arrays.fill(deviations, UNDETERMINED);
    if (free.length > 0) {
      double[][] covariance = Climb.scoreCovariance(fit);
      double[][] scores =
          Arrays.stream(free)
              .mapToObj(i -> Arrays.stream(free).mapToDouble(j -> covariance[i][j]).toArray())
              .toArray(double[][]::new);
      double[][] inverse = Statistics.inverse(curvature(fit, free), FLAT);
      double[][] sandwich = Matrices.sandwich(inverse, scores);
      for (int i = 0; i < free.length; i++) {
        deviations[free[i]] = Math.sqrt(Math.max(inverse[i][i], sandwich[i][i]));
      }
    }
    List<Estimated> estimates = new ArrayList<>();
    for (int i = 0; i < deviations.length; i++) {
      double error = deviations[i] * parameters.get(i).slope(fit.values[i]);
      estimates.add(
          new Estimated(
              parameters.get(i), fit.values[i], deviations[i] < UNDETERMINED ? error : null));
    }
    return estimates;
  }

  /**
   * Returns H over the free coordinates, by central differences. One-sided ones would be cheaper,
   * but on the sharp ridge that a huge spike makes, they can show a saddle where there is a peak.
   */
  private static double[][] curvature(Fitted fit, int[] free) {
    double[][] curvature = new double[free.length][free.length];
    for (int i = 0; i < free.length; i++) {
      curvature[i][i] = curvatureAlong(fit, free[i]);
      for (int j = 0; j < i; j++) {
        double both = curvatureAlong(fit, free[i], free[j]);
        curvature[i][j] = (both - curvature[i][i] - curvature[j][j]) / 2;
        curvature[j][i] = curvature[i][j];
      }
    }
    return curvature;
  }

  /** Returns minus the second derivative of the log-likelihood as some coordinates rise alike. */
  private static double curvatureAlong(Fitted fit, int... moving) {
    double fall = 2 * fit.logLikelihood();
    for (double step : new double[] {DIFFERENCE, -DIFFERENCE}) {
      double[] point = fit.coordinates.clone();
      Arrays.stream(moving).forEach(i -> point[i] += step);
      fall -= Arrays.stream(fit.likelihood.terms(fit.likelihood.values(point))).sum();
    }
    return Statistics.orZero(fall / (DIFFERENCE * DIFFERENCE));
  }
}
