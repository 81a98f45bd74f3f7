package io.snell.engine.fit.grid;

/** Fills a {@link GridFit} one date at a time, from the last. */
interface Sweep {
  /** About how many coefficients one task steps back, so that small splines share a task. */
  int TASK_COEFFICIENTS = 4000;

  /**
   * Takes the best choice on a date back to the date before.
   *
   * @param rewards by leg and design point
   */
  void back(int date, PeriodPlan plan, double[][] rewards);
}
