package io.snell.engine.math;

import java.util.Arrays;

/**
 * Arithmetic on the first {@code n} entries of arrays, called lanes: one for each path of a block,
 * or each coefficient of a fit. Every loop indexes all its arrays alike, which is the form that the
 * JIT compiler of Java 17 turns into vector instructions.
 */
public final class Lanes {
  private Lanes() {}

  /** y = c a. */
  public static void set(double[] y, double c, double[] a, int n) {
    for (int i = 0; i < n; i++) {
      y[i] = c * a[i];
    }
  }

  /** y += c. */
  public static void add(double[] y, double c, int n) {
    for (int i = 0; i < n; i++) {
      y[i] += c;
    }
  }

  /** y += c a. */
  public static void add(double[] y, double c, double[] a, int n) {
    for (int i = 0; i < n; i++) {
      y[i] += c * a[i];
    }
  }

  /** y = c a b. */
  public static void setProduct(double[] y, double c, double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      y[i] = c * a[i] * b[i];
    }
  }

  /** y += c a b. */
  public static void addProduct(double[] y, double c, double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      y[i] += c * a[i] * b[i];
    }
  }

  private static void dot4(double[] y, double[][] a, double[][] b, int n) {
    double[] a0 = a[0];
    double[] a1 = a[1];
    double[] a2 = a[2];
    double[] a3 = a[3];
    double[] b0 = b[0];
    double[] b1 = b[1];
    double[] b2 = b[2];
    double[] b3 = b[3];
    for (int i = 0; i < n; i++) {
      y[i] = a0[i] * b0[i] + a1[i] * b1[i] + a2[i] * b2[i] + a3[i] * b3[i];
    }
  }

  /** y = Σ aₖ bₖ over the rows of a. */
  public static void dot(double[] y, double[][] a, double[][] b, int n) {
    if (a.length >= 4) {
      dot4(y, a, b, n);
    } else {
      setProduct(y, 1, a[0], b[0], n);
    }
    for (int k = a.length >= 4 ? 4 : 1; k < a.length; k++) {
      addProduct(y, 1, a[k], b[k], n);
    }
  }

  /** y = c a / √squares, or 0 where the squares are 0. */
  public static void setNormalised(double[] y, double c, double[] a, double[] squares, int n) {
    for (int i = 0; i < n; i++) {
      y[i] = c * a[i] / Math.sqrt(squares[i] + 1e-280);
    }
  }

  /** y += c |a|. */
  public static void addAbsolute(double[] y, double c, double[] a, int n) {
    for (int i = 0; i < n; i++) {
      y[i] += c * Math.abs(a[i]);
    }
  }

  /** y += c √|a|, for an a that only rounding can make negative. */
  public static void addRoot(double[] y, double c, double[] a, int n) {
    for (int i = 0; i < n; i++) {
      y[i] += c * Math.sqrt(Math.abs(a[i]));
    }
  }

  /** y = Σ cₖ rowsₖ, skipping the zeros of c. */
  public static void combine(double[] y, double[] c, double[][] rows, int n) {
    boolean empty = true;
    for (int k = 0; k < c.length; k++) {
      if (c[k] != 0 && empty) {
        set(y, c[k], rows[k], n);
        empty = false;
      } else if (c[k] != 0) {
        add(y, c[k], rows[k], n);
      }
    }
    if (empty) {
      Arrays.fill(y, 0, n, 0);
    }
  }

  /** y = M x in each lane, for vectors held as one row for each entry. */
  public static void transform(double[][] y, double[][] matrix, double[][] x, int n) {
    for (int i = 0; i < matrix.length; i++) {
      combine(y[i], matrix[i], x, n);
    }
  }

  /** y = Σ rowsₖ; returns y. */
  public static double[] sum(double[][] rows, double[] y, int n) {
    Arrays.fill(y, 0, n, 0);
    for (double[] row : rows) {
      add(y, 1, row, n);
    }
    return y;
  }
}
