package io.snell.engine.fit.grid;

import io.snell.engine.Execution;
import io.snell.engine.fit.grid.layout.CoarserGrids;
import io.snell.engine.fit.grid.layout.Projection;
import io.snell.engine.fit.grid.spline.Design;
import io.snell.engine.fit.grid.spline.Image;
import io.snell.engine.fit.grid.spline.StepFilters;
import io.snell.engine.fit.grid.spline.StepMoments;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.Quadrature;
import io.snell.engine.problem.Period;
import io.snell.engine.problem.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * What all periods with the same steps and coordinates share.
 *
 * @param gridIndices by step, its place among the fit's {@link CoarserGrids}
 * @param filters by step
 * @param moments by step
 * @param start evaluates a spline of the first step at the design points of the date before
 */
record PeriodPlan(
    int[] gridIndices, List<StepFilters> filters, List<StepMoments> moments, Image start) {
  /** Calendars repeat a handful of periods; plans for more than this many are not worth memory. */
  static final int MOST_KEPT = 12;

  /** What a plan depends on: a period, its coordinates, and those of the period before. */
  record Key(Period period, Projection projection, Projection before) {
    static Key of(GridFit fit, int date) {
      List<Projection> projections = fit.projections();
      return new Key(
          fit.periods().get(date), projections.get(date), projections.get(Math.max(date - 1, 0)));
    }
  }

  static PeriodPlan of(
      GridFit fit, Design design, Key key, Execution execution, Runnable checkpoint) {
    Projection projection = key.projection();
    List<Step> steps = key.period().steps();
    int[] gridIndices = fit.grids().indicesOf(steps, projection);
    Map<Integer, List<Quadrature>> sizes = new HashMap<>();
    for (int gridIndex : gridIndices) {
      sizes.computeIfAbsent(
          gridIndex,
          unused ->
              fit.prepared().model().jumps().stream()
                  .map(jump -> StepFilters.sizes(jump, projection, fit.grids().get(gridIndex)))
                  .toList());
    }
    StepFilters[] filters = new StepFilters[steps.size()];
    StepMoments[] moments = new StepMoments[steps.size()];
    execution.forEach(
        steps.size(),
        (worker, i) -> {
          checkpoint.run();
          filters[i] =
              StepFilters.of(
                  projection,
                  fit.grids().get(gridIndices[i]),
                  steps.get(i),
                  Objects.requireNonNull(sizes.get(gridIndices[i])));
          moments[i] = StepMoments.of(projection, steps.get(i));
        });
    return new PeriodPlan(
        gridIndices,
        List.of(filters),
        List.of(moments),
        design.image(
            fit.grids().get(gridIndices[0]),
            projection.carry(key.before(), key.period()),
            Matrices.times(projection.matrix(), key.period().shift())));
  }

  GridFit.Layer[] emptyLayers(GridFit fit, int components) {
    int jumps = fit.prepared().model().jumps().size();
    return IntStream.range(0, gridIndices.length)
        .mapToObj(
            step ->
                new GridFit.Layer(
                    fit.grids().get(gridIndices[step]),
                    moments.get(step),
                    new float[components][],
                    new float[jumps][components][],
                    new float[components][]))
        .toArray(GridFit.Layer[]::new);
  }
}
