package io.snell.engine.product.volumes;

import io.snell.engine.math.Checks;

/**
 * The largest rise and fall of the level on one date. They are linear in the opening level between
 * the listed levels, and flat outside them.
 */
public record Ratchets(double[] levels, double[] rises, double[] falls) {
  public Ratchets {
    Checks.that(
        levels.length > 0 && rises.length == levels.length && falls.length == levels.length,
        "each ratchet needs a level and two rates");
    for (int i = 0; i < levels.length; i++) {
      Checks.that(i == 0 || levels[i] > levels[i - 1], "the ratchets' levels must rise");
      Checks.notNegative("injection rate", rises[i]);
      Checks.notNegative("withdrawal rate", falls[i]);
    }
  }

  public static Ratchets constant(double rise, double fall) {
    return new Ratchets(new double[] {0}, new double[] {rise}, new double[] {fall});
  }

  double rise(double level) {
    return interpolate(rises, level);
  }

  double fall(double level) {
    return interpolate(falls, level);
  }

  private double interpolate(double[] rates, double level) {
    int above = 0;
    while (above < levels.length && levels[above] < level) {
      above++;
    }
    if (above == 0 || above == levels.length) {
      return rates[Math.max(above - 1, 0)];
    }
    double share = (level - levels[above - 1]) / (levels[above] - levels[above - 1]);
    return rates[above - 1] + share * (rates[above] - rates[above - 1]);
  }
}
