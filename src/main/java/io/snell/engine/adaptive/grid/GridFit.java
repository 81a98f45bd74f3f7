package io.snell.engine.adaptive.grid;

import io.snell.engine.adaptive.martingale.Fit;
import io.snell.engine.adaptive.martingale.FitExport;
import io.snell.engine.adaptive.martingale.Loadings;
import io.snell.engine.adaptive.martingale.Period;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.adaptive.martingale.Surface;
import io.snell.engine.contract.Choices;
import io.snell.engine.math.Hermite;
import io.snell.engine.math.Matrices;
import io.snell.engine.regression.Basis;
import io.snell.engine.regression.Block;
import io.snell.engine.regression.Coordinate;
import io.snell.engine.regression.FitStep;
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
    boolean fullRank,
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
  public boolean hasExpansions() {
    return fullRank;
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
          List<Coordinate> coordinates =
              Arrays.stream(projections.get(date).matrix())
                  .<Coordinate>map(
                      row ->
                          new Coordinate.Linear(
                              Matrices.scaled(row, decay), Matrices.dot(row, shift)))
                  .toList();
          float[][] value = layers[date][step].value();
          return new FitExport.Table(
              new Basis(coordinates, List.of(layers[date][step].grid())),
              component -> value[component]);
        });
  }
}
