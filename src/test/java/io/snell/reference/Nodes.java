package io.snell.reference;

import java.util.Arrays;

/**
 * The rising nodes of x or of s. A value is a cubic in the price through the four nearest nodes, or
 * a line in the end cells and beyond them.
 *
 * @param prices the nodes, or on the log scale their exponentials
 */
record Nodes(double[] at, double[] prices, boolean logarithmic) {

  Nodes(double[] at, boolean logarithmic) {
    this(at, logarithmic ? Arrays.stream(at).map(Math::exp).toArray() : at, logarithmic);
  }

  /** Returns the index of the node at which a point's cell starts; the end cells have no end. */
  static int cell(double[] nodes, double point) {
    int found = Arrays.binarySearch(nodes, point);
    return Math.max(0, Math.min(found >= 0 ? found : -found - 2, nodes.length - 2));
  }

  int size() {
    return at.length;
  }

  int origin() {
    return Arrays.binarySearch(at, 0.0);
  }

  /** Adds to the nodes' weights those that give a multiple of the value at a point. */
  void spread(double point, double multiple, double[] weights) {
    int i = cell(at, point);
    double price = logarithmic ? Math.exp(point) : point;
    int extra = i > 0 && i + 2 < at.length ? 1 : 0;
    for (int j = i - extra; j <= i + 1 + extra; j++) {
      double weight = multiple;
      for (int k = i - extra; k <= i + 1 + extra; k++) {
        weight *= k == j ? 1 : (price - prices[k]) / (prices[j] - prices[k]);
      }
      weights[j] += weight;
    }
  }

  /**
   * Returns the matrix that gives the mean change of value in a jump, over some scales of its size.
   */
  double[][] jumpEffect(Jump jump, double... scales) {
    double[][] matrix = new double[size()][size()];
    for (int i = 0; i < size(); i++) {
      matrix[i][i] = -1;
      for (int n = 0; n < jump.sizes().length; n++) {
        for (double scale : scales) {
          spread(at[i] + scale * jump.sizes()[n], jump.chances()[n] / scales.length, matrix[i]);
        }
      }
    }
    return matrix;
  }

  /** Returns the matrix that gives the value at each node times a factor. */
  double[][] shrinking(double factor) {
    double[][] matrix = new double[size()][size()];
    for (int i = 0; i < size(); i++) {
      spread(factor * at[i], 1, matrix[i]);
    }
    return matrix;
  }
}
