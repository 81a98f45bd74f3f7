package io.snell.engine.policy;

/**
 * A range of the payoff's argument in which the policy uses {@code exercise} rights.
 *
 * @param low negative infinity if the region reaches the lower end of the fitted range
 * @param high positive infinity if the region reaches the upper end of the fitted range
 */
public record ExerciseRegion(double low, double high, int exercise) {}
