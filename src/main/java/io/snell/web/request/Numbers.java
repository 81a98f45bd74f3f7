package io.snell.web.request;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts between the lists of the generated types and the arrays of the engine. */
public final class Numbers {
  private Numbers() {}

  public static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  static double[][] matrix(@Nullable List<List<Double>> rows) {
    return rows == null
        ? new double[0][]
        : rows.stream().map(Numbers::array).toArray(double[][]::new);
  }

  public static List<Double> list(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
