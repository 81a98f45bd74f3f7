package io.snell.engine.fit.basket;

import io.snell.engine.fit.basis.Basis;
import io.snell.engine.fit.basis.Block;
import io.snell.engine.fit.basis.Coordinate;
import io.snell.engine.fit.basis.Stencil;
import io.snell.engine.math.Hermite;
import io.snell.engine.math.Lanes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A sum of two-dimensional splines over features of y, evaluated on a block of lanes. */
final class SplineSum {
  private static final int[] SPANS = {4, 4};

  /** The value, the two slopes, and the curvatures uu, uv and vv. */
  private static final List<int[]> ORDERS = new Hermite(2, 2).terms();

  final FeatureLanes[] features;

  /** The last evaluation's value, and its first and second derivatives by the features. */
  final double[] value;

  final double[][] slopes;
  final double[][][] curvatures;
  private final double[][] levels;
  private final double[][] pair;
  private final Stencil[] stencils;
  private final Stencil.Derivatives[] toFirstOrder;
  private final Stencil.Derivatives[] toSecondOrder;
  private List<Block> blocks = List.of();
  private int lanes;

  SplineSum(int assets, int featureCount, int capacity) {
    features =
        Stream.generate(() -> new FeatureLanes(assets, capacity))
            .limit(featureCount)
            .toArray(FeatureLanes[]::new);
    levels = Arrays.stream(features).map(feature -> feature.level).toArray(double[][]::new);
    value = new double[capacity];
    slopes = new double[featureCount][capacity];
    curvatures = new double[featureCount][featureCount][];
    for (int k = 0; k < featureCount; k++) {
      for (int l = 0; l <= k; l++) {
        curvatures[k][l] = new double[capacity];
        curvatures[l][k] = curvatures[k][l];
      }
    }
    pair = new double[2][capacity];
    stencils =
        Stream.generate(() -> new Stencil(SPANS, 2, capacity))
            .limit(featureCount - 1)
            .toArray(Stencil[]::new);
    toFirstOrder = derivatives(ORDERS.subList(0, 3));
    toSecondOrder = derivatives(ORDERS);
  }

  private Stencil.Derivatives[] derivatives(List<int[]> orders) {
    return Arrays.stream(stencils)
        .map(stencil -> stencil.derivatives(orders))
        .toArray(Stencil.Derivatives[]::new);
  }

  /** Evaluates the features at y, and returns their levels by feature and lane. */
  double[][] measure(List<Coordinate> coordinates, double[][] y, int lanes) {
    for (int k = 0; k < features.length; k++) {
      features[k].evaluate(coordinates.get(k), y, lanes);
    }
    return levels;
  }

  /** Places the lanes at given levels of the features. */
  void place(List<Block> blocks, double[][] at, int lanes) {
    this.blocks = blocks;
    this.lanes = lanes;
    int offset = 0;
    for (int b = 0; b < stencils.length; b++) {
      Block block = blocks.get(b);
      for (int a = 0; a < 2; a++) {
        Lanes.combine(pair[a], block.axes().get(a).weights(), at, lanes);
      }
      stencils[b].locate(block, pair, offset, lanes);
      offset += block.size();
    }
  }

  void locate(Basis basis, double[][] y, int lanes) {
    place(basis.blocks(), measure(basis.coordinates(), y, lanes), lanes);
  }

  /** Evaluates {@code splines[choice[lane]]} in each lane. */
  void evaluate(float[][] splines, int[] choice) {
    evaluate(splines, choice, true);
  }

  /** Does the same, but leaves the curvatures as they were. */
  void evaluateSlopes(float[][] splines, int[] choice) {
    evaluate(splines, choice, false);
  }

  private void evaluate(float[][] splines, int[] choice, boolean curved) {
    Arrays.fill(value, 0, lanes, 0);
    for (int k = 0; k < slopes.length; k++) {
      Arrays.fill(slopes[k], 0, lanes, 0);
      for (int l = 0; curved && l <= k; l++) {
        Arrays.fill(curvatures[k][l], 0, lanes, 0);
      }
    }
    for (int b = 0; b < stencils.length; b++) {
      double[][] own = (curved ? toSecondOrder : toFirstOrder)[b].evaluate(splines, choice);
      double[] u = blocks.get(b).axes().get(0).weights();
      double[] v = blocks.get(b).axes().get(1).weights();
      Lanes.add(value, 1, own[0], lanes);
      for (int k = 0; k < slopes.length; k++) {
        add(slopes[k], u[k], own[1]);
        add(slopes[k], v[k], own[2]);
        for (int l = 0; curved && l <= k; l++) {
          add(curvatures[k][l], u[k] * u[l], own[3]);
          add(curvatures[k][l], u[k] * v[l] + v[k] * u[l], own[4]);
          add(curvatures[k][l], v[k] * v[l], own[5]);
        }
      }
    }
  }

  private void add(double[] sum, double weight, double[] term) {
    if (weight != 0) {
      Lanes.add(sum, weight, term, lanes);
    }
  }

  /** Adds a multiple of the last evaluation's gradient by y. */
  void addGradient(double weight, double[][] gradient) {
    for (int k = 0; k < features.length; k++) {
      for (int asset = 0; asset < gradient.length; asset++) {
        Lanes.addProduct(gradient[asset], weight, slopes[k], features[k].gradient[asset], lanes);
      }
    }
  }

  /** Returns one spline's value in one lane. */
  double value(float[] coefficients, int lane) {
    double sum = 0;
    for (Stencil stencil : stencils) {
      sum += stencil.value(coefficients, lane);
    }
    return sum;
  }
}
