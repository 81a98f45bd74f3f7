package io.snell.engine.fit.grid;

import io.snell.engine.fit.basis.Block;
import io.snell.engine.fit.grid.spline.Design;
import io.snell.engine.fit.grid.spline.RowPartition;
import io.snell.engine.fit.grid.spline.Smoother;
import io.snell.engine.fit.grid.spline.SplineSlice;
import io.snell.engine.fit.grid.spline.StepFilters;
import io.snell.engine.fit.grid.spline.StepMoments;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.PreparedProblem;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes one spline back through one period. One thread at a time calls it, and others may help.
 *
 * <p>Call {@link #regress}; then for each step from the last, {@link #expect}, add the worst
 * model's gain to {@link #value}, and {@link #keep}; and last {@link #carry}.
 */
final class BackwardPass {
  /** With fewer jumps than this expected in a step, a second one is not worth a filter. */
  private static final double RARELY_TWO_JUMPS = 0.005;

  private final GridFit fit;
  private final PreparedProblem prepared;
  private final RowPartition runs;
  private final @Nullable GridTools[] toolsByGrid;
  private final double[][] atPoints;
  private final double[][] exposures;
  private final double[][] effects;
  private GridTools tools;
  private double[] value;
  private double[] spare;

  /** The tools for one of the grids, with a slice for each run. */
  private record GridTools(int index, Block grid, Design design, @Nullable SplineSlice[] slices) {}

  BackwardPass(GridFit fit, Design design, RowPartition runs) {
    this.fit = fit;
    this.runs = runs;
    prepared = fit.prepared();
    toolsByGrid = new GridTools[fit.grids().size()];
    tools = toolsFor(0, design);
    int size = fit.grid().size();
    atPoints = new double[2][(int) Design.room(fit.grid())];
    exposures = new double[prepared.uncertainDrifts()][size];
    effects = new double[prepared.model().jumps().size()][size];
    value = new double[size];
    spare = new double[size];
  }

  private GridTools toolsFor(int index, @Nullable Design design) {
    GridTools known = toolsByGrid[index];
    if (known == null) {
      Block grid = fit.grids().get(index);
      known =
          new GridTools(
              index,
              grid,
              design == null ? new Design(grid) : design,
              new SplineSlice[runs.most()]);
      toolsByGrid[index] = known;
    }
    return known;
  }

  /** Regresses the value on the splines of a coarser grid, unless it is on that one already. */
  private void descend(int index) {
    if (index != tools.index()) {
      Block source = tools.grid();
      int axes = source.axes().size();
      tools = toolsFor(index, null);
      double[] values = new double[(int) Design.room(tools.grid())];
      tools
          .design()
          .image(source, Matrices.identity(axes), new double[axes])
          .evaluate(value, values, atPoints[0], atPoints[1], runs);
      tools.design().regress(values, value, atPoints[0], runs);
    }
  }

  /** Does a task on every slice. No task may write what another slice's filters read. */
  private void forEachSlice(Consumer<SplineSlice> task) {
    int rows = tools.grid().axes().get(0).size();
    runs.over(
        rows,
        tools.grid().size() / rows,
        (run, from, to) -> {
          SplineSlice slice = tools.slices()[run];
          if (slice == null) {
            int diffusing = fit.projections().get(0).diffusing().length;
            slice = new SplineSlice(prepared, tools.grid(), diffusing);
            tools.slices()[run] = slice;
          }
          slice.forEach(from, to, task);
        });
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
    tools = toolsFor(0, null);
    tools.design().regress(atPoints[0], value, atPoints[1], runs);
  }

  /** Replaces the value by its expectation over a step, and stores that as a component's W. */
  void expect(int date, int step, PeriodPlan plan, int component) {
    expect(date, step, plan, component, slice -> slice.writeExposures(exposures));
  }

  private void expect(
      int date, int step, PeriodPlan plan, int component, Consumer<SplineSlice> withExposures) {
    GridFit.Layer layer = fit.layers()[date][step];
    double length = fit.periods().get(date).steps().get(step).length();
    descend(plan.gridIndices()[step]);
    smooth(plan.filters().get(step), length);
    layer.expected()[component] = new float[tools.grid().size()];
    for (float[][] jump : layer.jumps()) {
      jump[component] = new float[tools.grid().size()];
    }
    forEachSlice(
        slice -> {
          slice.round(value, layer.expected()[component]);
          for (int k = 0; k < effects.length; k++) {
            slice.round(effects[k], layer.jumps()[k][component]);
            slice.scale(effects[k], length);
          }
          withExposures.accept(slice.expose(layer.moments(), value));
        });
  }

  /**
   * Takes a spline that is one position's own value back over a step. It adds what the compensator
   * will charge, to second order in the step, so that the two cancel along a path. For that the
   * drift acts on the slope of the value plus half of its own gain.
   */
  void stepBack(int date, int step, PeriodPlan plan, int state) {
    if (prepared.driftIsUncertain()) {
      StepMoments moments = fit.layers()[date][step].moments();
      double[] halfway = atPoints[0];
      expect(
          date,
          step,
          plan,
          state,
          slice -> {
            slice.read(value).addIntensityGain(effects).write(spare);
            slice.addDriftGain().mix(0.5, 0.5, spare).write(halfway);
          });
      forEachSlice(slice -> slice.expose(moments, halfway).read(spare).addDriftGain().write(value));
    } else if (prepared.intensityIsUncertain()) {
      expect(
          date,
          step,
          plan,
          state,
          slice -> slice.read(value).addIntensityGain(effects).write(value));
    } else {
      expect(date, step, plan, state);
    }
    keep(date, step, state);
  }

  /** The expectation is of second order in the jumps. */
  private void smooth(StepFilters filters, double length) {
    for (Smoother smoother : filters.diffusion()) {
      forEachSlice(slice -> slice.smooth(smoother, value).write(spare));
      value = swapSpare(value);
    }
    for (int k = 0; k < effects.length; k++) {
      double expected = prepared.model().jumps().get(k).intensity() * length;
      Smoother jump = filters.jumps().get(k);
      double[] once = effects[k];
      forEachSlice(slice -> slice.smooth(jump, value).mix(1, -1, value).write(once));
      if (expected > RARELY_TWO_JUMPS) {
        double half = expected / 2;
        forEachSlice(slice -> slice.smooth(jump, once).mix(half, 1 - half, once).write(spare));
        effects[k] = swapSpare(once);
      }
      double[] effect = effects[k];
      forEachSlice(slice -> slice.add(value, expected, effect));
    }
  }

  /** Returns the spare array, in exchange for one that is no longer needed. */
  private double[] swapSpare(double[] spent) {
    double[] written = spare;
    spare = spent;
    return written;
  }

  /** Stores the value at the start of a step as a component's, if that step's is kept. */
  void keep(int date, int step, int component) {
    if (step == 0 || fit.keepsEveryValue()) {
      GridFit.Layer layer = fit.layers()[date][step];
      layer.value()[component] = prepared.isAmbiguous() ? rounded() : layer.expected()[component];
    }
  }

  /** Writes the value at the design points of the date before. */
  void carry(PeriodPlan plan, double[] earlier) {
    plan.start().evaluate(value, earlier, atPoints[0], atPoints[1], runs);
  }

  private float[] rounded() {
    float[] result = new float[tools.grid().size()];
    forEachSlice(slice -> slice.round(value, result));
    return result;
  }
}
