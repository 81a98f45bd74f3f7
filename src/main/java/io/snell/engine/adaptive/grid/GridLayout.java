package io.snell.engine.adaptive.grid;

import io.snell.engine.adaptive.martingale.Period;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.model.FactorModel;
import io.snell.engine.model.Scale;
import io.snell.engine.regression.Axis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Where a problem's grid lies, and how many cells a resolution gives it. */
final class GridLayout {
  private static final int MOST_CELLS = 8192;

  private final Setting setting;
  private final Projection projection;
  private final double[] low;
  private final double[] high;

  /** By axis, the distance over which the value function bends at the start of a period. */
  private final double[] scale;

  GridLayout(Setting setting, Projection projection) {
    this.setting = setting;
    this.projection = projection;
    int dimension = projection.dimension();
    low = new double[dimension];
    high = new double[dimension];
    scale = new double[dimension];
    double period = Period.averageLength(setting);
    double[][] noise = Matrices.sandwich(projection.matrix(), setting.model().covariance(period));
    double[][] carry = projection.carry(setting.model().decay(period));
    for (int a = 0; a < dimension; a++) {
      double deviations = a >= projection.priced() ? 4 : projection.priced() == 1 ? 5.2 : 4.5;
      low[a] = -reach(a, -1, deviations);
      high[a] = reach(a, 1, deviations);
      double range = high[a] - low[a];
      scale[a] =
          a < projection.priced()
              ? Math.max(Math.sqrt(noise[a][a]), range / 400)
              : Math.min(scale[0] / Math.abs(carry[0][a]), range / 4);
    }
  }

  /**
   * Returns how far a coordinate goes in one direction, at any time and under any rival drift, but
   * for a chance that Chernoff's bound puts at that of so many normal standard deviations.
   */
  private double reach(int axis, double direction, double deviations) {
    FactorModel model = setting.model();
    double[] weights = projection.matrix()[axis];
    double farthest = 1e-6;
    for (double share : new double[] {1, 0.25, 0.05}) {
      double time = share * setting.contract().maturity();
      double[] push = Matrices.times(Matrices.transposed(model.driftResponse(time)), weights);
      Lanes.set(push, direction, push, push.length);
      DoubleUnaryOperator bound =
          tilt -> {
            double[] tilted =
                Arrays.stream(weights).map(weight -> direction * tilt * weight).toArray();
            return (model.cumulant(tilted, time) + deviations * deviations / 2) / tilt;
          };
      farthest = Math.max(farthest, setting.set().drift().support(push) + minimum(bound));
    }
    return farthest;
  }

  /** Returns about the least value of a function that falls and then rises, perhaps to infinity. */
  private static double minimum(DoubleUnaryOperator function) {
    double from = Math.log(1e-12);
    double to = Math.log(1e8);
    while (to - from > 0.05) {
      double middle = (from + to) / 2;
      if (function.applyAsDouble(Math.exp(middle + 0.01))
          < function.applyAsDouble(Math.exp(middle))) {
        from = middle;
      } else {
        to = middle;
      }
    }
    return function.applyAsDouble(Math.exp(from));
  }

  List<Axis.Cubic> axes(double resolution) {
    double[][] unit = Matrices.identity(low.length);
    List<Axis.Cubic> axes = new ArrayList<>();
    for (int a = 0; a < low.length; a++) {
      boolean priced = a < projection.priced();
      double perScale = priced ? 0.4 + resolution / 2.5 : 0.6 * Math.sqrt(resolution);
      double range = high[a] - low[a];
      int cells =
          (int)
              Math.min(
                  Math.max(Math.ceil(range / scale[a] * perScale), priced ? 16 : 3), MOST_CELLS);
      double growth = priced && setting.model().scale() == Scale.LOG ? 1 : 0;
      axes.add(new Axis.Cubic(unit[a], low[a], range / cells, cells, growth));
    }
    return axes;
  }
}
