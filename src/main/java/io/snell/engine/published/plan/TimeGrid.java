package io.snell.engine.published.plan;

import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Product;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Time steps that are equal within each period between exercise dates.
 *
 * @param segment the steps from one checkpoint to the next
 */
public record TimeGrid(List<TimeStep> steps, int segment) {

  /**
   * One step.
   *
   * @param time its start, in years from today
   * @param period the exercise date that the step leads towards
   * @param exerciseDate the date at its start, or {@link FitStep#NO_DATE}
   * @param levels the deterministic part of each (log) price at its start
   */
  public record TimeStep(
      int index, double time, double length, int period, int exerciseDate, double[] levels) {}

  public static TimeGrid of(Problem problem, int wanted, Timekeeper timekeeper) {
    Product contract = problem.product();
    List<TimeStep> steps = new ArrayList<>();
    for (int period = 0; period < contract.dates(); period++) {
      int count = stepsIn(contract, period, wanted);
      double start = contract.periodStart(period);
      for (int i = 0; i < count; i++) {
        timekeeper.check();
        double length = (contract.times()[period] - start) / count;
        double time = start + i * length;
        int date = i == 0 && period > 0 ? period - 1 : FitStep.NO_DATE;
        steps.add(
            new TimeStep(steps.size(), time, length, period, date, problem.market().levels(time)));
      }
    }
    return new TimeGrid(steps, segmentOf(steps.size()));
  }

  /** Returns the size of the grid, without building it. */
  static int sizeOf(Product contract, int wanted) {
    return IntStream.range(0, contract.dates()).map(p -> stepsIn(contract, p, wanted)).sum();
  }

  /** Returns the segment for which the checkpoints and one replayed segment take least room. */
  static int segmentOf(int size) {
    return Math.max(1, (int) Math.sqrt(size / 2.0));
  }

  private static int stepsIn(Product contract, int period, int wanted) {
    double length = contract.times()[period] - contract.periodStart(period);
    return length == 0 ? 0 : (int) Math.max(1, Math.round(wanted * length / contract.maturity()));
  }

  public int size() {
    return steps.size();
  }

  public TimeStep step(int index) {
    return steps.get(index);
  }

  public int segments() {
    return (size() + segment - 1) / segment;
  }
}
