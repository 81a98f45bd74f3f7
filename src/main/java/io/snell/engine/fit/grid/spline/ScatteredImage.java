package io.snell.engine.fit.grid.spline;

import io.snell.engine.fit.basis.Axis;
import io.snell.engine.math.Matrices;
import java.util.List;

/** The image under any linear map, point by point. It is many times slower than axis by axis. */
record ScatteredImage(Design design, List<Axis> axes, double[][] carry, double[] shift)
    implements Image {
  @Override
  public void evaluate(
      double[] coefficients,
      double[] values,
      double[] scratch,
      double[] moreScratch,
      RowPartition runs) {
    runs.over(
        design.size(),
        axes.size(),
        (run, from, to) -> {
          int[] cells = new int[axes.size()];
          double[][] weights = new double[axes.size()][4];
          for (int i = from; i < to; i++) {
            double[] point = design.point(i);
            for (int a = 0; a < cells.length; a++) {
              cells[a] = axes.get(a).evaluate(shift[a] + Matrices.dot(carry[a], point), weights[a]);
            }
            values[i] = sum(coefficients, cells, weights, 0, 0);
          }
        });
  }

  /** Sums over the functions of the axes from one on, given the index over those before. */
  private double sum(double[] coefficients, int[] cells, double[][] weights, int a, int before) {
    Axis axis = axes.get(a);
    int first = before * axis.size() + cells[a];
    double sum = 0;
    for (int k = axis.span() - 1; k >= 0; k--) {
      sum +=
          weights[a][k]
              * (a + 1 == cells.length
                  ? coefficients[first + k]
                  : sum(coefficients, cells, weights, a + 1, first + k));
    }
    return sum;
  }
}
