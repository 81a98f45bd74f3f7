package io.snell.engine.adaptive.grid;

import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.math.Lanes;
import io.snell.engine.regression.Axis;
import java.util.List;

/**
 * Takes one spline back through one period. For one thread at a time.
 *
 * <p>Call {@link #regress}; then for each step from the last, {@link #expect}, add the worst
 * model's gain to {@link #value}, and {@link #keep}; and last {@link #carry}.
 */
final class BackwardPass {
  /** With fewer jumps than this expected in a step, a second one is not worth a filter. */
  private static final double RARELY_TWO_JUMPS = 0.005;

  private final GridFit fit;
  private final Setting setting;
  private final Design design;
  private final Tensor tensor;
  private final int size;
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
    slopes =
        fit.grid().axes().stream()
            .filter(Axis.Cubic.class::isInstance)
            .map(axis -> Tensor.Kernel.slope(((Axis.Cubic) axis).cellWidth()))
            .toList();
    atPoints = new double[2][(int) Design.room(fit.grid())];
    gradient = new double[slopes.size()][size];
    exposures =
        new double[setting.driftIsUncertain() ? setting.model().brownianDrivers() : 0][size];
    effects = new double[setting.model().jumps().size()][size];
    scratch = new double[2][size];
    value = new double[size];
    spare = new double[size];
  }

  /** Returns the array in which {@link #regress} expects the values at the design points. */
  double[] atPoints() {
    return atPoints[0];
  }

  /**
   * Returns the spline's coefficients, each of which stands for the value at its function's peak.
   */
  double[] value() {
    return value;
  }

  /** Returns by Brownian driver the exposures z h of the last step, if drifts are uncertain. */
  double[][] exposures() {
    return exposures;
  }

  /**
   * Returns by Poisson driver the exposures z̃ h of the last step, if intensities are uncertain.
   */
  double[][] effects() {
    return effects;
  }

  void regress() {
    design.regress(atPoints[0], value, atPoints[1]);
  }

  /** Replaces the value by its expectation over a step, and stores that as a component's W. */
  void expect(int date, int step, PeriodPlan plan, int component) {
    GridFit.Layer layer = fit.layers()[date][step];
    double length = fit.periods().get(date).steps().get(step).length();
    smooth(plan.filters().get(step), length);
    layer.expected()[component] = rounded(value);
    for (int k = 0; k < effects.length; k++) {
      layer.jumps()[k][component] = rounded(effects[k]);
      Lanes.set(effects[k], length, effects[k], size);
    }
    if (exposures.length > 0) {
      for (int a = 0; a < gradient.length; a++) {
        tensor.filter(a, slopes.get(a), value, gradient[a]);
      }
      Lanes.transform(exposures, layer.moments().meanForms(), gradient, size);
    }
  }

  /** The expectation is of second order in the jumps. */
  private void smooth(StepFilters filters, double length) {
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

  /** Stores the value at the start of a step as a component's, if that step's is kept. */
  void keep(int date, int step, int component) {
    if (step == 0 || fit.keepsEveryValue()) {
      GridFit.Layer layer = fit.layers()[date][step];
      layer.value()[component] =
          setting.isAmbiguous() ? rounded(value) : layer.expected()[component];
    }
  }

  /** Writes the value at the design points of the date before. */
  void carry(PeriodPlan plan, double[] earlier) {
    plan.start().evaluate(value, earlier, atPoints[0], atPoints[1]);
  }

  private float[] rounded(double[] coefficients) {
    float[] result = new float[size];
    for (int i = 0; i < result.length; i++) {
      result[i] = (float) coefficients[i];
    }
    return result;
  }
}
