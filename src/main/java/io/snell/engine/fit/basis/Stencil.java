package io.snell.engine.fit.basis;

import io.snell.engine.math.Lanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Evaluates tensor-product splines and their derivatives on a block of lanes.
 *
 * <p>{@link #locate} finds each lane's cell and weights once. {@link Derivatives#evaluate} then
 * gathers any spline's coefficients around each lane, the only part that cannot use vector
 * instructions, and contracts them one axis at a time. At least one axis is cubic, and no
 * derivative is taken along hats.
 */
public final class Stencil {
  /** Two groups of four, since a sum along an axis of three functions can straddle them. */
  private static final int GATHERED_ROWS = 8;

  private final int[] spans;
  private final int capacity;
  private final int highestOrder;

  /** By axis, order of derivative, function of the cell, and lane. */
  private final double[][][][] weights;

  /** By function around a lane, which of the cell's functions it has along each axis. */
  private final int[][] digits;

  private final double[][] gathered;
  private final int[] corner;
  private final int[] offsets;
  private final double[] inCell;
  private final double[] rest;
  private final double[] laneValues = new double[4];

  /** By function around a lane and by lane, its value; computed when first needed. */
  private double[][] products = {};

  private boolean multiplied;
  private int lanes;

  /** Allocates for axes with these {@link Axis#span spans}. */
  public Stencil(int[] spans, int highestOrder, int capacity) {
    this.spans = spans;
    this.capacity = capacity;
    this.highestOrder = highestOrder;
    weights =
        Arrays.stream(spans)
            .mapToObj(span -> new double[4][span][capacity])
            .toArray(double[][][][]::new);
    digits = new int[Arrays.stream(spans).reduce(1, (a, b) -> a * b)][spans.length];
    for (int function = 0; function < digits.length; function++) {
      for (int a = spans.length - 1, left = function; a >= 0; left /= spans[a--]) {
        digits[function][a] = left % spans[a];
      }
    }
    gathered = new double[GATHERED_ROWS][capacity];

    corner = new int[capacity];
    offsets = new int[digits.length];
    inCell = new double[capacity];
    rest = new double[capacity];
  }

  /**
   * Places the lanes at points given by axis and lane; the block's coefficients start at offset.
   */
  public void locate(Block block, double[][] points, int offset, int lanes) {
    this.lanes = lanes;
    Arrays.fill(corner, 0, lanes, offset);
    Arrays.fill(offsets, 0);
    multiplied = false;
    int stride = 1;
    for (int a = spans.length - 1; a >= 0; a--) {
      Axis axis = block.axes().get(a);
      if (axis instanceof Axis.Cubic cubic) {
        boolean anyOutside = findCells(cubic, points[a], stride);
        weigh(weights[a], 1 / cubic.cellWidth());
        if (anyOutside) {
          extrapolate(cubic, points[a], weights[a]);
        }
      } else if (axis instanceof Polynomials polynomials) {
        polynomials.evaluate(points[a], highestOrder, weights[a], inCell, lanes);
      } else {
        locateOneByOne(axis, points[a], stride, weights[a][0]);
      }
      for (int function = 0; function < offsets.length; function++) {
        offsets[function] += stride * digits[function][a];
      }
      stride *= axis.size();
    }
  }

  private void locateOneByOne(Axis axis, double[] points, int stride, double[][] w) {
    for (int i = 0; i < lanes; i++) {
      corner[i] += stride * axis.evaluate(points[i], laneValues);
      for (int k = 0; k < w.length; k++) {
        w[k][i] = laneValues[k];
      }
    }
  }

  private boolean findCells(Axis.Cubic axis, double[] points, int stride) {
    double low = axis.low();
    double scale = 1 / axis.cellWidth();
    int cells = axis.cells();
    boolean anyOutside = false;
    for (int i = 0; i < lanes; i++) {
      double position = (points[i] - low) * scale;
      int cell = (int) position;
      if (!(position >= 0 && cell < cells)) {
        anyOutside = true;
        cell = position > 0 ? cells - 1 : 0;
        position = position > 0 ? cells : 0;
      }
      inCell[i] = position - cell;
      corner[i] += cell * stride;
    }
    return anyOutside;
  }

  /** The four B-splines of a cell are f(1 − t), g(t), g(1 − t) and f(t), for two cubics f and g. */
  private void weigh(double[][][] w, double scale) {
    Arrays.fill(rest, 0, lanes, 1);
    Lanes.add(rest, -1, inCell, lanes);
    weighPair(w, 3, 1, inCell, scale);
    weighPair(w, 0, 2, rest, -scale);
  }

  private void weighPair(double[][][] w, int outer, int inner, double[] t, double scale) {
    cubic(w[0][outer], t, 0, 0, 1.0 / 6);
    cubic(w[0][inner], t, 2.0 / 3, -1, 0.5);
    if (highestOrder >= 1) {
      quadratic(w[1][outer], t, 0, 0, scale / 2);
      quadratic(w[1][inner], t, 0, -2 * scale, 1.5 * scale);
    }
    if (highestOrder >= 2) {
      double square = scale * scale;
      Lanes.set(w[2][outer], square, t, lanes);
      quadratic(w[2][inner], t, -2 * square, 3 * square, 0);
    }
    if (highestOrder >= 3) {
      Arrays.fill(w[3][outer], 0, lanes, scale * scale * scale);
      Arrays.fill(w[3][inner], 0, lanes, 3 * scale * scale * scale);
    }
  }

  private void cubic(double[] y, double[] t, double c0, double c2, double c3) {
    for (int i = 0; i < lanes; i++) {
      y[i] = c0 + t[i] * t[i] * (c2 + c3 * t[i]);
    }
  }

  private void quadratic(double[] y, double[] t, double c0, double c1, double c2) {
    for (int i = 0; i < lanes; i++) {
      y[i] = c0 + t[i] * (c1 + c2 * t[i]);
    }
  }

  /** Continues the weights, which are those of the nearest end, to the lanes beyond it. */
  private void extrapolate(Axis.Cubic axis, double[] points, double[][][] w) {
    for (int i = 0; i < lanes; i++) {
      double beyond = points[i] - Math.max(axis.low(), Math.min(points[i], axis.high()));
      if (beyond != 0) {
        axis.evaluate(points[i], laneValues);
        double growth = Math.exp(axis.growth() * beyond);
        for (int k = 0; k < 4; k++) {
          w[0][k][i] = laneValues[k];
          w[1][k][i] *= growth;
          w[2][k][i] = w[1][k][i] * axis.growth();
          w[3][k][i] = w[2][k][i] * axis.growth();
        }
      }
    }
  }

  /** Returns one spline's value in one lane. */
  public double value(float[] coefficients, int lane) {
    if (!multiplied) {
      multiply();
    }
    double sum = 0;
    for (int function = 0; function < offsets.length; function++) {
      sum += products[function][lane] * coefficients[corner[lane] + offsets[function]];
    }
    return sum;
  }

  private void multiply() {
    products = products.length > 0 ? products : new double[digits.length][capacity];
    for (int function = 0; function < offsets.length; function++) {
      double[] product = products[function];
      System.arraycopy(weights[0][0][digits[function][0]], 0, product, 0, lanes);
      for (int a = 1; a < spans.length; a++) {
        Lanes.setProduct(product, 1, product, weights[a][0][digits[function][a]], lanes);
      }
    }
    multiplied = true;
  }

  /** Prepares the evaluation of some derivatives, each given by its order along the first axes. */
  public Derivatives derivatives(List<int[]> orders) {
    return new Derivatives(orders);
  }

  private record Contraction(double[] result, double[][] weights, double[][] inputs) {}

  /**
   * A fixed list of derivatives, which share their partial sums. Each sum is taken as soon as its
   * functions are gathered, and its rows are then used again, so that all of them stay in the
   * cache.
   */
  public final class Derivatives {
    /** By group of four functions, the sums that it completes. */
    private final Contraction[][] contractions;

    private final Map<List<Integer>, double[]> partialSums = new HashMap<>();
    private final double[][] results;

    private Derivatives(List<int[]> orders) {
      List<List<Integer>> padded =
          orders.stream()
              .map(order -> Arrays.stream(Arrays.copyOf(order, spans.length)).boxed().toList())
              .toList();
      results = padded.stream().map(order -> row(order, 0)).toArray(double[][]::new);
      List<List<Contraction>> groups =
          Stream.<List<Contraction>>generate(ArrayList::new).limit(offsets.length / 4).toList();
      schedule(padded, 0, groups);
      contractions =
          groups.stream()
              .map(group -> group.toArray(Contraction[]::new))
              .toArray(Contraction[][]::new);
    }

    /**
     * Lists the sums over the last axes, and returns the last function that they read.
     *
     * @param orders of the derivatives along those axes
     * @param prefix numbers the functions of the earlier axes
     */
    private int schedule(List<List<Integer>> orders, int prefix, List<List<Contraction>> groups) {
      int axis = spans.length - orders.get(0).size();
      if (axis == spans.length) {
        return prefix;
      }
      List<List<Integer>> later = orders.stream().map(Derivatives::rest).distinct().toList();
      int last = 0;
      for (int k = 0; k < spans[axis]; k++) {
        last = schedule(later, spans[axis] * prefix + k, groups);
      }
      for (List<Integer> order : orders) {
        double[][] inputs = new double[spans[axis]][];
        Arrays.setAll(inputs, k -> row(rest(order), spans[axis] * prefix + k));
        groups
            .get(last / 4)
            .add(new Contraction(row(order, prefix), weights[axis][order.get(0)], inputs));
      }
      return last;
    }

    private static List<Integer> rest(List<Integer> order) {
      return order.subList(1, order.size());
    }

    /** Returns the row of one such sum, which those under the same last function take turns in. */
    private double[] row(List<Integer> order, int prefix) {
      if (order.isEmpty()) {
        return gathered(prefix);
      }
      int axis = spans.length - order.size();
      List<Integer> key = new ArrayList<>(order);
      key.add(axis == 0 ? 0 : prefix % spans[axis - 1]);
      return partialSums.computeIfAbsent(key, unused -> new double[capacity]);
    }

    /** Returns by derivative and lane those of the spline {@code splines[choice[lane]]}. */
    public double[][] evaluate(float[][] splines, int[] choice) {
      for (int function = 0; function < offsets.length; function += 4) {
        gatherFour(splines, choice, function);
        contract(function);
      }
      return results;
    }

    /**
     * Returns by derivative and lane those of a mixture of splines, with weights by spline and
     * lane.
     */
    public double[][] evaluate(float[][] splines, double[][] weights) {
      for (int function = 0; function < offsets.length; function += 4) {
        for (int k = 0; k < 4; k++) {
          Arrays.fill(gathered(function + k), 0, lanes, 0);
        }
        for (int r = 0; r < splines.length; r++) {
          addFour(splines[r], weights[r], function);
        }
        contract(function);
      }
      return results;
    }

    /** Returns by derivative and lane those of one spline. */
    public double[][] evaluate(float[] spline) {
      for (int function = 0; function < offsets.length; function += 4) {
        gatherFour(spline, function);
        contract(function);
      }
      return results;
    }

    private void contract(int function) {
      for (Contraction contraction : contractions[function / 4]) {
        Lanes.dot(contraction.result(), contraction.weights(), contraction.inputs(), lanes);
      }
    }

    private double[] gathered(int function) {
      return gathered[function % GATHERED_ROWS];
    }

    private void addFour(float[] spline, double[] weight, int function) {
      double[] first = gathered(function);
      double[] second = gathered(function + 1);
      double[] third = gathered(function + 2);
      double[] fourth = gathered(function + 3);
      int offset0 = offsets[function];
      int offset1 = offsets[function + 1];
      int offset2 = offsets[function + 2];
      int offset3 = offsets[function + 3];
      for (int i = 0; i < lanes; i++) {
        int at = corner[i];
        first[i] += weight[i] * spline[at + offset0];
        second[i] += weight[i] * spline[at + offset1];
        third[i] += weight[i] * spline[at + offset2];
        fourth[i] += weight[i] * spline[at + offset3];
      }
    }

    private void gatherFour(float[] spline, int function) {
      double[] first = gathered(function);
      double[] second = gathered(function + 1);
      double[] third = gathered(function + 2);
      double[] fourth = gathered(function + 3);
      int offset0 = offsets[function];
      int offset1 = offsets[function + 1];
      int offset2 = offsets[function + 2];
      int offset3 = offsets[function + 3];
      for (int i = 0; i < lanes; i++) {
        int at = corner[i];
        first[i] = spline[at + offset0];
        second[i] = spline[at + offset1];
        third[i] = spline[at + offset2];
        fourth[i] = spline[at + offset3];
      }
    }

    private void gatherFour(float[][] splines, int[] choice, int function) {
      double[] first = gathered(function);
      double[] second = gathered(function + 1);
      double[] third = gathered(function + 2);
      double[] fourth = gathered(function + 3);
      int offset0 = offsets[function];
      int offset1 = offsets[function + 1];
      int offset2 = offsets[function + 2];
      int offset3 = offsets[function + 3];
      for (int i = 0; i < lanes; i++) {
        float[] coefficients = splines[choice[i]];
        int at = corner[i];
        first[i] = coefficients[at + offset0];
        second[i] = coefficients[at + offset1];
        third[i] = coefficients[at + offset2];
        fourth[i] = coefficients[at + offset3];
      }
    }
  }
}
