package io.snell.engine.fit.basis;

import io.snell.engine.math.Matrices;
import java.util.stream.IntStream;

/** A smooth function of the factors x. */
public sealed interface Coordinate {

  double at(double[] x);

  /** offset + weights · x. */
  record Linear(double[] weights, double offset) implements Coordinate {
    @Override
    public double at(double[] x) {
      return offset + Matrices.dot(weights, x);
    }
  }

  /** exp(offset + weights · x): a price on the log scale. */
  record Exponential(double[] weights, double offset) implements Coordinate {
    @Override
    public double at(double[] x) {
      return Math.exp(offset + Matrices.dot(weights, x));
    }
  }

  /** log Σ exp(power · (xᵢ + offsetᵢ)) / power; for power 1, the logarithm of a basket. */
  record LogSum(double power, double[] offsets) implements Coordinate {
    @Override
    public double at(double[] x) {
      double sum = 0;
      for (int i = 0; i < x.length; i++) {
        sum += Math.exp(power * (x[i] + offsets[i]));
      }
      return Math.log(sum) / power;
    }
  }

  /**
   * The L that solves Σ max(1 + (xᵢ + offsetᵢ − L) / widthᵢ, 0)⁸ = 1. Positive widths give a smooth
   * maximum of xᵢ + offsetᵢ and negative ones a smooth minimum, which ignore the terms that lag by
   * more than their width.
   */
  record SmoothExtreme(double[] offsets, double[] widths) implements Coordinate {
    @Override
    public double at(double[] x) {
      double sign = Math.signum(widths[0]);
      double level =
          sign
              * IntStream.range(0, x.length)
                  .mapToDouble(i -> sign * (x[i] + offsets[i]))
                  .max()
                  .orElseThrow();
      // Newton's method on the sum's eighth root, which is convex and nearly straight.
      for (int iteration = 0; iteration < 8; iteration++) {
        double sum = 0;
        double slope = 0;
        for (int i = 0; i < x.length; i++) {
          double base = Math.max(1 + (x[i] + offsets[i] - level) / widths[i], 0);
          double seventh = base * base * base * base * base * base * base;
          sum += seventh * base;
          slope += seventh / widths[i];
        }
        level += sum * (1 - Math.pow(sum, -1 / 8.0)) / slope;
      }
      return level;
    }
  }
}
