package io.snell.engine.fit.grid.spline;

import io.snell.engine.fit.basis.Axis;
import io.snell.engine.fit.basis.Block;
import io.snell.engine.math.Lanes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A slice of a grid's coefficients, and filters that run along its axes. A slice is a run of rows
 * along the first axis. For one thread.
 */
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
  private final int rowSize;

  /** By axis, what multiplies the last difference to reach k functions beyond each end. */
  private final double[][] above;

  private final double[][] below;
  private final double[] sums = new double[RUN];
  private final double[][] runs = new double[3][RUN];
  private final double[] runWeights = new double[runs.length];
  private double[] padded = new double[0];
  private int firstRow;
  private int rows;

  Tensor(Block grid) {
    axes = grid.axes();
    rowSize = stride(0);
    above = new double[axes.size()][0];
    below = new double[axes.size()][0];
  }

  /** Moves to the rows from one up to another. */
  void select(int from, int to) {
    firstRow = from;
    rows = to - from;
  }

  /** Returns the index in the whole grid of the slice's first coefficient. */
  int start() {
    return firstRow * rowSize;
  }

  int size() {
    return rows * rowSize;
  }

  /** Returns the distance between neighbouring coefficients of an axis. */
  private int stride(int axis) {
    int stride = 1;
    for (int a = axis + 1; a < axes.size(); a++) {
      stride *= axes.get(a).size();
    }
    return stride;
  }

  /**
   * Writes the values at the sampler's points, given those at the peaks of a nodal axis.
   *
   * @param offset where the slice starts in the input
   */
  void resample(int axis, SplineSampler sampler, double[] input, int offset, double[] output) {
    int inner = stride(axis);
    int functions = axes.get(axis).size();
    sampler.sampleSlabs(input, offset, functions, output, 0, inner, size() / (functions * inner));
  }

  /**
   * Filters along a cubic axis, beyond whose ends the coefficients continue as the spline does.
   *
   * @param input the whole grid if the axis is the first, since that filter reaches past the slice
   * @param offset where the slice starts in the input
   */
  void filter(int axis, Kernel kernel, double[] input, int offset, double[] output) {
    int count = axes.get(axis).size();
    int inner = stride(axis);
    int first = axis == 0 ? firstRow : 0;
    int slab = (axis == 0 ? rows : count) * inner;
    int low = first + kernel.first();
    int high = low + slab / inner + kernel.taps().length - 1;
    int before = Math.max(-low, 0);
    int after = Math.max(high - count, 0);
    // Continuing past an end needs the last two rows.
    int lowest = Math.max(Math.min(low, count - 2), 0);
    int copied = (Math.min(Math.max(high, 2), count) - lowest) * inner;
    int room = (before + after) * inner + copied;
    // Short slabs are padded side by side, so that one long loop filters them all.
    int together = Math.max(RUN / room, 1);
    reserve(axis, Math.max(before, after), together * room);
    int origin = (before + low - lowest) * inner;
    for (int start = 0, size = size(); start < size; start += together * slab) {
      int slabs = Math.min(together, (size - start) / slab);
      for (int s = 0; s < slabs; s++) {
        int at = s * room + before * inner;
        int from = offset + start + s * slab + (lowest - first) * inner;
        System.arraycopy(input, from, padded, at, copied);
        extend(at, -inner, before, below[axis]);
        extend(at + copied - inner, inner, after, above[axis]);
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

  private void extend(int edge, int outwards, int reach, double[] stretch) {
    for (int i = edge; reach > 0 && i < edge + Math.abs(outwards); i++) {
      double difference = padded[i] - padded[i - outwards];
      for (int k = 0; k < reach; k++) {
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
