package io.snell.engine.policy;

import java.util.List;

/**
 * What the policy does on one date from one opening level, at any price.
 *
 * @param leastMove the lowest change of the level that the terms allow
 * @param mostMove the highest
 * @param regions by rising price; elsewhere the policy makes the smallest move
 * @param lowestPrice the lower end of the prices that were fitted and looked at
 * @param highestPrice their upper end
 */
public record LevelRule(
    double level,
    double leastMove,
    double mostMove,
    List<ExerciseRegion> regions,
    double lowestPrice,
    double highestPrice) {}
