package io.snell.reference;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** One kind of jump or spike, with the law of its size as many sizes and their chances. */
record Jump(double intensity, double[] sizes, double[] chances) {

  /** The trapezoid rule, in a normal's score or an exponential's logarithm, is all but exact. */
  static Jump of(JsonNode jump) {
    JsonNode size = jump.get("size");
    double intensity = jump.get("intensity").asDouble();
    double mean = size.path("mean").asDouble(0);
    double deviation = size.path("standardDeviation").asDouble(0);
    return switch (size.get("type").asString()) {
      case "normal" -> of(intensity, -7, 7, z -> mean + deviation * z, z -> Math.exp(-z * z / 2));
      case "exponential" ->
          of(intensity, -14, 4, u -> mean * Math.exp(u), u -> Math.exp(u - Math.exp(u)));
      default -> new Jump(intensity, new double[] {size.get("value").asDouble()}, new double[] {1});
    };
  }

  private static Jump of(
      double intensity, int from, int to, DoubleUnaryOperator size, DoubleUnaryOperator density) {
    double[] points = IntStream.rangeClosed(8 * from, 8 * to).mapToDouble(i -> i / 8.0).toArray();
    double total = Arrays.stream(points).map(density).sum();
    return new Jump(
        intensity,
        Arrays.stream(points).map(size).toArray(),
        Arrays.stream(points).map(point -> density.applyAsDouble(point) / total).toArray());
  }

  /** Returns the mean of a function of the size. */
  double mean(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < sizes.length; i++) {
      sum += chances[i] * function.applyAsDouble(sizes[i]);
    }
    return sum;
  }
}
