package io.snell.engine.adaptive.grid;

import io.snell.engine.adaptive.martingale.Fit;
import io.snell.engine.adaptive.martingale.FitExport;
import io.snell.engine.adaptive.martingale.Loadings;
import io.snell.engine.adaptive.martingale.Period;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.adaptive.martingale.Surface;
import io.snell.engine.contract.Choices;
import io.snell.engine.math.Hermite;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.regression.Axis;
import io.snell.engine.regression.Basis;
import io.snell.engine.regression.Block;
import io.snell.engine.regression.Coordinate;
import io.snell.engine.regression.FitStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splines on a grid for every step and component.
 *
 * @param projections by date
 * @param layers by date and step of its period
 * @param shared by date, how the nodes share the components; all null at the full rank
 */
record GridFit(
    Setting setting,
    Choices choices,
    List<Projection> projections,
    Ladder ladder,
    Hermite hermite,
    List<Period> periods,
    Layer[][] layers,
    @Nullable Loadings[] shared,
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
    return ladder.finest();
  }

  @Override
  public @Nullable Loadings loadings(int date) {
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
        setting,
        this,
        keepsEveryValue,
        (date, step) -> {
          Period period = periods.get(date);
          double[] decay = setting.model().decay(period.steps().get(step).from());
          double[] shift = period.shiftFrom(step);
          Layer layer = layers[date][step];
          return new FitExport.StepTable(
              basis(layer.grid(), projections.get(date).matrix(), decay, shift),
              component -> layer.value()[component]);
        });
  }

  /** Returns a grid as functions of the factors x, where y = decay ∘ x + shift. */
  private static Basis basis(Block grid, double[][] matrix, double[] decay, double[] shift) {
    List<Coordinate> coordinates = new ArrayList<>();
    List<Axis> axes = new ArrayList<>(grid.axes());
    for (int a = 0; a < matrix.length; a++) {
      double[] weights = Matrices.scaled(matrix[a], decay);
      double offset = Matrices.dot(matrix[a], shift);
      if (axes.get(a) instanceof Axis.Hats hats && hats.decay() > 0) {
        Lanes.set(weights, -hats.decay(), weights, weights.length);
        coordinates.add(new Coordinate.Exponential(weights, -hats.decay() * offset));
        axes.set(
            a,
            new Axis.Hats(Arrays.stream(hats.weights()).map(w -> 0 - w).toArray(), hats.knots()));
      } else {
        coordinates.add(new Coordinate.Linear(weights, offset));
      }
    }
    return new Basis(coordinates, List.of(new Block(axes)));
  }
}
