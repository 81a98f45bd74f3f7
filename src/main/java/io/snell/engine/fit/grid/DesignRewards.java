package io.snell.engine.fit.grid;

import io.snell.engine.fit.grid.layout.Projection;
import io.snell.engine.fit.grid.spline.Design;
import io.snell.engine.fit.grid.spline.RowPartition;
import io.snell.engine.market.MonthAheadIndex;
import io.snell.engine.market.Price;
import io.snell.engine.market.Scale;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.PreparedProblem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The value of each leg at every design point, date after date. */
final class DesignRewards {
  /** A coordinate with a smaller weight than this in every price is there only by rounding. */
  private static final double NO_WEIGHT = 1e-12;

  private final PreparedProblem prepared;
  private final Design design;
  private final List<Price> market;
  private final double[][] legs;
  private double[][] exposure = {};
  private int month = -1;

  /** By asset and point, the price if the level were 0. The points are those that differ in it. */
  private double[][] relativePrices = {};

  DesignRewards(PreparedProblem prepared, Design design) {
    this.prepared = prepared;
    this.design = design;
    market = prepared.market().prices();
    legs = prepared.rewards().allocate(design.size());
  }

  /** Returns the values on a date, in arrays that the next call overwrites. */
  double[][] on(int date, Projection projection, RowPartition runs) {
    double[][] weights = Matrices.times(prepared.rewards().exposure(date), projection.lift());
    double time = prepared.product().times()[date];
    Optional<MonthAheadIndex> curved =
        prepared.market().index().filter(index -> index.scale() == Scale.LOG);
    int own = curved.map(index -> index.month(time)).orElse(0);
    if (own != month || !Arrays.deepEquals(weights, exposure)) {
      month = own;
      exposure = weights;
      int axes = axesThatMatter();
      relativePrices =
          IntStream.range(0, weights.length)
              .mapToObj(asset -> prices(market.get(asset).scale(), weights[asset], axes))
              .toArray(double[][]::new);
      curved.ifPresent(index -> bend(index, time, relativePrices[weights.length - 1]));
    }
    Scale[] scales = market.stream().map(Price::scale).toArray(Scale[]::new);
    double[] base = new double[scales.length];
    Arrays.setAll(base, asset -> scales[asset].toPrice(prepared.rewards().levels(date)[asset]));
    int repeats = design.size() / relativePrices[0].length;
    runs.over(
        relativePrices[0].length,
        base.length,
        (run, from, to) -> {
          double[] prices = new double[base.length];
          for (int i = from; i < to; i++) {
            for (int asset = 0; asset < prices.length; asset++) {
              prices[asset] = joined(scales[asset], base[asset], relativePrices[asset][i]);
            }
            prepared.rewards().atPrices(date, prices, legs, i * repeats);
            for (double[] leg : legs) {
              Arrays.fill(leg, i * repeats, (i + 1) * repeats, leg[i * repeats]);
            }
          }
        });
    return legs;
  }

  /** Replaces an index's tangent by the index itself. Few of the points differ in it. */
  private static void bend(MonthAheadIndex index, double time, double[] relative) {
    Map<Float, Double> known = new HashMap<>();
    double atZero = index.atLift(time, 0);
    Arrays.setAll(
        relative,
        i ->
            known.computeIfAbsent(
                (float) relative[i], tangent -> index.atLift(time, Math.log(tangent)) / atZero));
  }

  private static double joined(Scale scale, double price, double other) {
    return scale == Scale.LOG ? price * other : price + other;
  }

  private int axesThatMatter() {
    int axes = 1;
    for (double[] row : exposure) {
      for (int a = axes; a < row.length; a++) {
        axes = Math.abs(row[a]) > NO_WEIGHT ? a + 1 : axes;
      }
    }
    return axes;
  }

  private double[] prices(Scale scale, double[] weights, int axes) {
    double[] prices = {scale.toPrice(0)};
    for (int a = 0; a < axes; a++) {
      double weight = weights[a];
      double[] along =
          Arrays.stream(design.points(a)).map(u -> scale.toPrice(weight * u)).toArray();
      double[] longer = new double[prices.length * along.length];
      for (int i = 0; i < prices.length; i++) {
        for (int k = 0; k < along.length; k++) {
          longer[i * along.length + k] = joined(scale, prices[i], along[k]);
        }
      }
      prices = longer;
    }
    return prices;
  }
}
