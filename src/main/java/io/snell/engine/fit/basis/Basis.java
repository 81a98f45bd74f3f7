package io.snell.engine.fit.basis;

import io.snell.engine.math.Matrices;
import java.util.List;

/** The functions of all blocks, one block after another. */
public record Basis(List<Coordinate> coordinates, List<Block> blocks) {

  /**
   * The functions that can be nonzero at one point.
   *
   * @param inRange whether the point lies inside the fitted range of every axis
   */
  public record Row(int[] indices, double[] values, boolean inRange) {
    public double dot(float[] coefficients) {
      double sum = 0;
      for (int i = 0; i < indices.length; i++) {
        sum += values[i] * coefficients[indices[i]];
      }
      return sum;
    }
  }

  public int size() {
    return blocks.stream().mapToInt(Block::size).sum();
  }

  /** Evaluates the basis at the factors x. */
  public Row at(double[] x) {
    double[] point = coordinates.stream().mapToDouble(coordinate -> coordinate.at(x)).toArray();
    int span = blocks.stream().mapToInt(Block::span).sum();
    int[] indices = new int[span];
    double[] values = new double[span];
    double[] along = new double[4];
    boolean inRange = true;
    int start = 0;
    int offset = 0;
    for (Block block : blocks) {
      int filled = 1;
      values[start] = 1;
      for (Axis axis : block.axes()) {
        double u = Matrices.dot(axis.weights(), point);
        inRange &= u >= axis.low() && u <= axis.high();
        int first = axis.evaluate(u, along);
        filled *= axis.span();
        // Backwards, so that each product is written after the entry it grows from was read.
        for (int i = filled - 1; i >= 0; i--) {
          int parent = start + i / axis.span();
          indices[start + i] = indices[parent] * axis.size() + first + i % axis.span();
          values[start + i] = values[parent] * along[i % axis.span()];
        }
      }
      for (int i = 0; i < filled; i++) {
        indices[start + i] += offset;
      }
      start += filled;
      offset += block.size();
    }
    return new Row(indices, values, inRange);
  }
}
