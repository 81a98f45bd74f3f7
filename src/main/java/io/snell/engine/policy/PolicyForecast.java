package io.snell.engine.policy;

import java.util.List;

/**
 * What following the fitted policy leads to. All but the reference cash is under the fitted
 * worst-case model. Cash is for the whole quantity; moves and levels are for a quantity of 1.
 *
 * @param worstCasePrices by date, the mean of the payoff's argument
 * @param expectedMoves by date, the mean amount; empty with rights
 * @param expectedRemovals the mean total that is removed from the level
 * @param legUses by leg, the mean total of the multiples that the moves pay
 * @param levels by date, the closing inventory or the total taken; empty with rights
 * @param cash with any hedge
 * @param cashWithoutHedge on the same paths
 * @param referenceSample that cash on each of the reference model's paths
 */
public record PolicyForecast(
    double[] worstCasePrices,
    double[] expectedMoves,
    double expectedRemovals,
    double[] legUses,
    List<Distribution> levels,
    Cash cash,
    Cash cashWithoutHedge,
    double[] referenceSample) {

  /** The total discounted cash, under the model as the user stated it and under the worst. */
  public record Cash(Distribution reference, Distribution worstCase) {}
}
