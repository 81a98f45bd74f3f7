package io.snell.engine.fit.grid.spline;

import io.snell.engine.fit.basis.Axis;
import io.snell.engine.math.BandMatrix;

/**
 * The matrix B of one axis's splines at a list of points, applied to many vectors at once. Entry i
 * of vector v is at start + i · stride + v.
 *
 * @param cells by point, the first function that is not zero
 * @param weights by point, the values of the axis's span of functions from there on
 */
record SplineSampler(int[] cells, double[] weights) {

  static SplineSampler of(Axis axis, double[] points) {
    SplineSampler sampler =
        new SplineSampler(new int[points.length], new double[axis.span() * points.length]);
    double[] values = new double[4];
    for (int i = 0; i < points.length; i++) {
      sampler.cells[i] = axis.evaluate(points[i], values);
      System.arraycopy(values, 0, sampler.weights, axis.span() * i, axis.span());
    }
    return sampler;
  }

  /** Returns BᵀB of a cubic axis, factored. */
  BandMatrix normalEquations(int functions) {
    BandMatrix matrix = new BandMatrix(functions, 3);
    for (int point = 0; point < cells.length; point++) {
      for (int row = 0; row < 4; row++) {
        for (int column = 0; column <= row; column++) {
          double product = weights[4 * point + row] * weights[4 * point + column];
          matrix.add(cells[point] + row, cells[point] + column, product);
        }
      }
    }
    matrix.factor(() -> {});
    return matrix;
  }

  /** Writes values = B · coefficients. */
  void sample(double[] coefficients, int from, double[] values, int to, int stride, int vectors) {
    if (vectors == 1) {
      for (int point = 0; point < cells.length; point++) {
        values[to + point * stride] = at(point, coefficients, from + cells[point] * stride, stride);
      }
      return;
    }
    for (int point = 0; point < cells.length; point++) {
      int first = from + cells[point] * stride;
      int target = to + point * stride;
      if (weights.length == 2 * cells.length) {
        for (int v = 0; v < vectors; v++) {
          values[target + v] = at(point, coefficients, first + v, stride);
        }
        continue;
      }
      double w0 = weights[4 * point];
      double w1 = weights[4 * point + 1];
      double w2 = weights[4 * point + 2];
      double w3 = weights[4 * point + 3];
      for (int v = 0, i = first; v < vectors; v++, i++) {
        values[target + v] =
            (w0 * coefficients[i] + w1 * coefficients[i + stride])
                + (w2 * coefficients[i + 2 * stride] + w3 * coefficients[i + 3 * stride]);
      }
    }
  }

  private double at(int point, double[] coefficients, int first, int stride) {
    if (weights.length == 2 * cells.length) {
      return weights[2 * point] * coefficients[first]
          + weights[2 * point + 1] * coefficients[first + stride];
    }
    return weights[4 * point] * coefficients[first]
        + weights[4 * point + 1] * coefficients[first + stride]
        + weights[4 * point + 2] * coefficients[first + 2 * stride]
        + weights[4 * point + 3] * coefficients[first + 3 * stride];
  }

  /** Adds Bᵀ · values to the sums, for two points in each cubic cell. */
  void spread(double[] values, int from, double[] sums, int to, int stride, int vectors) {
    if (stride == 1) {
      for (int point = 0; point < cells.length; point += 2) {
        spreadPair(
            point, values[from + point], values[from + point + 1], sums, to + cells[point], 1);
      }
      return;
    }
    for (int point = 0; point < cells.length; point += 2) {
      int at = from + point * stride;
      for (int v = 0; v < vectors; v++) {
        spreadPair(
            point,
            values[at + v],
            values[at + stride + v],
            sums,
            to + cells[point] * stride + v,
            stride);
      }
    }
  }

  private void spreadPair(
      int point, double value, double next, double[] sums, int first, int stride) {
    int w = 4 * point;
    sums[first] += weights[w] * value + weights[w + 4] * next;
    sums[first + stride] += weights[w + 1] * value + weights[w + 5] * next;
    sums[first + 2 * stride] += weights[w + 2] * value + weights[w + 6] * next;
    sums[first + 3 * stride] += weights[w + 3] * value + weights[w + 7] * next;
  }
}
