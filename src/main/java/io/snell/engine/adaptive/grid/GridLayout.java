package io.snell.engine.adaptive.grid;

import io.snell.engine.adaptive.martingale.Period;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.model.FactorModel;
import io.snell.engine.model.Scale;
import io.snell.engine.regression.Axis;
import io.snell.engine.regression.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Where a problem's grid lies, and how many cells a resolution gives it. */
final class GridLayout {
  private static final int MOST_CELLS = 8192;

  /** A range this small is only the floor that keeps cells from having no width. */
  private static final double MOTIONLESS = 1e-5;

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
    for (int a = 0; a < dimension; a++) {
      double deviations = a >= projection.priced() ? 3.5 : projection.priced() == 1 ? 5.2 : 4.5;
      low[a] = -reach(a, -1, deviations);
      high[a] = reach(a, 1, deviations);
      double range = high[a] - low[a];
      scale[a] =
          a < projection.priced()
              ? Math.max(Math.sqrt(noise[a][a]), range / (dimension == 1 ? 400 : 120))
              : scale[0] / influence(a, period);
    }
  }

  /** Returns how far a unit of a later coordinate, at a fixed first, can move a future price. */
  private double influence(int axis, double period) {
    double largest = 0;
    for (double ahead = period;
        ahead <= Math.max(setting.contract().maturity(), period);
        ahead *= 2) {
      largest =
          Math.max(largest, Math.abs(projection.carry(setting.model().decay(ahead))[0][axis]));
    }
    return largest;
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
            return (setting
                        .problem()
                        .model()
                        .dynamics()
                        .tilted(
                            setting.problem().ambiguity().around(model).drift().centre(),
                            new double[model.jumps().size()])
                        .cumulant(tilted, time)
                    + deviations * deviations / 2)
                / tilt;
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

  Block grid(double resolution) {
    double[][] unit = Matrices.identity(low.length);
    List<Axis> axes = new ArrayList<>();
    for (int a = 0; a < low.length; a++) {
      axes.add(
          a < low.length - projection.spikes()
              ? cubic(a, unit[a], resolution)
              : hats(a, unit[a], resolution));
    }
    return new Block(axes);
  }

  private Axis cubic(int axis, double[] weights, double resolution) {
    boolean priced = axis < projection.priced();
    double range = high[axis] - low[axis];
    double scales = Math.max(range / scale[axis], 4);
    double wanted =
        range < MOTIONLESS
            ? 0
            : Math.max(Math.ceil(scales * cellsPerScale(priced, resolution)), priced ? 16 : 0);
    int cells = (int) Math.min(Math.max(wanted, 3), MOST_CELLS);
    double growth = priced && setting.model().scale() == Scale.LOG ? 1 : 0;
    return new Axis.Cubic(weights, low[axis], range / cells, cells, growth);
  }

  /**
   * Cells shrink more slowly than steps do. Much finer than a step's noise, they would only let the
   * martingale's third derivatives amplify rounding. Where other factors compete for memory, the
   * first axis starts coarser.
   */
  private double cellsPerScale(boolean priced, double resolution) {
    if (!priced) {
      return 0.3 * Math.pow(resolution, 0.55);
    }
    boolean competing = projection.diffusing().length > projection.priced();
    return (competing ? 0 : 0.3) + 0.55 * Math.pow(resolution, 0.7);
  }

  /** A spike is usually 0 and decays towards it, so 0 is a knot and the others thin out from it. */
  private Axis hats(int axis, double[] weights, double resolution) {
    double bend = (high[axis] - low[axis]) / 20;
    double spacing = Math.min(Math.max(scale[axis] / (2 * bend), 0.15) / Math.sqrt(resolution), 2);
    DoubleStream knots = DoubleStream.of(0);
    for (double end : new double[] {low[axis], high[axis]}) {
      double extent = Math.log1p(Math.abs(end) / bend);
      int count = extent < 0.1 ? 0 : (int) Math.ceil(extent / spacing);
      knots =
          DoubleStream.concat(
              knots,
              IntStream.rangeClosed(1, count)
                  .mapToDouble(i -> Math.copySign(bend * Math.expm1(extent * i / count), end)));
    }
    return new Axis.Hats(weights, knots.sorted().toArray());
  }
}
