package io.snell.engine.fit.grid.spline;

import io.snell.engine.fit.basis.Axis;
import io.snell.engine.fit.basis.Polynomials;
import io.snell.engine.math.BandMatrix;
import java.util.Arrays;

/**
 * The matrix B of one axis's splines at a list of points, applied to many vectors at once. Entry i
 * of vector v is at start + i · stride + v.
 *
 * @param cells by point, the first function that is not zero
 * @param weights by point, the values of the axis's span of functions from there on
 */
record SplineSampler(int[] cells, double[] weights) {
  /** The values that are worked on at once, few enough for the fastest cache. */
  private static final int CACHED = 1536;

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

  /**
   * Returns the matrix that takes the coefficients along an axis to those of a weighted sum of
   * shifts.
   */
  static SplineSampler ofShifts(Axis.Nodal axis, double[] shifts, double[] weights) {
    double[] peaks = axis.peaks();
    int size = peaks.length;
    double[] matrix = new double[size * size];
    double[] values = new double[4];
    for (int row = 0; row < size; row++) {
      for (int n = 0; n < shifts.length; n++) {
        int first = axis.evaluate(peaks[row] + shifts[n], values);
        for (int k = 0; k < axis.span(); k++) {
          matrix[row * size + first + k] += weights[n] * values[k];
        }
      }
    }
    return new SplineSampler(new int[size], matrix);
  }

  /** Returns the matrix that takes polynomials' coefficients to those of their slope. */
  static SplineSampler ofSlopes(Polynomials axis) {
    return new SplineSampler(
        new int[axis.size()],
        Arrays.stream(axis.peaks()).flatMap(peak -> Arrays.stream(axis.slopes(peak))).toArray());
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
    int span = weights.length / cells.length;
    for (int point = 0; point < cells.length; point++) {
      int first = from + cells[point] * stride;
      int target = to + point * stride;
      if (vectors == 1 && span == 4) {
        int w = 4 * point;
        values[target] =
            (weights[w] * coefficients[first] + weights[w + 1] * coefficients[first + stride])
                + (weights[w + 2] * coefficients[first + 2 * stride]
                    + weights[w + 3] * coefficients[first + 3 * stride]);
      } else {
        mix(point, coefficients, first, stride, 1, values, target, 1, vectors);
      }
    }
  }

  /**
   * Does the same for slabs that follow one another, each with {@code stride} vectors of so many
   * functions. The inner loop runs over the slabs or over the vectors, whichever are more.
   */
  void sampleSlabs(
      double[] coefficients,
      int from,
      int functions,
      double[] values,
      int to,
      int stride,
      int slabs) {
    int before = functions * stride;
    int after = cells.length * stride;
    if (slabs <= stride) {
      for (int slab = 0; slab < slabs; slab++) {
        sample(coefficients, from + slab * before, values, to + slab * after, stride, stride);
      }
      return;
    }
    int together = Math.max(CACHED / after, 1);
    for (int slab = 0; slab < slabs; slab += together) {
      int count = Math.min(together, slabs - slab);
      for (int point = 0; point < cells.length; point++) {
        int first = from + slab * before + cells[point] * stride;
        int target = to + slab * after + point * stride;
        for (int v = 0; v < stride; v++) {
          mix(point, coefficients, first + v, stride, before, values, target + v, after, count);
        }
      }
    }
  }

  /** Writes one point's values of some vectors, which lie a step apart in each array. */
  private void mix(
      int point,
      double[] in,
      int first,
      int stride,
      int inStep,
      double[] out,
      int target,
      int outStep,
      int count) {
    int span = weights.length / cells.length;
    int w = span * point;
    double w0 = weights[w];
    double w1 = weights[w + 1];
    if (span == 4) {
      double w2 = weights[w + 2];
      double w3 = weights[w + 3];
      for (int v = 0, i = first, o = target; v < count; v++, i += inStep, o += outStep) {
        out[o] =
            (w0 * in[i] + w1 * in[i + stride])
                + (w2 * in[i + 2 * stride] + w3 * in[i + 3 * stride]);
      }
      return;
    }
    for (int v = 0, i = first, o = target; v < count; v++, i += inStep, o += outStep) {
      out[o] = w0 * in[i] + w1 * in[i + stride];
    }
    for (int k = 2; k < span; k++) {
      double weight = weights[w + k];
      for (int v = 0, i = first + k * stride, o = target;
          weight != 0 && v < count;
          v++, i += inStep, o += outStep) {
        out[o] += weight * in[i];
      }
    }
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
