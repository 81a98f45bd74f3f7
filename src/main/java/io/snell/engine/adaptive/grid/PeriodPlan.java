package io.snell.engine.adaptive.grid;

import io.snell.engine.Execution;
import io.snell.engine.adaptive.martingale.Period;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.adaptive.martingale.Step;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.Quadrature;
import io.snell.engine.model.FactorModel;
import java.util.List;

/**
 * What all periods of one length share.
 *
 * @param filters by step
 * @param moments by step
 * @param start evaluates a spline of the first step at the design points of the date before
 */
record PeriodPlan(List<StepFilters> filters, List<StepMoments> moments, Design.Image start) {
  /** Calendars have a handful of lengths; plans for more than this many are not worth memory. */
  static final int MOST_KEPT = 8;

  static PeriodPlan of(
      GridFit fit, Design design, Period period, List<Quadrature> sizes, Execution execution) {
    FactorModel model = fit.setting().model();
    Projection projection = fit.projection();
    List<Step> steps = period.steps();
    StepFilters[] filters = new StepFilters[steps.size()];
    StepMoments[] moments = new StepMoments[steps.size()];
    execution.forEach(
        steps.size(),
        (worker, i) -> {
          filters[i] = StepFilters.of(model, projection, fit.grid(), steps.get(i), sizes);
          moments[i] = StepMoments.of(model, projection, fit.hermite(), steps.get(i));
        });
    return new PeriodPlan(
        List.of(filters),
        List.of(moments),
        design.image(
            projection.carry(period.decay()), Matrices.times(projection.matrix(), period.shift())));
  }

  GridFit.Layer[] emptyLayers(Setting setting) {
    int states = setting.states().count();
    int jumps = setting.model().jumps().size();
    return moments.stream()
        .map(
            step ->
                new GridFit.Layer(
                    step, new float[states][], new float[jumps][states][], new float[states][]))
        .toArray(GridFit.Layer[]::new);
  }
}
