package io.snell.engine.adaptive.grid;

import io.snell.engine.Execution;
import io.snell.engine.adaptive.martingale.Period;
import io.snell.engine.adaptive.martingale.Step;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.Quadrature;
import java.util.List;

/**
 * What all periods with the same steps and coordinates share.
 *
 * @param filters by step
 * @param moments by step
 * @param start evaluates a spline of the first step at the design points of the date before
 */
record PeriodPlan(List<StepFilters> filters, List<StepMoments> moments, Design.Image start) {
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
    List<Quadrature> sizes =
        fit.setting().model().jumps().stream()
            .map(jump -> StepFilters.sizes(jump, projection, fit.grid()))
            .toList();
    List<Step> steps = key.period().steps();
    StepFilters[] filters = new StepFilters[steps.size()];
    StepMoments[] moments = new StepMoments[steps.size()];
    execution.forEach(
        steps.size(),
        (worker, i) -> {
          checkpoint.run();
          filters[i] = StepFilters.of(projection, fit.grid(), steps.get(i), sizes);
          moments[i] = StepMoments.of(fit.setting(), projection, fit.hermite(), steps.get(i));
        });
    return new PeriodPlan(
        List.of(filters),
        List.of(moments),
        design.image(
            projection.carry(key.before(), key.period().decay()),
            Matrices.times(projection.matrix(), key.period().shift())));
  }

  GridFit.Layer[] emptyLayers(int components, int jumps) {
    return moments.stream()
        .map(
            step ->
                new GridFit.Layer(
                    step,
                    new float[components][],
                    new float[jumps][components][],
                    new float[components][]))
        .toArray(GridFit.Layer[]::new);
  }
}
