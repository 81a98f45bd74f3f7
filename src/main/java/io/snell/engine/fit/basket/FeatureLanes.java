package io.snell.engine.fit.basket;

import io.snell.engine.fit.basis.Coordinate;
import io.snell.engine.math.Lanes;
import java.util.Arrays;

/**
 * One feature L on a block of lanes, with its gradient p. Both kinds have the Hessian diag(r) − r
 * pᵀ − p rᵀ + (Σr) p pᵀ, for a vector r that is called the bend here.
 */
final class FeatureLanes {
  private static final int NEWTON_STEPS = 2;

  final double[] level;
  final double[][] gradient;
  final double[][] bend;
  final double[] totalBend;
  private final double[] sum;
  private final double[] slope;

  FeatureLanes(int assets, int capacity) {
    level = new double[capacity];
    gradient = new double[assets][capacity];
    bend = new double[assets][capacity];
    totalBend = new double[capacity];
    sum = new double[capacity];
    slope = new double[capacity];
  }

  void evaluate(Coordinate feature, double[][] y, int lanes) {
    if (feature instanceof Coordinate.SmoothExtreme extreme) {
      smoothExtreme(extreme.offsets(), extreme.widths(), y, lanes);
    } else {
      Coordinate.LogSum logSum = (Coordinate.LogSum) feature;
      logSum(logSum.power(), logSum.offsets(), y, lanes);
    }
    // Until here the gradient and the bend lack their common denominator, which is in the slope.
    for (int i = 0; i < lanes; i++) {
      slope[i] = 1 / slope[i];
    }
    for (int asset = 0; asset < y.length; asset++) {
      Lanes.setProduct(gradient[asset], 1, gradient[asset], slope, lanes);
      Lanes.setProduct(bend[asset], 1, bend[asset], slope, lanes);
    }
    Lanes.sum(bend, totalBend, lanes);
  }

  private void logSum(double power, double[] offsets, double[][] y, int lanes) {
    for (int asset = 0; asset < y.length; asset++) {
      for (int i = 0; i < lanes; i++) {
        gradient[asset][i] = Math.exp(power * (y[asset][i] + offsets[asset]));
      }
      Lanes.set(bend[asset], power, gradient[asset], lanes);
    }
    Lanes.sum(gradient, slope, lanes);
    for (int i = 0; i < lanes; i++) {
      level[i] = Math.log(slope[i]) / power;
    }
  }

  /** Solves as {@link Coordinate.SmoothExtreme} does, for sign · L so that it is a maximum. */
  private void smoothExtreme(double[] offsets, double[] widths, double[][] y, int lanes) {
    double sign = Math.signum(widths[0]);
    Arrays.fill(level, 0, lanes, Double.NEGATIVE_INFINITY);
    for (int asset = 0; asset < y.length; asset++) {
      raise(y[asset], sign, sign * offsets[asset], lanes);
    }
    Lanes.set(level, sign, level, lanes);
    for (int iteration = 0; iteration <= NEWTON_STEPS; iteration++) {
      Arrays.fill(sum, 0, lanes, 0);
      Arrays.fill(slope, 0, lanes, 0);
      for (int asset = 0; asset < y.length; asset++) {
        double inverse = 1 / widths[asset];
        double[] base = gradient[asset];
        base(base, y[asset], inverse, 1 + offsets[asset] * inverse, lanes);
        sixthPower(bend[asset], base, lanes);
        if (iteration < NEWTON_STEPS) {
          Lanes.addProduct(slope, inverse, bend[asset], base, lanes);
          addEighthPower(bend[asset], base, lanes);
        } else {
          addEighthPower(bend[asset], base, lanes);
          Lanes.setProduct(gradient[asset], inverse, bend[asset], base, lanes);
          Lanes.set(bend[asset], 7 * inverse * inverse, bend[asset], lanes);
          Lanes.add(slope, 1, gradient[asset], lanes);
        }
      }
      newtonStep(lanes);
    }
  }

  private void raise(double[] y, double sign, double offset, int lanes) {
    for (int i = 0; i < lanes; i++) {
      level[i] = Math.max(level[i], sign * y[i] + offset);
    }
  }

  private void base(double[] base, double[] y, double inverse, double constant, int lanes) {
    for (int i = 0; i < lanes; i++) {
      double unclipped = constant + inverse * (y[i] - level[i]);
      base[i] = 0.5 * (unclipped + Math.abs(unclipped));
    }
  }

  private static void sixthPower(double[] sixth, double[] base, int lanes) {
    for (int i = 0; i < lanes; i++) {
      double cube = base[i] * base[i] * base[i];
      sixth[i] = cube * cube;
    }
  }

  private void addEighthPower(double[] sixth, double[] base, int lanes) {
    for (int i = 0; i < lanes; i++) {
      sum[i] += sixth[i] * base[i] * base[i];
    }
  }

  private void newtonStep(int lanes) {
    for (int i = 0; i < lanes; i++) {
      level[i] += (sum[i] - sum[i] / Math.sqrt(Math.sqrt(Math.sqrt(sum[i])))) / slope[i];
    }
  }
}
