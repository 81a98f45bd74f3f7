package io.snell.engine.problem;

import io.snell.engine.market.Market;
import io.snell.engine.market.MonthAheadIndex;
import io.snell.engine.market.Price;
import io.snell.engine.market.Scale;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.product.Forwards;
import io.snell.engine.product.Leg;
import io.snell.engine.product.Product;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The prices on a product's dates, and the values of its legs, given the factors. Any forwards are
 * one more leg, the last. It sways no choice, so no move pays it: see {@link #addForwards}.
 */
public final class Rewards {
  private final Leg[] legs;
  private final @Nullable Forwards forwards;
  private final Scale[] scales;
  private final double[][] levels;
  private final double[][][] exposures;
  private final double[] times;

  /** The last price, if it is an index that its level and weights do not give exactly. */
  private final @Nullable MonthAheadIndex curved;

  Rewards(Problem problem) {
    Market market = problem.market();
    Product product = problem.product();
    forwards = problem.hedge().forwards().orElse(null);
    legs =
        Stream.concat(product.legs(market).stream(), Stream.ofNullable(forwards))
            .toArray(Leg[]::new);
    times = product.times();
    curved = market.index().filter(index -> index.scale() == Scale.LOG).orElse(null);
    scales = market.prices().stream().map(Price::scale).toArray(Scale[]::new);
    levels = Arrays.stream(product.times()).mapToObj(market::levels).toArray(double[][]::new);
    exposures = new double[levels.length][][];
    for (int date = 0; date < levels.length; date++) {
      double[][] own = market.exposure(product.times()[date]);
      exposures[date] =
          date > 0 && Arrays.equals(own, exposures[date - 1]) ? exposures[date - 1] : own;
    }
  }

  public List<Leg> legs() {
    return List.of(legs);
  }

  public @Nullable Forwards forwards() {
    return forwards;
  }

  /** Adds to so many lanes of a total what any forwards pay, given the legs' values. */
  public void addForwards(double[][] values, double[] total, int lanes) {
    if (forwards != null) {
      Lanes.add(total, 1, values[legs.length - 1], lanes);
    }
  }

  /** Returns room for the legs' values, by leg and lane. */
  public double[][] allocate(int lanes) {
    return new double[legs.length][lanes];
  }

  public boolean isLog(int asset) {
    return scales[asset] == Scale.LOG;
  }

  /** Returns the deterministic part of each (log) price on a date. */
  public double[] levels(int date) {
    return levels[date];
  }

  /** Returns, by price and factor, the factor's weight on a date. Like dates in a row share one. */
  public double[][] exposure(int date) {
    return exposures[date];
  }

  /**
   * Writes the prices and the legs' values for a block of paths.
   *
   * @param factors by factor and lane
   * @param prices by lane and price
   */
  public void at(int date, double[][] factors, double[][] prices, double[][] values) {
    at(date, factors, prices, values, new Fixed(values[0].length));
  }

  /** By lane, the last index that was worked out. It holds until the next fixing. */
  public static final class Fixed {
    private final int[] months;
    private final double[] lifts;
    private final double[] indices;

    public Fixed(int lanes) {
      months = new int[lanes];
      lifts = new double[lanes];
      indices = new double[lanes];
      Arrays.fill(months, -1);
    }
  }

  /** Does the same for paths that are asked about on date after date. */
  public void at(int date, double[][] factors, double[][] prices, double[][] values, Fixed fixed) {
    double[] sums = values[0];
    for (int asset = 0; asset < scales.length; asset++) {
      Lanes.combine(sums, exposures[date][asset], factors, sums.length);
      double level = levels[date][asset];
      for (int lane = 0; lane < sums.length; lane++) {
        prices[lane][asset] = scales[asset].toPrice(level + sums[lane]);
      }
    }
    int month = curved == null ? 0 : curved.month(times[date]);
    for (int lane = 0; curved != null && lane < sums.length; lane++) {
      if (fixed.months[lane] != month || fixed.lifts[lane] != sums[lane]) {
        fixed.months[lane] = month;
        fixed.lifts[lane] = sums[lane];
        fixed.indices[lane] = curved.at(times[date], Matrices.column(factors, lane));
      }
      prices[lane][scales.length - 1] = fixed.indices[lane];
    }
    for (int lane = 0; lane < sums.length; lane++) {
      atPrices(date, prices[lane], values, lane);
    }
  }

  /** Writes the legs' values in one lane. */
  public void atPrices(int date, double[] prices, double[][] values, int lane) {
    for (int leg = 0; leg < legs.length; leg++) {
      values[leg][lane] = legs[leg].value(date, prices);
    }
  }
}
