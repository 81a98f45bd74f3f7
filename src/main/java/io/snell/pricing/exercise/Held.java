package io.snell.pricing.exercise;

import io.snell.engine.product.plant.PlantTerms;
import org.jspecify.annotations.Nullable;

/**
 * What a holder has between two dates. Unlike the engine's position, it means the same in every
 * pricing of a contract.
 *
 * @param amount the level, or the rights or starts left
 * @param blockedDates how many of the coming dates refraction rules out
 * @param left by limit on use, what may still be removed or started
 * @param condition a plant's
 */
public record Held(
    double amount, int blockedDates, double[] left, PlantTerms.@Nullable Condition condition) {
  Held(double amount, int blockedDates, double[] left) {
    this(amount, blockedDates, left, null);
  }

  public Held with(double[] otherLeft) {
    return new Held(amount, blockedDates, otherLeft, condition);
  }
}
