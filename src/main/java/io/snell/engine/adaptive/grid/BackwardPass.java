package io.snell.engine.adaptive.grid;

import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.math.Lanes;
import io.snell.engine.regression.Axis;
import java.util.List;

/** Takes one contract state back through one period. For one thread. */
final class BackwardPass {
  /** With fewer jumps than this expected in a step, a second one is not worth a filter. */
  private static final double RARELY_TWO_JUMPS = 0.005;

  private final GridFit fit;
  private final Setting setting;
  private final Design design;
  private final Tensor tensor;
  private final int size;
  private final boolean driftIsUncertain;
  private final boolean intensityIsUncertain;
  private final List<Tensor.Kernel> slopes;
  private final double[][] atPoints;
  private final double[][] gradient;
  private final double[][] exposures;
  private final double[][] effects;
  private final double[][] scratch;
  private double[] value;
  private double[] spare;

  BackwardPass(GridFit fit, Design design) {
    this.fit = fit;
    this.design = design;
    setting = fit.setting();
    tensor = new Tensor(fit.grid());
    size = tensor.size();
    driftIsUncertain = setting.driftIsUncertain();
    intensityIsUncertain = setting.intensityIsUncertain();
    slopes =
        fit.grid().axes().stream()
            .filter(Axis.Cubic.class::isInstance)
            .map(axis -> Tensor.Kernel.slope(((Axis.Cubic) axis).cellWidth()))
            .toList();
    atPoints = new double[2][(int) Design.room(fit.grid())];
    gradient = new double[slopes.size()][size];
    exposures = new double[driftIsUncertain ? setting.model().brownianDrivers() : 0][size];
    effects = new double[setting.model().jumps().size()][size];
    scratch = new double[2][size];
    value = new double[size];
    spare = new double[size];
  }

  /**
   * Fills the state's coefficients in the date's layers.
   *
   * @param later by state, the continuation values at this date's design points
   * @param earlier receives this state's continuation value at the design points of the date before
   */
  void run(
      int date, int state, PeriodPlan plan, double[] rewards, double[][] later, double[] earlier) {
    setting.bellman().maximum(date, state, rewards, later, atPoints[0], design.size());
    design.regress(atPoints[0], value, atPoints[1]);
    GridFit.Layer[] layers = fit.layers()[date];
    for (int step = layers.length - 1; step >= 0; step--) {
      GridFit.Layer layer = layers[step];
      double length = fit.periods().get(date).steps().get(step).length();
      expect(plan.filters().get(step), length);
      layer.expected()[state] = rounded(value);
      for (int k = 0; k < effects.length; k++) {
        layer.jumps()[k][state] = rounded(effects[k]);
      }
      addWorstCase(layer.moments(), length);
      if (step == 0 || fit.keepsEveryValue()) {
        layer.value()[state] =
            driftIsUncertain || intensityIsUncertain ? rounded(value) : layer.expected()[state];
      }
    }
    if (date > 0) {
      plan.start().evaluate(value, earlier, atPoints[0], atPoints[1]);
    }
  }

  /** Replaces the value by its expectation over one step, to second order in the jumps. */
  private void expect(StepFilters filters, double length) {
    for (Smoother smoother : filters.diffusion()) {
      smoother.apply(tensor, value, spare, scratch);
      double[] old = value;
      value = spare;
      spare = old;
    }
    for (int k = 0; k < effects.length; k++) {
      double expectedJumps = setting.model().jumps().get(k).intensity() * length;
      filters.jumps().get(k).apply(tensor, value, effects[k], scratch);
      Lanes.add(effects[k], -1, value, size);
      if (expectedJumps > RARELY_TWO_JUMPS) {
        filters.jumps().get(k).apply(tensor, effects[k], spare, scratch);
        Lanes.add(spare, -1, effects[k], size);
        Lanes.add(effects[k], expectedJumps / 2, spare, size);
      }
      Lanes.add(value, expectedJumps, effects[k], size);
    }
  }

  /** Adds ±g(z, z̃) h, taking each coefficient for the value at its function's peak. */
  private void addWorstCase(StepMoments moments, double length) {
    if (driftIsUncertain) {
      for (int a = 0; a < gradient.length; a++) {
        tensor.filter(a, slopes.get(a), value, gradient[a]);
      }
      Lanes.transform(exposures, moments.meanForms(), gradient, size);
      setting.set().drift().addExtreme(exposures, setting.sign(), value, scratch[0], size);
    }
    if (intensityIsUncertain) {
      for (double[] effect : effects) {
        Lanes.set(effect, length, effect, size);
      }
      setting.set().intensity().addExtreme(effects, setting.sign(), value, scratch[0], size);
    }
  }

  private float[] rounded(double[] coefficients) {
    float[] result = new float[size];
    for (int i = 0; i < result.length; i++) {
      result[i] = (float) coefficients[i];
    }
    return result;
  }
}
