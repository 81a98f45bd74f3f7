package io.snell.engine.math;

/** Argument checks that also stop NaN, with the argument's name and value in the message. */
public final class Checks {
  private Checks() {}

  public static void finite(String name, double value) {
    that(Double.isFinite(value), name + " must be finite, but is " + value);
  }

  public static void positive(String name, double value) {
    that(value > 0 && Double.isFinite(value), name + " must be positive, but is " + value);
  }

  public static void notNegative(String name, double value) {
    that(value >= 0 && Double.isFinite(value), name + " must be 0 or more, but is " + value);
  }

  public static void that(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
