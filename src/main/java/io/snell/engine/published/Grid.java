package io.snell.engine.published;

import io.snell.engine.Problem;
import io.snell.engine.contract.Contract;
import io.snell.engine.regression.FitStep;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Time steps that are equal within each period between exercise dates.
 *
 * @param segment the steps from one checkpoint to the next
 */
record Grid(List<Step> steps, int segment) {

  /**
   * One step.
   *
   * @param period the exercise date that the step leads towards
   * @param exerciseDate the date at its start, or {@link FitStep#NO_DATE}
   * @param levels the deterministic part of each (log) price at its start
   */
  record Step(
      int index, double time, double length, int period, int exerciseDate, double[] levels) {}

  static Grid of(Problem problem, int wanted, Pace pace) {
    Contract contract = problem.contract();
    List<Step> steps = new ArrayList<>();
    for (int period = 0; period < contract.dates(); period++) {
      int count = stepsIn(contract, period, wanted);
      double start = contract.periodStart(period);
      for (int i = 0; i < count; i++) {
        pace.check();
        double length = (contract.times()[period] - start) / count;
        double time = start + i * length;
        int date = i == 0 && period > 0 ? period - 1 : FitStep.NO_DATE;
        steps.add(new Step(steps.size(), time, length, period, date, problem.model().levels(time)));
      }
    }
    return new Grid(steps, segmentOf(steps.size()));
  }

  /** Returns the size of the grid, without building it. */
  static int sizeOf(Contract contract, int wanted) {
    return IntStream.range(0, contract.dates()).map(p -> stepsIn(contract, p, wanted)).sum();
  }

  /** Returns the segment for which the checkpoints and one replayed segment take least room. */
  static int segmentOf(int size) {
    return Math.max(1, (int) Math.sqrt(size / 2.0));
  }

  private static int stepsIn(Contract contract, int period, int wanted) {
    double length = contract.times()[period] - contract.periodStart(period);
    return length == 0 ? 0 : (int) Math.max(1, Math.round(wanted * length / contract.maturity()));
  }

  int size() {
    return steps.size();
  }

  Step step(int index) {
    return steps.get(index);
  }

  int segments() {
    return (size() + segment - 1) / segment;
  }
}
