package io.snell.engine.math;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** Fits a transformation on each half of a sample, and applies it to the other half. */
public final class Halves {
  private Halves() {}

  /** Returns the even entries for a half of 0, and the odd ones for 1. */
  public static double[] of(double[] sample, int half) {
    double[] entries = new double[(sample.length + 1 - half) / 2];
    Arrays.setAll(entries, i -> sample[2 * i + half]);
    return entries;
  }

  /**
   * Returns a value for each entry that depends on no other entry of its own half.
   *
   * @param fittedTo takes a half, and gives the value of an entry of the other one by its index
   */
  public static double[] crossFitted(int size, IntFunction<IntToDoubleFunction> fittedTo) {
    List<IntToDoubleFunction> byHalf = List.of(fittedTo.apply(1), fittedTo.apply(0));
    double[] values = new double[size];
    Arrays.setAll(values, i -> byHalf.get(i % 2).applyAsDouble(i));
    return values;
  }
}
