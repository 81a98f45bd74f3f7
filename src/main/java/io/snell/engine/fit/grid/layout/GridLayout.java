package io.snell.engine.fit.grid.layout;

import io.snell.engine.fit.Resolution;
import io.snell.engine.fit.basis.Axis;
import io.snell.engine.fit.basis.Block;
import io.snell.engine.fit.basis.Polynomials;
import io.snell.engine.market.FactorModel;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.Quadrature;
import io.snell.engine.problem.Period;
import io.snell.engine.problem.PreparedProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Where a problem's grid lies, and how many cells a resolution gives it. */
public final class GridLayout {
  /**
   * How far the grid reaches, in standard deviations: on the only axis across the kinks or on a
   * spike's, on each of two axes across the kinks, and on one along which the value extrapolates
   * well.
   */
  private static final double REACH_OF_ONE = 5.2;

  private static final double REACH_OF_TWO = 4.5;
  private static final double REACH_OF_SMOOTH = 3.5;

  /** That last reach grows with this power of the resolution, so that it never limits a fit. */
  private static final double REACH_POWER = 0.1;

  /** The least reach, which keeps the cells of a motionless factor from having no width. */
  private static final double LEAST_REACH = 1e-6;

  /** A range below this is only that floor. */
  private static final double MOTIONLESS = 1e-5;

  /** The factors' spread is measured at these shares of the life, and more often if it varies. */
  private static final double[] SHARES_OF_LIFE = {1, 0.25, 0.05};

  private static final int VARYING_SAMPLES = 24;

  /**
   * With very many dates a period's noise is tiny, but the kinks are then slight too. So a bend is
   * never taken as shorter than this share of the range, on a line and on a larger grid.
   */
  private static final double SHORTEST_BEND_ON_LINE = 1.0 / 400;

  private static final double SHORTEST_BEND = 1.0 / 120;

  /**
   * However slowly the value bends, a range counts as this many bends long. With fewer, an axis
   * would keep its fewest cells over many resolutions, and trials could not see that it is short.
   */
  private static final double FEWEST_BENDS = 7;

  /**
   * The cells for each bend are a base plus a factor times a power of the resolution. The powers
   * are below 1 because cells much finer than a step's noise would only let the martingale's third
   * derivatives amplify rounding. The base is left out where other axes compete for memory.
   */
  private static final double KINKED_BASE = 0.3;

  private static final double KINKED_FACTOR = 0.55;
  private static final double KINKED_POWER = 0.7;
  private static final double SMOOTH_FACTOR = 0.3;
  private static final double SMOOTH_POWER = 0.55;

  /**
   * A direction that moves a store's present and later prices alike only scales its cash, or on the
   * arithmetic scale its losses, and so counts as this many bends long. One that moves them apart
   * by this much a unit counts in full.
   */
  private static final double LEVEL_BENDS = 1.3;

  private static final double ARITHMETIC_LEVEL_BENDS = 2.4;

  private static final double FULL_SPREAD = 0.5;

  /**
   * Over many dates each kink is slight. So among many coordinates, a smooth one then gets cells
   * for only a power of its bends. Against a strike it crosses kinks of its own, and needs more.
   */
  private static final double POWER_IN_STORE = 0.5;

  private static final double POWER_AT_STRIKE = 0.7;

  /** That power is 1 up to the first number of dates, and has fallen in full by the second. */
  private static final double FEW_DATES = 25;

  private static final double MANY_DATES = 250;

  /** There, one that moves neither the present price nor later ones counts as this many bends. */
  private static final double IDLE_BENDS = 0.2;

  /** An effect on the price that is below this counts as none. */
  private static final double SLIGHT = 0.02;

  /**
   * A smooth axis that wants at most so many cells gets 2, 3 or 4 polynomials instead. The limits
   * lie close enough together that a trial's change of resolution crosses one.
   */
  private static final double[] CELLS_FOR_POLYNOMIALS = {0.7, 1.2, 2};

  /**
   * Several prices' slow factors need fine axes long before a spike does, so it gets this share.
   */
  private static final double KNOTS_AMONG_PRICES = 0.12;

  /** A cubic axis needs three cells for its filters, and a kink needs a few on either side. */
  private static final int FEWEST_CELLS = 3;

  private static final int FEWEST_KINKED_CELLS = 16;

  /** Beyond this, a cell is too narrow for the digits of a float to show a kink in it. */
  private static final int MOST_CELLS = 65_536;

  /** The longest time from a fixing to a date that needs it, in years. */
  private static final double MONTH_AND_DAY = 32.0 / 365;

  private final PreparedProblem prepared;
  private final List<Projection> projections;
  private final Projection first;
  private final double[] low;
  private final double[] high;

  /** By axis, the distance over which the value function bends at the start of a period. */
  private final double[] bend;

  /** By axis, its {@link #effect} on the price, its {@link #inLogPrice} and its {@link #spread}. */
  private final double[] inPrice;

  private final double[] inLogPrice;
  private final double[] spreads;

  public GridLayout(PreparedProblem prepared, List<Projection> projections) {
    this.prepared = prepared;
    this.projections = projections;
    first = projections.get(0);
    int dimension = first.dimension();
    low = new double[dimension];
    high = new double[dimension];
    bend = new double[dimension];

    double period = Period.averageLength(prepared);
    double[][] noise = Matrices.sandwich(first.matrix(), prepared.model().covariance(period));
    double[][] leading =
        Arrays.stream(prepared.product().times())
            .mapToObj(prepared.lead()::weights)
            .toArray(double[][]::new);
    inPrice =
        IntStream.range(0, dimension).mapToDouble(a -> effect(a, 1, d -> leading[d])).toArray();
    inLogPrice = IntStream.range(0, dimension).mapToDouble(this::inLogPrice).toArray();
    spreads = IntStream.range(0, dimension).mapToDouble(a -> spread(a, period)).toArray();
    double[] times = sampledTimes();
    for (int a = 0; a < dimension; a++) {
      boolean kinked = a < first.kinked();
      boolean spike = a >= dimension - first.spikes();
      double deviations =
          !kinked && !spike ? REACH_OF_SMOOTH : first.kinked() == 1 ? REACH_OF_ONE : REACH_OF_TWO;
      low[a] = -reach(a, -1, deviations, times);
      high[a] = reach(a, 1, deviations, times);
      double shortest =
          (high[a] - low[a]) * (dimension == 1 ? SHORTEST_BEND_ON_LINE : SHORTEST_BEND);
      bend[a] =
          kinked ? Math.max(Math.sqrt(noise[a][a]), shortest) : bend[0] / influence(a, period);
    }
  }

  /** Returns this layout, moved along its first axis. */
  public GridLayout moved(double offset) {
    GridLayout moved = new GridLayout(prepared, projections);
    moved.low[0] = low[0] + offset;
    moved.high[0] = high[0] + offset;
    return moved;
  }

  private double[] sampledTimes() {
    double life = prepared.maturity();
    double[] changes = Arrays.stream(prepared.dynamics().changes()).filter(t -> t < life).toArray();
    boolean varies =
        changes.length > 0 || projections.stream().anyMatch(other -> !other.equals(first));
    DoubleStream.Builder times = DoubleStream.builder();
    Arrays.stream(SHARES_OF_LIFE).forEach(share -> times.add(share * life));
    for (int k = 0; varies && k < VARYING_SAMPLES; k++) {
      times.add(life * (k + 0.5) / VARYING_SAMPLES);
      times.add(changes.length == 0 ? life : changes[k * changes.length / VARYING_SAMPLES]);
    }
    return times.build().distinct().toArray();
  }

  /**
   * Returns how far a unit of a later coordinate, at a fixed price now, can move a future price.
   */
  private double influence(int axis, double period) {
    double[] price = prepared.lead().weights();
    double[] direction = Matrices.column(first.lift(), axis);
    double[] offset = Matrices.column(first.lift(), 0);
    Lanes.add(direction, -Matrices.dot(price, direction), offset, direction.length);
    double largest = 0;
    for (double ahead = period; ahead <= Math.max(prepared.maturity(), period); ahead *= 2) {
      largest = Math.max(largest, Math.abs(later(direction, ahead)));
    }
    // A season moves future prices against the present one, whatever the speeds. So does an index.
    double[] last = prepared.lead().weights(prepared.maturity());
    boolean seasonal = Matrices.dot(last, direction) != Matrices.dot(price, direction);
    return seasonal || prepared.market().index().isPresent() ? Math.max(largest, 1) : largest;
  }

  /** Returns how far some factors move the price so many years later. */
  private double later(double[] direction, double years) {
    return Matrices.dot(
        Matrices.scaled(prepared.lead().weights(), prepared.model().decay(years)), direction);
  }

  /**
   * Returns how far a coordinate goes in one direction, at any time and under any rival drift, but
   * for a chance that Chernoff's bound puts at that of so many normal standard deviations.
   */
  private double reach(int axis, double direction, double deviations, double[] times) {
    double farthest = LEAST_REACH;
    for (double time : times) {
      int found = Arrays.binarySearch(prepared.product().times(), time);
      int date = Math.min(found >= 0 ? found : -found - 1, prepared.dates() - 1);
      double[] weights = projections.get(date).matrix()[axis];
      double[] atFixing = prepared.market().copies().folded(weights);
      double reach = reach(atFixing, direction, deviations, time);
      if (!Arrays.equals(atFixing, weights)) {
        // The factors move on after their copies were taken.
        double since = Math.min(time, MONTH_AND_DAY);
        reach = Math.hypot(reach, reach(weights, direction, deviations, since));
      }
      farthest = Math.max(farthest, reach);
    }
    return farthest;
  }

  private double reach(double[] weights, double direction, double deviations, double time) {
    double[] push =
        Matrices.times(Matrices.transposed(prepared.dynamics().driftResponse(time)), weights);
    Lanes.set(push, direction, push, push.length);
    DoubleUnaryOperator bound =
        tilt -> {
          double[] tilted =
              Arrays.stream(weights).map(weight -> direction * tilt * weight).toArray();
          return (prepared.dynamics().cumulant(tilted, time) + deviations * deviations / 2) / tilt;
        };
    return prepared.set().drift().support(push) + minimum(bound);
  }

  /**
   * Returns about the least value of a function that falls and then rises, perhaps to infinity, by
   * bisection on its slope in the logarithm of its argument.
   */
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

  public CoarserGrids grids(Resolution resolution) {
    double[][] unit = Matrices.identity(low.length);
    List<Axis> axes = new ArrayList<>();
    for (int a = 0; a < low.length; a++) {
      double fineness = a < first.kinked() ? resolution.cells() : resolution.smoothCells();
      boolean spike = a >= low.length - first.spikes();
      axes.add(spike ? hats(a, unit[a], fineness) : diffusing(a, unit[a], fineness));
    }
    double perBend = cellsPerBend(true, resolution.cells());
    return new CoarserGrids(new Block(axes), first.kinked(), perBend, FEWEST_KINKED_CELLS);
  }

  private Axis diffusing(int axis, double[] weights, double resolution) {
    boolean kinked = axis < first.kinked();
    double farther =
        kinked
            ? 1
            : Math.min(
                Math.max(Math.pow(resolution, REACH_POWER), 1), REACH_OF_ONE / REACH_OF_SMOOTH);
    double range = farther * (high[axis] - low[axis]);
    double bends = kinked ? Math.max(range / bend[axis], FEWEST_BENDS) : smoothBends(axis, range);
    double wanted = bends * cellsPerBend(kinked, resolution);
    for (int count = 2; !kinked && count <= Polynomials.MOST; count++) {
      if (wanted <= CELLS_FOR_POLYNOMIALS[count - 2]) {
        return polynomials(axis, weights, count);
      }
    }
    int fewest = kinked ? FEWEST_KINKED_CELLS : FEWEST_CELLS;
    int cells =
        range < MOTIONLESS
            ? FEWEST_CELLS
            : (int) Math.min(Math.max(Math.ceil(wanted), fewest), MOST_CELLS);
    return new Axis.Cubic(weights, farther * low[axis], range / cells, cells, growth(axis));
  }

  /** Returns for how many bends a smooth axis of some range gets cells. */
  private double smoothBends(int axis, double range) {
    double level = prepared.lead().isLog() ? LEVEL_BENDS : ARITHMETIC_LEVEL_BENDS;
    double whole = Math.max(range / bend[0], FEWEST_BENDS);
    double ofSpreads = whole * spreads[axis] / FULL_SPREAD;
    if (low.length <= Projection.FEW_COORDINATES) {
      return Math.max(Math.min(Math.max(range / bend[axis], FEWEST_BENDS), ofSpreads), level);
    }
    double bends = Math.min(whole * bend[0] / bend[axis], ofSpreads);
    double least = prepared.boundary().atStrike() ? POWER_AT_STRIKE : POWER_IN_STORE;
    double many = Math.log(prepared.dates() / FEW_DATES) / Math.log(MANY_DATES / FEW_DATES);
    double power = 1 - (1 - least) * Math.max(Math.min(many, 1), 0);
    return Math.pow(Math.max(bends, inPrice[axis] == 0 ? IDLE_BENDS : level), power);
  }

  /** Returns how far a unit of a coordinate moves the log price that it moves most, or else 0. */
  private double inLogPrice(int axis) {
    double largest = 0;
    for (int price = 0; price < prepared.market().tradedPrices(); price++) {
      int own = price;
      double unit = prepared.lead().unit(price);
      if (prepared.rewards().isLog(price) && prepared.market() instanceof MeanReverting) {
        double effect = effect(axis, unit, date -> prepared.rewards().exposure(date)[own]) / unit;
        largest = Math.abs(effect) > Math.abs(largest) ? effect : largest;
      }
    }
    return largest;
  }

  /**
   * Returns how far a unit of a coordinate moves a multiple of the factors' sum with some weights
   * by date, or NaN if that depends on the date.
   */
  private double effect(int axis, double multiple, IntFunction<double[]> weights) {
    DoubleSummaryStatistics effects =
        IntStream.range(0, prepared.dates())
            .mapToDouble(
                date ->
                    multiple
                        * Matrices.dot(
                            weights.apply(date),
                            Matrices.column(projections.get(date).lift(), axis)))
            .summaryStatistics();
    return effects.getMax() - effects.getMin() > SLIGHT
        ? Double.NaN
        : Math.abs(effects.getMax()) < SLIGHT ? 0 : effects.getMax();
  }

  /**
   * Returns how far a unit of a later coordinate can move a store's present and later prices apart.
   * Against a strike, or with a season, that sets no limit.
   */
  private double spread(int axis, double period) {
    if (prepared.boundary().atStrike() || Double.isNaN(inPrice[axis])) {
      return Double.POSITIVE_INFINITY;
    }
    double[] direction = Matrices.column(first.lift(), axis);
    double now = later(direction, 0);
    double largest = 0;
    for (double ahead = period; ahead < 2 * Math.max(prepared.maturity(), period); ahead *= 2) {
      largest = Math.max(largest, Math.abs(later(direction, ahead) - now));
    }
    return largest;
  }

  /**
   * Polynomials peak at the Gauss points of the coordinate's law, where to interpolate is nearly to
   * take least squares. On the log scale the highest grows as the price does.
   */
  private Axis polynomials(int axis, double[] weights, int count) {
    double middle = (low[axis] + high[axis]) / 2;
    double deviation = (high[axis] - low[axis]) / (2 * REACH_OF_SMOOTH);
    double[] peaks =
        Arrays.stream(Quadrature.normal(count).nodes())
            .map(score -> middle + deviation * score)
            .sorted()
            .toArray();
    return new Polynomials(weights, peaks, inLogPrice[axis] / (count - 1), low[axis], high[axis]);
  }

  /** Beyond the grid, the value continues linearly in the price. */
  private double growth(int axis) {
    if (prepared.market() instanceof MeanReverting && prepared.assets() > 1) {
      return inLogPrice[axis];
    }
    boolean movesPrice = axis < first.kinked() || inPrice[axis] == 1;
    return movesPrice && prepared.rewards().isLog(0) ? 1 : 0;
  }

  private double cellsPerBend(boolean kinked, double resolution) {
    if (!kinked) {
      return SMOOTH_FACTOR * Math.pow(resolution, SMOOTH_POWER);
    }
    boolean competing = first.diffusing().length > first.kinked();
    return (competing ? 0 : KINKED_BASE) + KINKED_FACTOR * Math.pow(resolution, KINKED_POWER);
  }

  private Axis hats(int axis, double[] weights, double resolution) {
    boolean crowded = low.length > Projection.FEW_COORDINATES && prepared.assets() > 1;
    SpikeKnots knots =
        new SpikeKnots(low[axis], high[axis], resolution * (crowded ? KNOTS_AMONG_PRICES : 1));
    return Matrices.dot(first.matrix()[0], first.matrix()[axis]) == 0
        ? Axis.Hats.peakingAt(weights, knots.acrossKinks(bend[0]), growth(axis))
        : Axis.Hats.peakingAt(weights, knots.alongKinks(bend[axis]), -spikeDecay(axis));
  }

  /**
   * At a given price, a larger spike means a lower factor beneath it, and so later prices that are
   * lower by a power of exp(−spike). Returns a typical such power, over half the contract's life.
   */
  private double spikeDecay(int axis) {
    double[] beneath = Matrices.column(first.lift(), 0);
    double speed = Matrices.dot(beneath, prepared.model().meanReversion());
    double life = prepared.maturity() / 2;
    double slope =
        -Matrices.dot(beneath, Matrices.column(first.lift(), axis))
            / Matrices.dot(beneath, beneath);
    double kept =
        FactorModel.decayIntegral(2 * speed, life) / FactorModel.decayIntegral(speed, life);
    return prepared.lead().isLog() && slope > 0 && life > 0 ? slope * kept : 0;
  }
}
