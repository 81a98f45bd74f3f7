package io.snell.engine.published.regression;

import io.snell.engine.Execution;
import io.snell.engine.published.plan.PublishedProblem;
import io.snell.engine.published.plan.PublishedSettings;
import io.snell.engine.published.plan.TimeGrid;
import io.snell.engine.published.plan.Timekeeper;

/** The regressions of both sets of paths: all that the bounds are computed from. */
public record Regressions(
    PublishedProblem problem, TimeGrid grid, FirstFit first, SecondFit second) {

  public static Regressions of(
      PublishedProblem problem,
      PublishedSettings sizes,
      Execution execution,
      Timekeeper timekeeper) {
    TimeGrid grid = TimeGrid.of(problem.prepared().problem(), sizes.steps(), timekeeper);
    FirstFit first = FirstFit.of(problem, grid, sizes, execution, timekeeper);
    return new Regressions(
        problem, grid, first, SecondFit.of(problem, grid, first, sizes, execution, timekeeper));
  }
}
