package io.snell.engine.ambiguity;

import io.snell.engine.math.Halves;
import io.snell.engine.math.Moments;
import java.util.Arrays;

/**
 * Turns draws of X under the reference model into draws whose mean is at least that of X under any
 * rival model.
 *
 * <p>A rival's density D is never negative, and E D² ≤ A² = 1 + k². So for any b and any a > 0, E_Q
 * X ≤ b + E D (X − b)⁺ ≤ b + A · E [((X − b)⁺)² / 2a + a / 2]. The best a and b give at most E X +
 * k · sd(X), and less where k is large or X has its long tail below. They must come from other
 * paths than those that they are applied to.
 *
 * @param threshold b
 * @param scale a
 */
public record WorstMeanBound(double norm, double threshold, double scale) {
  /** With a below this share of sd(X), one path past those seen would weigh far too much. */
  private static final double LEAST_SCALE = 0.2;

  private static final int BISECTIONS = 16;

  /**
   * Moves independent draws outwards. Each half takes a and b from the other.
   *
   * @param leverage k for draws whose mean is at least that under any rival, or −k for at most
   * @param negligible an amount too small to matter, which a sample without spread may cost
   */
  public static double[] outwards(double[] sample, double leverage, double negligible) {
    if (leverage == 0) {
      return sample;
    }
    double sign = Math.signum(leverage);
    double[] turned = Arrays.stream(sample).map(x -> sign * x).toArray();
    return Halves.crossFitted(
        sample.length,
        half -> {
          WorstMeanBound bound = fittedTo(Halves.of(turned, half), Math.abs(leverage), negligible);
          return i -> sign * bound.applyTo(turned[i]);
        });
  }

  private static WorstMeanBound fittedTo(double[] sample, double leverage, double negligible) {
    double norm = Math.hypot(1, leverage);
    Moments moments = Moments.of(sample);
    double spread = Math.max(moments.deviation(), Math.max(negligible / leverage, 1e-100));
    double low = moments.mean() - spread / leverage;
    if (Arrays.stream(sample).allMatch(x -> x >= moments.mean() - spread / leverage)) {
      return new WorstMeanBound(norm, low, norm * spread / leverage);
    }
    // The bound falls with b for as long as A · E (X − b)⁺ exceeds the root of E ((X − b)⁺)².
    double high = moments.mean() + leverage * spread;
    double scale = spread;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      double sum = 0;
      double squares = 0;
      for (double x : sample) {
        double excess = Math.max(x - middle, 0);
        sum += excess;
        squares += excess * excess;
      }
      scale = Math.sqrt(squares / sample.length);
      if (norm * sum / sample.length > scale && scale > LEAST_SCALE * spread) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new WorstMeanBound(norm, (low + high) / 2, Math.max(scale, LEAST_SCALE * spread));
  }

  private double applyTo(double x) {
    double excess = Math.max(x - threshold, 0);
    return threshold + norm * (excess * excess / scale + scale) / 2;
  }
}
