package io.snell.history.fit;

/**
 * Which parts a model has.
 *
 * @param lognormal whether it is a random walk with normal jumps, and not a mean-reverting price
 *     with exponential spikes
 * @param factors 1, or 2 with a long-term factor
 * @param seasonal whether the first factor has a volatility for each month
 */
public record Form(boolean lognormal, int factors, boolean spikes, boolean seasonal) {
  Form withSeasonal(boolean byMonth) {
    return new Form(lognormal, factors, spikes, byMonth);
  }
}
