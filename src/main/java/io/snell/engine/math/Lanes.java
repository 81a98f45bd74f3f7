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

  /** Copies each whole row into the start of the same row of a target. */
  public static void copy(double[][] rows, double[][] target) {
    for (int k = 0; k < rows.length; k++) {
      System.arraycopy(rows[k], 0, target[k], 0, rows[k].length);
    }
  }

  /** y = 0 in every row. */
  public static void clear(double[][] rows, int n) {
    for (double[] y : rows) {
      Arrays.fill(y, 0, n, 0);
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

  /** y += c a + d b. */
  public static void add(double[] y, double c, double[] a, double d, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      y[i] += c * a[i] + d * b[i];
    }
  }

  /** y += Σ cₖ rowsₖ over the first {@code count} rows, three to a loop. */
  public static void addMixture(double[] y, double[] c, double[][] rows, int count, int n) {
    int k = 0;
    for (; k + 3 <= count; k += 3) {
      addThree(y, c[k], rows[k], c[k + 1], rows[k + 1], c[k + 2], rows[k + 2], n);
    }
    if (count - k == 2) {
      add(y, c[k], rows[k], c[k + 1], rows[k + 1], n);
    } else if (count > k) {
      add(y, c[k], rows[k], n);
    }
  }

  /** y = Σ cₖ rowsₖ over the first {@code count} rows. */
  public static void mix(double[] y, double[] c, double[][] rows, int count, int n) {
    Arrays.fill(y, 0, n, 0);
    addMixture(y, c, rows, count, n);
  }

  private static void addThree(
      double[] y, double c, double[] a, double d, double[] b, double e, double[] f, int n) {
    for (int i = 0; i < n; i++) {
      y[i] += c * a[i] + d * b[i] + e * f[i];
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

  /** y = Σ aₖ bₖ over the rows of a. Two products a loop are the most that Java 17 vectorises. */
  public static void dot(double[] y, double[][] a, double[][] b, int n) {
    if (a.length % 2 == 1) {
      setProduct(y, 1, a[0], b[0], n);
    } else {
      setPair(y, a[0], b[0], a[1], b[1], n);
    }
    for (int k = 2 - a.length % 2; k < a.length; k += 2) {
      addPair(y, a[k], b[k], a[k + 1], b[k + 1], n);
    }
  }

  private static void setPair(double[] y, double[] a, double[] b, double[] c, double[] d, int n) {
    for (int i = 0; i < n; i++) {
      y[i] = a[i] * b[i] + c[i] * d[i];
    }
  }

  private static void addPair(double[] y, double[] a, double[] b, double[] c, double[] d, int n) {
    for (int i = 0; i < n; i++) {
      y[i] += a[i] * b[i] + c[i] * d[i];
    }
  }

  /** y = Σ cₖ aᵏ, for two to four coefficients. */
  public static void setPolynomial(double[] y, double[] c, double[] a, int n) {
    double c0 = c[0];
    double c1 = c[1];
    double c2 = c.length > 2 ? c[2] : 0;
    double c3 = c.length > 3 ? c[3] : 0;
    for (int i = 0; i < n; i++) {
      y[i] = c0 + a[i] * (c1 + a[i] * (c2 + a[i] * c3));
    }
  }

  /** y = c a / √squares, or 0 where the squares are 0. */
  public static void setNormalised(double[] y, double c, double[] a, double[] squares, int n) {
    for (int i = 0; i < n; i++) {
      y[i] = c * a[i] / Math.sqrt(squares[i] + 1e-280);
    }
  }

  /** y += max(a, b). */
  public static void addLarger(double[] y, double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      y[i] += Math.max(a[i], b[i]);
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

  /**
   * y = (1 − exp(−κs)) / κ, or s where κ is 0, for s = length · share and shares from 0 to 1. It
   * sums the series over a short time and then doubles that time, since exp is not vectorised.
   */
  public static void setDecayIntegral(
      double[] y, double speed, double length, double[] shares, int n) {
    int doublings = Math.max(Math.getExponent(speed * length) + 4, 0);
    double brief = Math.scalb(length, -doublings);
    int terms = 1;
    for (double next = speed * brief / 2; next > 1e-16; next *= speed * brief / (terms + 1)) {
      terms++;
    }
    Arrays.fill(y, 0, n, 1);
    for (int term = terms; term > 1; term--) {
      setOneLessProduct(y, speed * brief / term, shares, n);
    }
    setProduct(y, brief, y, shares, n);
    for (int doubling = 0; doubling < doublings; doubling++) {
      doubleTime(y, speed, n);
    }
  }

  private static void setOneLessProduct(double[] y, double c, double[] a, int n) {
    for (int i = 0; i < n; i++) {
      y[i] = 1 - c * a[i] * y[i];
    }
  }

  private static void doubleTime(double[] y, double speed, int n) {
    for (int i = 0; i < n; i++) {
      y[i] *= 2 - speed * y[i];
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
