package io.snell.engine.policy;

/**
 * A range of the payoff's argument in which the policy acts.
 *
 * @param low negative infinity if the region reaches the lower end of the fitted range
 * @param high positive infinity if the region reaches the upper end of the fitted range
 * @param exercise the rights to use; or, with levels, 1 to end above the smallest move that is
 *     allowed and -1 to end below it
 */
public record ExerciseRegion(double low, double high, int exercise) {}
