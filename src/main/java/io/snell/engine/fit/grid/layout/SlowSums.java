package io.snell.engine.fit.grid.layout;

import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sums of factors that move the forward curve in nearly one shape. Gram–Schmidt with pivoting takes
 * the factor that moves the curve most, and adds to its coordinate each other factor's part in that
 * shape. What is left of the others moves the curve far less, so their axes need few functions.
 *
 * @param order the factors, from the one that leads the first sum
 * @param weights by sum and by place in that order; upper triangular, with ones on the diagonal
 */
record SlowSums(int[] order, double[][] weights) {
  /** A sum costs filters, so it takes a factor only if it explains this share of its variance. */
  private static final double LEAST_EXPLAINED = 0.5;

  /** Takes by factor its effect on some later prices, which it overwrites, and its variance. */
  static SlowSums of(double[][] shapes, double[] variances) {
    int count = shapes.length;
    double[][] parts = Matrices.identity(count);
    int[] order = new int[count];
    List<Integer> left = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    for (int place = 0; place < count; place++) {
      left.sort(
          Comparator.comparingDouble(i -> -variances[i] * Matrices.dot(shapes[i], shapes[i])));
      int lead = left.remove(0);
      order[place] = lead;
      double square = Matrices.dot(shapes[lead], shapes[lead]);
      for (int other : left) {
        double overlap = Matrices.dot(shapes[other], shapes[lead]);
        double own = Matrices.dot(shapes[other], shapes[other]);
        if (overlap * overlap > LEAST_EXPLAINED * square * own) {
          parts[lead][other] = overlap / square;
          Lanes.add(shapes[other], -overlap / square, shapes[lead], shapes[lead].length);
        }
      }
    }
    return new SlowSums(
        order,
        Arrays.stream(order)
            .mapToObj(
                lead -> Arrays.stream(order).mapToDouble(other -> parts[lead][other]).toArray())
            .toArray(double[][]::new));
  }
}
