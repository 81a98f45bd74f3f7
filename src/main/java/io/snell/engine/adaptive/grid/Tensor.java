package io.snell.engine.adaptive.grid;

import io.snell.engine.math.Lanes;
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

  /** The coefficients that are filtered at once, few enough for the fastest cache. */
  private static final int RUN = 768;

  private final List<Axis> axes;
  private final int size;

  /** By axis, what multiplies the last difference to reach k functions beyond each end. */
  private final double[][] above;

  private final double[][] below;
  private final double[] sums = new double[RUN];
  private final double[][] runs = new double[3][RUN];
  private final double[] runWeights = new double[runs.length];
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
    int[] cells = sampler.cells();
    double[] weights = sampler.weights();
    for (int start = 0; start < size; start += slab) {
      for (int knot = 0; knot < cells.length; knot++) {
        int from = start + cells[knot] * inner;
        int to = start + knot * inner;
        double lower = weights[2 * knot];
        double upper = weights[2 * knot + 1];
        output[to] = lower * input[from] + upper * input[from + inner];
        for (int i = 1; i < inner; i++) {
          output[to + i] = lower * input[from + i] + upper * input[from + inner + i];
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
    int slab = count * inner;
    int room = (before + count + after) * inner;
    // Short slabs are padded side by side, so that one long loop filters them all.
    int together = Math.max(RUN / room, 1);
    reserve(axis, Math.max(before, after), together * room);
    int origin = (before + kernel.first()) * inner;
    for (int start = 0; start < size; start += together * slab) {
      int slabs = Math.min(together, (size - start) / slab);
      for (int s = 0; s < slabs; s++) {
        int first = s * room + before * inner;
        System.arraycopy(input, start + s * slab, padded, first, slab);
        extend(first, -inner, before, below[axis]);
        extend(first + slab - inner, inner, after, above[axis]);
      }
      if (slabs > 1) {
        convolve(kernel.taps(), origin, inner, (slabs - 1) * room + slab);
        for (int s = 0; s < slabs; s++) {
          System.arraycopy(sums, s * room, output, start + s * slab, slab);
        }
      } else {
        for (int done = 0; done < slab; done += RUN) {
          int length = Math.min(RUN, slab - done);
          convolve(kernel.taps(), origin + done, inner, length);
          System.arraycopy(sums, 0, output, start + done, length);
        }
      }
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

  /** Copies each tap's run to index 0 first, because only loops that index alike are vectorised. */
  private void convolve(double[] taps, int origin, int stride, int length) {
    Arrays.fill(sums, 0, length, 0);
    int count = 0;
    for (int k = 0; k < taps.length; k++) {
      if (taps[k] != 0) {
        System.arraycopy(padded, origin + k * stride, runs[count], 0, length);
        runWeights[count++] = taps[k];
      }
      if (count == runs.length || k == taps.length - 1) {
        Lanes.addMixture(sums, runWeights, runs, count, length);
        count = 0;
      }
    }
  }
}
