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
    Arrays.fill(y, 0, n, 0);
    for (int k = 0; k < c.length; k++) {
      if (c[k] != 0) {
        add(y, c[k], rows[k], n);
      }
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
