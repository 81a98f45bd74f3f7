package io.snell.engine.adaptive.grid;

import io.snell.engine.regression.Axis;
import io.snell.engine.regression.Block;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The shape of a grid's coefficients, and filters that run along its axes. For one thread. */
final class Tensor {

  /** The filter c′ᵢ = Σₖ tapsₖ c_(i + first + k). */
  record Kernel(int first, double[] taps) {

    /** Returns the weighted sum of shifts by any numbers of cells, each exact for quartics. */
    static Kernel ofShifts(double[] shifts, double[] weights) {
      int first = (int) Math.round(Arrays.stream(shifts).min().orElseThrow()) - 2;
      int last = (int) Math.round(Arrays.stream(shifts).max().orElseThrow()) + 2;
      double[] taps = new double[last - first + 1];
      for (int n = 0; n < shifts.length; n++) {
        int nearest = (int) Math.round(shifts[n]);
        for (int k = -2; k <= 2; k++) {
          double lagrange = weights[n];
          for (int other = -2; other <= 2; other++) {
            lagrange *= other == k ? 1 : (shifts[n] - nearest - other) / (k - other);
          }
          taps[nearest + k - first] += lagrange;
        }
      }
      return new Kernel(first, taps);
    }

    /** Returns the derivative along an axis. */
    static Kernel slope(double cellWidth) {
      return new Kernel(
          -2, DoubleStream.of(1, -8, 0, 8, -1).map(tap -> tap / (12 * cellWidth)).toArray());
    }
  }

  private final List<Axis> axes;
  private final int size;

  /** By axis, what multiplies the last difference to reach k functions beyond each end. */
  private final double[][] above;

  private final double[][] below;
  private double[] padded = new double[0];

  Tensor(Block grid) {
    axes = grid.axes();
    size = grid.size();
    above = new double[axes.size()][0];
    below = new double[axes.size()][0];
  }

  int size() {
    return size;
  }

  /** Returns the distance between neighbouring coefficients of an axis. */
  private int stride(int axis) {
    int stride = 1;
    for (int a = axis + 1; a < axes.size(); a++) {
      stride *= axes.get(a).size();
    }
    return stride;
  }

  /** Replaces the values at the knots of an axis of hats by those at the sampler's points. */
  void resample(int axis, Sampler sampler, double[] input, double[] output) {
    int inner = stride(axis);
    int slab = axes.get(axis).size() * inner;
    for (int knot = 0; knot < sampler.cells().length; knot++) {
      int distance = (sampler.cells()[knot] - knot) * inner;
      double lower = sampler.weights()[2 * knot];
      double upper = sampler.weights()[2 * knot + 1];
      for (int first = knot * inner; first < (knot + 1) * inner; first++) {
        for (int i = first; i < size; i += slab) {
          output[i] = lower * input[i + distance] + upper * input[i + distance + inner];
        }
      }
    }
  }

  /**
   * Filters along a cubic axis, beyond whose ends the coefficients continue as the spline does. The
   * output may be the input.
   */
  void filter(int axis, Kernel kernel, double[] input, double[] output) {
    int count = axes.get(axis).size();
    int inner = stride(axis);
    int before = Math.max(-kernel.first(), 0);
    int after = Math.max(kernel.first() + kernel.taps().length - 1, 0);
    reserve(axis, Math.max(before, after), (before + count + after) * inner);
    int slab = count * inner;
    for (int start = 0; start < size; start += slab) {
      System.arraycopy(input, start, padded, before * inner, slab);
      extend(before * inner, -inner, before, below[axis]);
      extend(before * inner + slab - inner, inner, after, above[axis]);
      convolve(kernel.taps(), (before + kernel.first()) * inner, inner, output, start, slab);
    }
  }

  private void reserve(int axis, int reach, int length) {
    if (padded.length < length) {
      padded = new double[length];
    }
    if (above[axis].length < reach && axes.get(axis) instanceof Axis.Cubic cubic) {
      above[axis] =
          IntStream.rangeClosed(1, reach)
              .mapToDouble(k -> cubic.stretch(k) / -cubic.stretch(-1))
              .toArray();
      below[axis] =
          IntStream.rangeClosed(1, reach)
              .mapToDouble(k -> -cubic.stretch(-k) / cubic.stretch(1))
              .toArray();
    }
  }

  private void extend(int edge, int outwards, int rows, double[] stretch) {
    for (int i = edge; i < edge + Math.abs(outwards); i++) {
      double difference = padded[i] - padded[i - outwards];
      for (int k = 0; k < rows; k++) {
        padded[i + (k + 1) * outwards] = padded[i] + stretch[k] * difference;
      }
    }
  }

  private void convolve(
      double[] taps, int origin, int stride, double[] output, int start, int length) {
    double[] source = padded;
    Arrays.fill(output, start, start + length, 0);
    int k = 0;
    for (; k + 5 <= taps.length; k += 5) {
      double w0 = taps[k];
      double w1 = taps[k + 1];
      double w2 = taps[k + 2];
      double w3 = taps[k + 3];
      double w4 = taps[k + 4];
      int at0 = origin + k * stride;
      int at1 = at0 + stride;
      int at2 = at1 + stride;
      int at3 = at2 + stride;
      int at4 = at3 + stride;
      for (int i = 0; i < length; i++) {
        output[start + i] +=
            w0 * source[at0 + i]
                + w1 * source[at1 + i]
                + w2 * source[at2 + i]
                + w3 * source[at3 + i]
                + w4 * source[at4 + i];
      }
    }
    for (; k < taps.length; k++) {
      double weight = taps[k];
      int at = origin + k * stride;
      for (int i = 0; i < length; i++) {
        output[start + i] += weight * source[at + i];
      }
    }
  }
}
