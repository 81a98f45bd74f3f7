package io.snell.history.fit;

import io.snell.engine.math.Matrices;
import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** Statistics that stay finite where a sample does not vary. */
public final class Statistics {
  private Statistics() {}

  public static double correlation(double[] a, double[] b) {
    return orZero(new PearsonsCorrelation().correlation(a, b));
  }

  /** Returns the correlation of a series with itself some steps later. */
  static double autocorrelation(double[] series, int lag) {
    return correlation(
        Arrays.copyOfRange(series, lag, series.length), Arrays.copyOf(series, series.length - lag));
  }

  static double rootMeanSquare(double[] sample) {
    return Math.sqrt(Arrays.stream(sample).map(x -> x * x).average().orElse(0));
  }

  /** Inverts a symmetric matrix, after raising its eigenvalues to at least a floor. */
  static double[][] inverse(double[][] symmetric, double floor) {
    EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(symmetric));
    double[][] vectors = eigen.getV().getData();
    double[] inverted =
        Arrays.stream(eigen.getRealEigenvalues())
            .map(value -> 1 / Math.max(value, floor))
            .toArray();
    return Matrices.timesTransposed(Matrices.scaledColumns(vectors, inverted), vectors);
  }

  static double orZero(double statistic) {
    return Double.isFinite(statistic) ? statistic : 0;
  }
}
