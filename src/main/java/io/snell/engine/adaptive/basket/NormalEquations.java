package io.snell.engine.adaptive.basket;

import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.regression.Axis;
import io.snell.engine.regression.Block;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** The sums of a sparse least-squares problem with one right-hand side for each contract state. */
final class NormalEquations {
  /** The weight of each squared second difference of coefficients, against 1 for each path. */
  private static final double ROUGHNESS = 1;

  private static final double RIDGE = 1e-7;

  private final int size;

  /** The lower triangle of BᵀB. */
  private final double[] matrix;

  private final double[][] sides;

  NormalEquations(int size, int states) {
    this.size = size;
    matrix = new double[size * size];
    sides = new double[states][size];
  }

  /** Adds one path's functions, which come in runs of four with rising indices. */
  void addPath(int[] indices, double[] values) {
    for (int row = 0; row < indices.length; row++) {
      int start = indices[row] * size;
      double value = values[row];
      for (int column = 0; column <= row; column += 4) {
        int at = start + indices[column];
        matrix[at] += value * values[column];
        matrix[at + 1] += value * values[column + 1];
        matrix[at + 2] += value * values[column + 2];
        matrix[at + 3] += value * values[column + 3];
      }
    }
  }

  void addTarget(int side, int[] indices, double[] values, double target) {
    for (int i = 0; i < indices.length; i++) {
      sides[side][indices[i]] += values[i] * target;
    }
  }

  void add(NormalEquations other) {
    Lanes.add(matrix, 1, other.matrix, matrix.length);
    for (int side = 0; side < sides.length; side++) {
      Lanes.add(sides[side], 1, other.sides[side], size);
    }
  }

  /** Returns the coefficients by side, with a penalty that carries splines over empty cells. */
  float[][] solve(List<Block> blocks) {
    int offset = 0;
    for (Block block : blocks) {
      int rows = block.axes().get(0).size();
      int columns = block.axes().get(1).size();
      for (int i = 0; i < rows * columns; i++) {
        penalise(offset + i, columns, rows - i / columns, block.axes().get(0));
        penalise(offset + i, 1, columns - i % columns, block.axes().get(1));
      }
      offset += rows * columns;
    }
    for (int row = 0; row < size; row++) {
      matrix[row * size + row] += RIDGE;
      for (int column = 0; column < row; column++) {
        matrix[column * size + row] = matrix[row * size + column];
      }
    }
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(size);
    float[][] coefficients = new float[sides.length][size];
    // Only overflow can defeat the factorisation. Zeros are then a poor fit, which is allowed.
    if (solver.setA(DMatrixRMaj.wrap(size, size, matrix))) {
      DMatrixRMaj solution = new DMatrixRMaj(size, sides.length);
      solver.solve(new DMatrixRMaj(Matrices.transposed(sides)), solution);
      for (int side = 0; side < sides.length; side++) {
        for (int i = 0; i < size; i++) {
          coefficients[side][i] = (float) solution.get(i, side);
        }
      }
    }
    return coefficients;
  }

  /** Penalises a difference that vanishes on a + b u, and on exp(u) if the axis grows so. */
  private void penalise(int first, int stride, int room, Axis axis) {
    Axis.Cubic cubic = (Axis.Cubic) axis;
    double ratio = Math.exp(cubic.growth() * cubic.cellWidth());
    double[] taps = {ratio, -1 - ratio, 1};
    for (int a = 0; room >= taps.length && a < taps.length; a++) {
      for (int b = 0; b <= a; b++) {
        matrix[(first + a * stride) * size + first + b * stride] += ROUGHNESS * taps[a] * taps[b];
      }
    }
  }
}
