package io.snell.engine.bound.martingale;

import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.RandomStream;
import java.util.Arrays;

/**
 * Draws normal variables in each lane, given others that have been drawn. With those being R n, the
 * new ones are B n plus an independent rest, where B Rᵀ is the covariance between the two. For one
 * thread.
 */
final class ConditionalNormals {
  /** A rest with less than this share of a variable's variance is rounding. */
  private static final double ROUNDING = 1e-13;

  /** Variables that are a lower triangular root times independent normals, by normal and lane. */
  record Drawn(double[][] root, double[][] normals) {}

  /** By variable and lane. */
  final double[][] values;

  private final double[][] normals;

  ConditionalNormals(int size, int lanes) {
    values = new double[size][lanes];
    normals = new double[size][lanes];
  }

  /**
   * Draws the variables, and returns the given ones followed by them.
   *
   * @param cross by new and given variable, their covariance
   */
  Drawn draw(double[][] covariance, double[][] cross, Drawn given, RandomStream random) {
    int size = values.length;
    int before = given.root().length;
    double[][] root = Arrays.copyOf(given.root(), before + size);
    double[][] rest = new double[size][size];
    for (int i = 0; i < size; i++) {
      double[] row = new double[before + size];
      for (int j = 0; j < before; j++) {
        double[] other = root[j];
        row[j] = other[j] == 0 ? 0 : (cross[i][j] - overlap(row, other, j)) / other[j];
      }
      root[before + i] = row;
      for (int j = 0; j <= i; j++) {
        double left = covariance[i][j] - overlap(row, root[before + j], before);
        boolean none = Math.abs(left) <= ROUNDING * Math.sqrt(covariance[i][i] * covariance[j][j]);
        rest[i][j] = none ? 0 : left;
        rest[j][i] = rest[i][j];
      }
    }
    double[][] restRoot = Matrices.cholesky(rest);
    double[][] all = Arrays.copyOf(given.normals(), before + size);
    System.arraycopy(normals, 0, all, before, size);
    for (int i = 0; i < size; i++) {
      int lanes = values[i].length;
      for (int lane = 0; restRoot[i][i] != 0 && lane < lanes; lane++) {
        normals[i][lane] = random.normal();
      }
      System.arraycopy(restRoot[i], 0, root[before + i], before, size);
      Lanes.combine(values[i], root[before + i], all, lanes);
    }
    return new Drawn(root, all);
  }

  private static double overlap(double[] a, double[] b, int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
