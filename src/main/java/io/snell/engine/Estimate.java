package io.snell.engine;

/** A Monte Carlo mean with its standard error. */
public record Estimate(double value, double standardError) {}
