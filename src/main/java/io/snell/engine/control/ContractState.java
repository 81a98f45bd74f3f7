package io.snell.engine.control;

/**
 * The holder's position on the way to an exercise date.
 *
 * @param blockedDates how many of the coming dates refraction still rules out
 */
public record ContractState(int rightsLeft, int blockedDates) {}
