package io.snell.request.curve;

import io.snell.request.curve.Cuts.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** How much of the cells two quotes share, by some weight of each cell. */
final class Overlaps {
  /** With weights of 0 and 1, a squared distance below this is rounding. */
  private static final double ROUNDING = 1e-6;

  /** At 2 · piece + side, the weight of that side's cells in all earlier pieces. */
  private final double[] before;

  Overlaps(int cells, IntToDoubleFunction weight) {
    before = new double[cells + 2];
    for (int cell = 0; cell < cells; cell++) {
      before[cell + 2] = before[cell] + weight.applyAsDouble(cell);
    }
  }

  double of(Span a, Span b) {
    int first = Math.max(a.first(), b.first());
    int end = Math.min(a.end(), b.end());
    double shared = 0;
    for (int side = 0; side < 2 && first < end; side++) {
      if (a.quote().hasSide(side) && b.quote().hasSide(side)) {
        shared += before[2 * end + side] - before[2 * first + side];
      }
    }
    return shared;
  }

  /**
   * Returns the quotes whose averages do not follow from those of earlier ones, if each weight is 0
   * or 1. Take a quote as the vector that marks its cells, so that overlaps are inner products. A
   * Cholesky factor, grown row by row, gives each one's distance from the span of those before it.
   */
  List<Span> independent(List<Span> spans) {
    List<Span> independent = new ArrayList<>();
    List<double[]> factor = new ArrayList<>();
    for (Span span : spans) {
      double[] row = new double[factor.size() + 1];
      double squaredDistance = of(span, span);
      for (int i = 0; i < factor.size(); i++) {
        double[] earlier = factor.get(i);
        double rest = of(span, independent.get(i));
        for (int j = 0; j < i; j++) {
          rest -= row[j] * earlier[j];
        }
        row[i] = rest / earlier[i];
        squaredDistance -= row[i] * row[i];
      }
      if (squaredDistance > ROUNDING) {
        row[factor.size()] = Math.sqrt(squaredDistance);
        factor.add(row);
        independent.add(span);
      }
    }
    return independent;
  }
}
