package io.snell.engine.market.filter;

/**
 * One way in which jumps may have moved a factor during a step.
 *
 * @param odds its chance over the chance of no jump
 * @param mean the mean of what is left of the jumps at the step's end
 * @param variance their variance, if that amount is normal
 * @param exponential whether the amount is exponential instead, with the sign of its mean
 */
record Arrival(int factor, double odds, double mean, double variance, boolean exponential) {}
