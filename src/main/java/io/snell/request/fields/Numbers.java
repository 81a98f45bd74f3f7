package io.snell.request.fields;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts between the lists of the generated types and the arrays of the engine. */
public final class Numbers {
  private Numbers() {}

  public static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  public static double[][] matrix(@Nullable List<List<Double>> rows) {
    return rows == null
        ? new double[0][]
        : rows.stream().map(Numbers::array).toArray(double[][]::new);
  }

  /** Rounds to 14 digits, which removes the noise of a few operations on a decimal number. */
  public static double tidy(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(14)).doubleValue()
        : value;
  }

  /** Returns a view, since a policy can hold millions of numbers. */
  public static List<Double> list(double[] values) {
    return new AbstractList<>() {
      @Override
      public Double get(int index) {
        return values[index];
      }

      @Override
      public int size() {
        return values.length;
      }
    };
  }
}
