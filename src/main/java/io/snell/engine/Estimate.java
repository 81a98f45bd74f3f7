package io.snell.engine;

import io.snell.engine.math.Moments;

/** A Monte Carlo mean with its standard error. */
public record Estimate(double value, double standardError) {
  public static Estimate of(Moments sample) {
    return new Estimate(sample.mean(), sample.standardError());
  }
}
