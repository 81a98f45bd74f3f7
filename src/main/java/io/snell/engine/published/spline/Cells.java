package io.snell.engine.published.spline;

import java.util.Arrays;

/**
 * Where a block of paths lies in a {@link Mesh}, and the sums over paths that regressions need.
 *
 * <p>A path is in the cell whose lowest corner is its node, at the share s of the way along the
 * first price and t along the second. The hats at the corners are (1 − s, s) ⊗ (1 − t, t).
 */
public final class Cells {
  private final int[] nodes;
  private final double[][] shares;
  private int stride;

  public Cells(int assets, int lanes) {
    nodes = new int[lanes];
    shares = new double[assets][lanes];
  }

  /** Returns the number of sums per node that {@link #addProducts} keeps. */
  public static int productsPerNode(int assets) {
    return assets == 1 ? 3 : 9;
  }

  public int lanes() {
    return nodes.length;
  }

  public void locate(Mesh mesh, double[][] prices) {
    stride = mesh.stride();
    Arrays.fill(nodes, 0);
    for (int asset = 0; asset < shares.length; asset++) {
      mesh.axes().get(asset).locate(prices[asset], nodes, shares[asset]);
    }
  }

  /** Writes a spline's value on each path. */
  public void evaluate(float[] coefficients, double[] values) {
    double[] s = shares[0];
    if (shares.length == 1) {
      for (int i = 0; i < nodes.length; i++) {
        values[i] = between(coefficients, nodes[i], s[i]);
      }
      return;
    }
    double[] t = shares[1];
    for (int i = 0; i < nodes.length; i++) {
      double low = between(coefficients, nodes[i], t[i]);
      values[i] = low + s[i] * (between(coefficients, nodes[i] + stride, t[i]) - low);
    }
  }

  private static double between(float[] coefficients, int node, double share) {
    double low = coefficients[node];
    return low + share * (coefficients[node + 1] - low);
  }

  /** Adds to each node the sum over paths of its hat times a times b. */
  void addProjection(double[] a, double[] b, double[] sums) {
    double[] s = shares[0];
    if (shares.length == 1) {
      for (int i = 0; i < nodes.length; i++) {
        spread(a[i] * b[i], s[i], sums, nodes[i]);
      }
      return;
    }
    double[] t = shares[1];
    for (int i = 0; i < nodes.length; i++) {
      double value = a[i] * b[i];
      double upper = value * s[i];
      spread(value - upper, t[i], sums, nodes[i]);
      spread(upper, t[i], sums, nodes[i] + stride);
    }
  }

  private static void spread(double value, double share, double[] sums, int at) {
    double upper = value * share;
    sums[at] += value - upper;
    sums[at + 1] += upper;
  }

  /**
   * Adds to each cell the sums over its paths of a times b times the product of two corners' hats.
   * Along each price that product is (1 − s)², s (1 − s) or s², by the number of upper corners.
   */
  void addProducts(double[] a, double[] b, double[] sums) {
    double[] s = shares[0];
    if (shares.length == 1) {
      for (int i = 0; i < nodes.length; i++) {
        spreadSquares(a[i] * b[i], s[i], sums, 3 * nodes[i]);
      }
      return;
    }
    double[] t = shares[1];
    for (int i = 0; i < nodes.length; i++) {
      double value = a[i] * b[i];
      double upper = value * s[i];
      double lower = value - upper;
      spreadSquares(lower * (1 - s[i]), t[i], sums, 9 * nodes[i]);
      spreadSquares(lower * s[i], t[i], sums, 9 * nodes[i] + 3);
      spreadSquares(upper * s[i], t[i], sums, 9 * nodes[i] + 6);
    }
  }

  private static void spreadSquares(double value, double share, double[] sums, int at) {
    double upper = value * share;
    double lower = value - upper;
    sums[at] += lower * (1 - share);
    sums[at + 1] += lower * share;
    sums[at + 2] += upper * share;
  }
}
