package io.snell.reference;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Seeded draws. Numbers have three digits, as people type them, so that a request is easy to read.
 */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  double between(double low, double high) {
    return rounded(low + (high - low) * random.nextDouble());
  }

  /** Draws so that each order of magnitude is as likely as any other. */
  double magnitude(double low, double high) {
    return rounded(low * Math.pow(high / low, random.nextDouble()));
  }

  /** Both ends are included. */
  int whole(int low, int high) {
    return random.nextInt(low, high + 1);
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  String oneOf(String... choices) {
    return oneOf(List.of(choices));
  }
}
