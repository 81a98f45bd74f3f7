package io.snell.engine.published;

import io.snell.engine.Execution;

/** The regressions of both sets of paths: all that the bounds are computed from. */
record Fits(Setup setup, Grid grid, FirstFit first, SecondFit second) {

  static Fits of(Setup setup, PublishedSettings sizes, Execution execution, Pace pace) {
    Grid grid = Grid.of(setup.problem(), sizes.steps(), pace);
    FirstFit first = FirstFit.of(setup, grid, sizes, execution, pace);
    return new Fits(setup, grid, first, SecondFit.of(setup, grid, first, sizes, execution, pace));
  }
}
