package io.snell.history.fit;

/**
 * Which parts a model has.
 *
 * @param lognormal whether it is a random walk with normal jumps, and not a mean-reverting price
 *     with exponential spikes
 * @param factors 1; 2 with a long-term factor; or 3 with a seasonal one too, which needs curves
 * @param seasonal whether the first factor has a volatility for each month
 * @param correlated whether the factors are, which needs curves
 */
public record Form(
    boolean lognormal, int factors, boolean spikes, boolean seasonal, boolean correlated) {
  /** A form that one series of prices can show. */
  Form(boolean lognormal, int factors, boolean spikes, boolean seasonal) {
    this(lognormal, factors, spikes, seasonal, false);
  }

  /** Returns this form with a volatility for each month. */
  public Form byMonth() {
    return new Form(lognormal, factors, spikes, true, correlated);
  }
}
