package io.snell.engine.fit.grid;

import io.snell.engine.control.Choices;
import io.snell.engine.fit.Fit;
import io.snell.engine.fit.FitExport;
import io.snell.engine.fit.Loadings;
import io.snell.engine.fit.Surface;
import io.snell.engine.fit.basis.Block;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.fit.grid.layout.CoarserGrids;
import io.snell.engine.fit.grid.layout.Projection;
import io.snell.engine.fit.grid.spline.StepMoments;
import io.snell.engine.math.Hermite;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.Period;
import io.snell.engine.problem.PreparedProblem;
import java.util.List;

/**
 * Splines on a grid for every step and component.
 *
 * @param projections by date
 * @param layers by date and step of its period
 * @param shared by date, how the nodes share the components
 */
record GridFit(
    PreparedProblem prepared,
    Choices choices,
    List<Projection> projections,
    CoarserGrids grids,
    Hermite hermite,
    List<Period> periods,
    Layer[][] layers,
    Loadings[] shared,
    boolean keepsEveryValue)
    implements Fit {

  /**
   * One step's coefficients, by component.
   *
   * @param expected W, the reference model's expectation of the next step's value
   * @param jumps by Poisson driver, K, the mean effect of one jump on W
   * @param value W plus the worst model's gain; kept for first steps, or all if the fit is small
   */
  record Layer(
      Block grid, StepMoments moments, float[][] expected, float[][][] jumps, float[][] value) {}

  /** Returns the grid on which the exercise dates are regressed. */
  Block grid() {
    return grids.finest();
  }

  @Override
  public Loadings loadings(int date) {
    return shared[date];
  }

  @Override
  public Surface surface(int lanes) {
    return new GridSurface(this, lanes);
  }

  @Override
  public int basisFunctions() {
    return grid().size();
  }

  @Override
  public List<FitStep> export() {
    return FitExport.steps(
        prepared,
        this,
        keepsEveryValue,
        (date, step) -> {
          Period period = periods.get(date);
          double[][] matrix = projections.get(date).matrix();
          double[] decay = prepared.model().decay(period.steps().get(step).from());
          double[] shift = period.shiftFrom(step);
          Layer layer = layers[date][step];
          StoredGrid stored = new StoredGrid(layer.grid());
          return new FitExport.StepTable(
              stored.basis(
                  step == 0 ? period.entered(matrix) : Matrices.scaledColumns(matrix, decay),
                  Matrices.times(matrix, shift)),
              component -> stored.coefficients(layer.value()[component]));
        });
  }
}
