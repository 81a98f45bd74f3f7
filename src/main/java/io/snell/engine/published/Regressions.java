package io.snell.engine.published;

import io.snell.engine.Execution;

/** The regressions of both sets of paths: all that the bounds are computed from. */
record Regressions(PublishedProblem problem, TimeGrid grid, FirstFit first, SecondFit second) {

  static Regressions of(
      PublishedProblem problem,
      PublishedSettings sizes,
      Execution execution,
      Timekeeper timekeeper) {
    TimeGrid grid = TimeGrid.of(problem.stated(), sizes.steps(), timekeeper);
    FirstFit first = FirstFit.of(problem, grid, sizes, execution, timekeeper);
    return new Regressions(
        problem, grid, first, SecondFit.of(problem, grid, first, sizes, execution, timekeeper));
  }
}
