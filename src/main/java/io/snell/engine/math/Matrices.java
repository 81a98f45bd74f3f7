package io.snell.engine.math;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Small dense matrices, as arrays of rows. */
public final class Matrices {
  /** A pivot below this share of its diagonal entry is rounding error around zero. */
  private static final double SINGULAR = 1e-12;

  private Matrices() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  public static double[][] identity(int size) {
    double[][] result = new double[size][size];
    for (int i = 0; i < size; i++) {
      result[i][i] = 1;
    }
    return result;
  }

  /** Returns A v. */
  public static double[] times(double[][] a, double[] v) {
    double[] result = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      result[i] = dot(a[i], v);
    }
    return result;
  }

  /** Returns A Bᵀ. */
  public static double[][] timesTransposed(double[][] a, double[][] b) {
    double[][] result = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      result[i] = times(b, a[i]);
    }
    return result;
  }

  /** Returns A S Aᵀ for a symmetric S. */
  public static double[][] sandwich(double[][] a, double[][] s) {
    return timesTransposed(timesTransposed(a, s), a);
  }

  public static double[][] transposed(double[][] a) {
    double[][] result = new double[a[0].length][];
    for (int j = 0; j < result.length; j++) {
      result[j] = column(a, j);
    }
    return result;
  }

  /** Returns A B. */
  public static double[][] times(double[][] a, double[][] b) {
    return timesTransposed(a, transposed(b));
  }

  /** Returns the entrywise product of two vectors. */
  public static double[] scaled(double[] a, double[] b) {
    double[] result = new double[a.length];
    Arrays.setAll(result, i -> a[i] * b[i]);
    return result;
  }

  /** Returns A diag(d). */
  public static double[][] scaledColumns(double[][] a, double[] d) {
    return Arrays.stream(a).map(row -> scaled(row, d)).toArray(double[][]::new);
  }

  public static double[] column(double[][] a, int index) {
    double[] result = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      result[i] = a[i][index];
    }
    return result;
  }

  /**
   * Returns the lower triangular L with L Lᵀ = S, in the listed order, for a positive semidefinite
   * S. A variable that the earlier ones determine gets a column of zeros; library routines either
   * refuse such a matrix or reorder it.
   */
  public static double[][] cholesky(double[][] s) {
    int size = s.length;
    double[][] root = new double[size][size];
    for (int j = 0; j < size; j++) {
      double pivot = s[j][j] - dot(root[j], root[j]);
      if (pivot > SINGULAR * s[j][j]) {
        double diagonal = Math.sqrt(pivot);
        for (int i = j + 1; i < size; i++) {
          root[i][j] = (s[i][j] - dot(root[i], root[j])) / diagonal;
        }
        root[j][j] = diagonal;
      }
    }
    return root;
  }

  /** Returns whether a symmetric matrix with entries of order 1 is positive semidefinite. */
  public static boolean isSemidefinite(double[][] s) {
    double[][] root = cholesky(s);
    double[][] square = timesTransposed(root, root);
    return IntStream.range(0, s.length)
        .allMatch(
            i ->
                IntStream.range(0, s.length)
                    .allMatch(j -> Math.abs(square[i][j] - s[i][j]) < 1e-8));
  }
}
