package io.snell.engine.fit.basket;

import io.snell.engine.control.Choices;
import io.snell.engine.fit.Fit;
import io.snell.engine.fit.FitExport;
import io.snell.engine.fit.Surface;
import io.snell.engine.fit.basis.Basis;
import io.snell.engine.fit.basis.Coordinate;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.math.Lanes;
import io.snell.engine.problem.Period;
import io.snell.engine.problem.PreparedProblem;
import java.util.Arrays;
import java.util.List;

/**
 * Splines of features for every step and contract state.
 *
 * @param layers by date and step of its period
 */
record BasketFit(PreparedProblem prepared, List<Period> periods, Layer[][] layers, int features)
    implements Fit {

  /** One step's basis over y, and the coefficients of its worst-case value by contract state. */
  record Layer(Basis basis, float[][] value) {}

  @Override
  public Choices choices() {
    return prepared.positions().choices(1);
  }

  @Override
  public Surface surface(int lanes) {
    return new BasketSurface(this, lanes);
  }

  SplineSum splineSum(int lanes) {
    return new SplineSum(prepared.assets(), features, lanes);
  }

  @Override
  public int basisFunctions() {
    return Arrays.stream(layers)
        .flatMap(Arrays::stream)
        .mapToInt(layer -> layer.basis().size())
        .max()
        .orElse(0);
  }

  @Override
  public List<FitStep> export() {
    return FitExport.steps(
        prepared,
        this,
        FitExport.isSmall(prepared, periods, basisFunctions()),
        (date, step) -> {
          Layer layer = layers[date][step];
          double[] shift = periods.get(date).shiftFrom(step);
          List<Coordinate> coordinates =
              layer.basis().coordinates().stream().map(feature -> shifted(feature, shift)).toList();
          return new FitExport.StepTable(
              new Basis(coordinates, layer.basis().blocks()), state -> layer.value()[state]);
        });
  }

  /** Returns a feature of y = x + shift as one of x. */
  private static Coordinate shifted(Coordinate feature, double[] shift) {
    double[] offsets = shift.clone();
    if (feature instanceof Coordinate.SmoothExtreme extreme) {
      Lanes.add(offsets, 1, extreme.offsets(), offsets.length);
      return new Coordinate.SmoothExtreme(offsets, extreme.widths());
    }
    Coordinate.LogSum logSum = (Coordinate.LogSum) feature;
    Lanes.add(offsets, 1, logSum.offsets(), offsets.length);
    return new Coordinate.LogSum(logSum.power(), offsets);
  }
}
