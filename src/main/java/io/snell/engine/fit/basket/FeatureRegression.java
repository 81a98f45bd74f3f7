package io.snell.engine.fit.basket;

import io.snell.engine.fit.basis.Axis;
import io.snell.engine.fit.basis.Block;
import io.snell.engine.math.BandMatrix;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import java.util.Arrays;
import java.util.List;

/**
 * The least-squares sums for blocks that share their first axis, with one right-hand side for each
 * contract state.
 *
 * <p>A path's row is u ⊗ v, where u has the first axis's four functions and v lines up the
 * functions of all second axes. Its square is therefore ten multiples of one triangle v vᵀ, each
 * added with vector instructions, and the matrix is banded in u.
 */
final class FeatureRegression {
  /**
   * The weights of two penalties, against 1 for each path: on bending along the first axis, and on
   * a bend along a second axis changing along the first.
   */
  private static final double ROUGHNESS = 1;

  /**
   * The weight on a bend along a second axis itself. The value does bend there, over very few
   * cells, so a penalty as large as the others would be the main error of a fine fit.
   */
  private static final double SECOND_ROUGHNESS = 0.002;

  /** Settles how the blocks share the functions of the first axis alone, which all can express. */
  private static final double RIDGE = 1e-7;

  private final Axis.Cubic first;
  private final List<Axis> seconds;
  private final int each;
  private final int width;

  /** By function i of the first axis and k below 4, the triangle that pairs i with i − k. */
  private final double[][][] bands;

  /** By side, function of the first axis, and entry of v. */
  private final double[][][] sides;

  private final double[] u = new double[4];
  private final double[] along = new double[4];
  private final double[] v;
  private final double[] triangle;

  FeatureRegression(List<Block> blocks, int states) {
    first = (Axis.Cubic) blocks.get(0).axes().get(0);
    seconds = blocks.stream().map(block -> block.axes().get(1)).toList();
    each = seconds.get(0).size();
    width = each * seconds.size();
    v = new double[width];
    triangle = new double[width * (width + 1) / 2];
    bands = new double[first.size()][4][triangle.length];
    sides = new double[states][first.size()][width];
  }

  /** Adds a path with these levels of the features, and its target for each side. */
  void add(double[] levels, double[] targets) {
    int cell = first.evaluate(Matrices.dot(first.weights(), levels), u);
    Arrays.fill(v, 0);
    for (int b = 0; b < seconds.size(); b++) {
      Axis axis = seconds.get(b);
      System.arraycopy(
          along, 0, v, b * each + axis.evaluate(Matrices.dot(axis.weights(), levels), along), 4);
    }
    for (int row = 0, at = 0; row < width; row++) {
      for (int column = 0; column <= row; column++) {
        triangle[at++] = v[row] * v[column];
      }
    }
    for (int i = 0; i < 4; i++) {
      for (int k = 0; k <= i; k++) {
        Lanes.add(bands[cell + i][k], u[i] * u[i - k], triangle, triangle.length);
      }
      for (int side = 0; side < sides.length; side++) {
        Lanes.add(sides[side][cell + i], u[i] * targets[side], v, width);
      }
    }
  }

  void add(FeatureRegression other) {
    for (int i = 0; i < bands.length; i++) {
      for (int k = 0; k < 4; k++) {
        Lanes.add(bands[i][k], 1, other.bands[i][k], triangle.length);
      }
      for (int side = 0; side < sides.length; side++) {
        Lanes.add(sides[side][i], 1, other.sides[side][i], width);
      }
    }
  }

  /** Returns the coefficients by side, in the order of the blocks. */
  float[][] solve() {
    penalise();
    int size = bands.length * width;
    float[][] coefficients = new float[sides.length][size];
    BandMatrix matrix = matrix();
    matrix.factor(() -> {});
    double[] x = new double[size];
    for (int side = 0; side < sides.length; side++) {
      for (int i = 0; i < bands.length; i++) {
        System.arraycopy(sides[side][i], 0, x, i * width, width);
      }
      matrix.solve(x);
      // Only overflow gives no number. Zeros are then a poor fit, which is allowed.
      if (Double.isFinite(Matrices.dot(x, x))) {
        for (int n = 0; n < size; n++) {
          int block = n % width / each;
          coefficients[side][(block * bands.length + n / width) * each + n % each] = (float) x[n];
        }
      }
    }
    return coefficients;
  }

  /**
   * Carries the splines across empty cells: linearly in the price, and with the bends they have.
   */
  private void penalise() {
    double ratio = Math.exp(first.growth() * first.cellWidth());
    double[] alone = {1};
    double[] bend = {1, -2, 1};
    penalise(RIDGE, alone, alone);
    penalise(ROUGHNESS, new double[] {ratio, -1 - ratio, 1}, alone);
    penalise(ROUGHNESS, new double[] {-ratio, 1}, bend);
    penalise(SECOND_ROUGHNESS, alone, bend);
  }

  /** Adds the square of a difference of neighbouring coefficients, wherever it fits in a block. */
  private void penalise(double weight, double[] alongFirst, double[] alongSecond) {
    double[] squares = new double[triangle.length];
    for (int j = 0; j < width; j++) {
      if (j % each + alongSecond.length <= each) {
        for (int a = 0; a < alongSecond.length; a++) {
          for (int b = 0; b <= a; b++) {
            squares[packed(j + a, j + b)] += weight * alongSecond[a] * alongSecond[b];
          }
        }
      }
    }
    for (int i = 0; i + alongFirst.length <= bands.length; i++) {
      for (int a = 0; a < alongFirst.length; a++) {
        for (int b = 0; b <= a; b++) {
          Lanes.add(bands[i + a][a - b], alongFirst[a] * alongFirst[b], squares, squares.length);
        }
      }
    }
  }

  private static int packed(int row, int column) {
    return row >= column ? row * (row + 1) / 2 + column : packed(column, row);
  }

  private BandMatrix matrix() {
    BandMatrix matrix = new BandMatrix(bands.length * width, 4 * width - 1);
    for (int row = 0; row < bands.length * width; row++) {
      int i = row / width;
      for (int column = Math.max(i - 3, 0) * width; column <= row; column++) {
        matrix.add(row, column, bands[i][i - column / width][packed(row % width, column % width)]);
      }
    }
    return matrix;
  }
}
