package io.snell.engine.fit.grid.spline;

import io.snell.engine.Execution;

/**
 * Cuts the work on one spline into runs of rows, one for each thread. No result depends on where
 * the cuts fall.
 *
 * @param most the number of runs if there is work enough
 */
public record RowPartition(Execution execution, int most) {
  /** Handing over fewer numbers than this would take longer than working on them. */
  private static final int LEAST_NUMBERS = 1000;

  /** Works on the rows from one up to another. Runs are numbered from 0. */
  @FunctionalInterface
  public interface Task {
    void run(int run, int from, int to);
  }

  /** Threads that can share many splines about evenly take whole ones. */
  public static RowPartition among(int splines, Execution execution) {
    int threads = execution.threads();
    boolean even = splines >= 4 * threads || (splines >= 2 * threads && splines % threads == 0);
    return new RowPartition(execution, even ? 1 : threads);
  }

  public void over(int rows, int numbersInRow, Task task) {
    int runs = (int) Math.min(Math.min(most, rows), (long) rows * numbersInRow / LEAST_NUMBERS);
    if (runs <= 1) {
      task.run(0, 0, rows);
    } else {
      execution.forEach(
          runs, (worker, run) -> task.run(run, cut(rows, run, runs), cut(rows, run + 1, runs)));
    }
  }

  /** Returns where a part begins, if rows are shared evenly among some parts. */
  static int cut(int rows, int part, int parts) {
    return (int) ((long) rows * part / parts);
  }
}
