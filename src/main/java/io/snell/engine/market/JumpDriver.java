package io.snell.engine.market;

import io.snell.engine.math.Checks;

/** A Poisson process, each of whose jumps adds {@code direction} times a size to the factors. */
public record JumpDriver(double intensity, JumpSize size, double[] direction) {
  public JumpDriver {
    Checks.notNegative("jump intensity", intensity);
  }
}
