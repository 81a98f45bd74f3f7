package io.snell.engine.fit.grid;

import io.snell.engine.fit.basis.Axis;
import io.snell.engine.fit.basis.Basis;
import io.snell.engine.fit.basis.Block;
import io.snell.engine.fit.basis.Coordinate;
import io.snell.engine.fit.basis.Polynomials;
import io.snell.engine.math.Lanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rewrites a grid and its splines with plain hats and cubic axes, which are all that is stored. */
record StoredGrid(Block grid) {
  /** Returns the grid as functions of the factors x, for coordinates matrix · x + offsets. */
  Basis basis(double[][] matrix, double[] offsets) {
    List<Coordinate> coordinates = new ArrayList<>();
    for (int a = 0; a < matrix.length; a++) {
      double[] weights = matrix[a].clone();
      double offset = offsets[a];
      if (grid.axes().get(a) instanceof Axis.Nodal nodal && nodal.growth() != 0) {
        Lanes.set(weights, nodal.growth(), weights, weights.length);
        coordinates.add(new Coordinate.Exponential(weights, nodal.growth() * offset));
      } else {
        coordinates.add(new Coordinate.Linear(weights, offset));
      }
    }
    return new Basis(
        coordinates, List.of(new Block(grid.axes().stream().map(StoredGrid::stored).toList())));
  }

  static Axis stored(Axis axis) {
    if (axis instanceof Axis.Hats hats) {
      return new Axis.Hats(
          Arrays.stream(hats.weights()).map(w -> hats.growth() < 0 ? 0 - w : w).toArray(),
          hats.knots());
    }
    return axis instanceof Polynomials polynomials ? polynomials.stored() : axis;
  }

  /** Returns a spline's coefficients in the {@link #basis}. */
  float[] coefficients(float[] spline) {
    float[] result = spline;
    int slabs = 1;
    int inner = spline.length;
    for (Axis axis : grid.axes()) {
      inner /= axis.size();
      if (axis instanceof Polynomials polynomials) {
        result = mapped(result, polynomials.storedCoefficients(), slabs, inner);
      }
      slabs = result.length / inner;
    }
    return result;
  }

  /** Applies a matrix along the middle axis of three. */
  private static float[] mapped(float[] source, double[][] matrix, int slabs, int inner) {
    int columns = matrix[0].length;
    float[] target = new float[slabs * matrix.length * inner];
    for (int slab = 0, to = 0; slab < slabs; slab++) {
      for (double[] row : matrix) {
        for (int i = 0; i < inner; i++) {
          double sum = 0;
          for (int k = 0; k < columns; k++) {
            sum += row[k] * source[(slab * columns + k) * inner + i];
          }
          target[to++] = (float) sum;
        }
      }
    }
    return target;
  }
}
