package io.snell.engine.control;

/**
 * A limit on what the moves {@link Moves#use use}, in each of some windows of consecutive dates.
 * Positions do not count it.
 *
 * @param most what a window allows
 * @param first what is left of that in the first window
 * @param windowOf by date, the window's number, from 0
 * @param daily whether the windows are days, and not the contract's whole life
 */
public record UseLimit(double most, double first, int[] windowOf, boolean daily) {
  public int windows() {
    return windowOf[windowOf.length - 1] + 1;
  }

  public double allowedIn(int window) {
    return window == 0 ? first : most;
  }

  /** Returns whether a date is its window's first. The date after the last counts as one. */
  public boolean starts(int date) {
    return date == 0 || date == windowOf.length || windowOf[date] != windowOf[date - 1];
  }
}
