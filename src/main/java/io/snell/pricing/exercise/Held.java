package io.snell.pricing.exercise;

/**
 * What a holder has between two dates. Unlike the engine's position, it means the same in every
 * pricing of a contract.
 *
 * @param amount the level, or the rights left
 * @param blockedDates how many of the coming dates refraction rules out
 * @param left by limit on cycles, the volume that may still be removed
 */
public record Held(double amount, int blockedDates, double[] left) {}
