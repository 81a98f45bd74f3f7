package io.snell.engine.adaptive.grid;

import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.regression.Axis;
import io.snell.engine.regression.Block;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
  private final @Nullable Rung[] rungs;
  private final double[][] atPoints;
  private final double[][] gradient;
  private final double[][] exposures;
  private final double[][] effects;
  private final double[][] scratch;
  private Rung rung;
  private int size;
  private double[] value;
  private double[] spare;

  BackwardPass(GridFit fit, Design design) {
    this.fit = fit;
    setting = fit.setting();
    rungs = new Rung[fit.ladder().size()];
    rung = rung(0, design);
    size = fit.grid().size();
    atPoints = new double[2][(int) Design.room(fit.grid())];
    gradient = new double[rung.slopes().size()][size];
    exposures = new double[setting.uncertainDrifts()][size];
    effects = new double[setting.model().jumps().size()][size];
    scratch = new double[2][size];
    value = new double[size];
    spare = new double[size];
  }

  /** The tools for one grid of the ladder. */
  private record Rung(int index, Design design, Tensor tensor, List<Tensor.Kernel> slopes) {}

  private Rung rung(int index, @Nullable Design design) {
    Rung known = rungs[index];
    if (known == null) {
      Block grid = fit.ladder().rung(index);
      List<Tensor.Kernel> slopes =
          grid.axes().stream()
              .limit(fit.projections().get(0).diffusing().length)
              .map(axis -> Tensor.Kernel.slope(((Axis.Cubic) axis).cellWidth()))
              .toList();
      known = new Rung(index, design == null ? new Design(grid) : design, new Tensor(grid), slopes);
      rungs[index] = known;
    }
    return known;
  }

  /** Regresses the value on the splines of a coarser grid, unless it is on that one already. */
  private void descend(int index) {
    if (index != rung.index()) {
      Block source = fit.ladder().rung(rung.index());
      int axes = source.axes().size();
      double[] values = new double[atPoints[0].length];
      rung = rung(index, null);
      size = rung.tensor().size();
      rung.design()
          .image(source, Matrices.identity(axes), new double[axes])
          .evaluate(value, values, atPoints[0], atPoints[1]);
      rung.design().regress(values, value, atPoints[0]);
    }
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
    rung = rung(0, null);
    size = rung.tensor().size();
    rung.design().regress(atPoints[0], value, atPoints[1]);
  }

  /** Replaces the value by its expectation over a step, and stores that as a component's W. */
  void expect(int date, int step, PeriodPlan plan, int component) {
    GridFit.Layer layer = fit.layers()[date][step];
    double length = fit.periods().get(date).steps().get(step).length();
    descend(plan.rungs()[step]);
    smooth(plan.filters().get(step), length);
    layer.expected()[component] = rounded(value);
    for (int k = 0; k < effects.length; k++) {
      layer.jumps()[k][component] = rounded(effects[k]);
      Lanes.set(effects[k], length, effects[k], size);
    }
    expose(layer, value);
  }

  private void expose(GridFit.Layer layer, double[] spline) {
    if (exposures.length > 0) {
      for (int a = 0; a < gradient.length; a++) {
        rung.tensor().filter(a, rung.slopes().get(a), spline, gradient[a]);
      }
      Lanes.transform(exposures, layer.moments().meanForms(), gradient, size);
    }
  }

  /**
   * Takes a spline that is one position's own value back over a step. It adds what the centred
   * compensator will charge, to second order in the step, so that the two cancel along a path. For
   * that the drift acts on the slope of the value plus half of its own gain.
   */
  void stepBack(int date, int step, PeriodPlan plan, int state) {
    expect(date, step, plan, state);
    if (setting.intensityIsUncertain()) {
      setting.set().intensity().addExtreme(effects, setting.sign(), value, scratch[0], size);
    }
    if (setting.driftIsUncertain()) {
      Lanes.set(spare, 2, value, size);
      setting.set().drift().addExtreme(exposures, setting.sign(), spare, scratch[0], size);
      Lanes.set(spare, 0.5, spare, size);
      expose(fit.layers()[date][step], spare);
      setting.set().drift().addExtreme(exposures, setting.sign(), value, scratch[0], size);
    }
    keep(date, step, state);
  }

  /** The expectation is of second order in the jumps. */
  private void smooth(StepFilters filters, double length) {
    for (Smoother smoother : filters.diffusion()) {
      smoother.apply(rung.tensor(), value, spare, scratch);
      double[] old = value;
      value = spare;
      spare = old;
    }
    for (int k = 0; k < effects.length; k++) {
      double expectedJumps = setting.model().jumps().get(k).intensity() * length;
      filters.jumps().get(k).apply(rung.tensor(), value, effects[k], scratch);
      Lanes.add(effects[k], -1, value, size);
      if (expectedJumps > RARELY_TWO_JUMPS) {
        filters.jumps().get(k).apply(rung.tensor(), effects[k], spare, scratch);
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
