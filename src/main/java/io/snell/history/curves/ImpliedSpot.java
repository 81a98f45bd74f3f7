package io.snell.history.curves;

import io.snell.request.text.DeliveryPeriod;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The front of the curves, carried to delivery on the day itself, on the model's scale.
 *
 * <p>The next month's price will not do as it is: it jumps at each roll, and has only a share of
 * the short factor. So the factors are followed through the curves' moves. What they leave of each
 * period's last prices at the front is that period's base. The implied spot is the line through the
 * bases, each at its period's middle, plus the factors with the weights of the day.
 */
public final class ImpliedSpot {
  /** A base is the median over this many last days, as the very last can be a squeeze. */
  private static final int LAST_DAYS = 5;

  /** A lag is allowed for if it is this many standard errors above 0. */
  private static final double CLEAR_LAG = 3;

  /** The sum of the factors on a trade date, and its move since the one before. */
  private record Factors(double sum, double move) {}

  /** Both are by day since 1970. */
  private final NavigableMap<Double, Double> bases = new TreeMap<>();

  private final Map<Long, Factors> byTradeDate = new HashMap<>();

  ImpliedSpot(CurveMoves moves, Weights weights, double[][] shocks) {
    Map<DeliveryPeriod, List<Double>> rests = new HashMap<>();
    double[] state = new double[CurveFactors.COUNT];
    long lastDay = moves.curves.get(0).date().toEpochDay();
    double lastSum = 0;
    for (int step = 0; step < moves.curves.size(); step++) {
      PastCurve curve = moves.curves.get(step);
      long day = curve.date().toEpochDay();
      state[0] *= Math.exp(-weights.speed * (day - lastDay) / Horizon.DAYS_A_YEAR);
      for (int i = 0; i < state.length; i++) {
        state[i] += shocks[step][i];
      }
      double explained =
          state[0] * Horizon.of(curve.date(), curve.front()).share(weights.speed)
              + state[1]
              + state[2] * Wave.over(curve.front()).weight(weights.peak);
      rests
          .computeIfAbsent(curve.front(), period -> new ArrayList<>())
          .add(moves.scale.fromPrice(curve.frontPrice()) - explained);
      double sum = state[0] + state[1] + state[2] * Wave.at(curve.date()).weight(weights.peak);
      byTradeDate.put(day, new Factors(sum, sum - lastSum));
      lastSum = sum;
      lastDay = day;
    }
    rests.forEach(
        (period, rest) ->
            bases.put(period.first().toEpochDay() + (period.days() - 1) / 2.0, lastMedian(rest)));
  }

  private static double lastMedian(List<Double> values) {
    List<Double> last =
        values.stream().skip(Math.max(values.size() - LAST_DAYS, 0)).sorted().toList();
    return last.get(last.size() / 2);
  }

  /** Whether a day since 1970 has a curve. On other days the factors are not known. */
  public boolean covers(long day) {
    return byTradeDate.containsKey(day);
  }

  /**
   * A spot price's distances from the implied spot.
   *
   * @param lag the share of a day's move in the futures that reaches the spot only a day later
   */
  public record Distances(double[] values, double lag) {}

  /**
   * Returns the distances of values on days that the curves cover.
   *
   * <p>A spot index is often fixed hours before the futures settle. Their move would then count as
   * a distance on one day, and as its return on the next. So the distance is taken from a mixture
   * of that day's curve and the one before, in the shares that leave its moves smallest.
   */
  public Distances distances(long[] days, double[] values) {
    double[] sameDay = new double[days.length];
    double[] lastMove = new double[days.length];
    SimpleRegression regression = new SimpleRegression(false);
    for (int i = 0; i < days.length; i++) {
      Factors factors = Objects.requireNonNull(byTradeDate.get(days[i]));
      sameDay[i] = values[i] - base(days[i]) - factors.sum;
      lastMove[i] = factors.move;
      if (i > 0) {
        regression.addData(lastMove[i - 1] - lastMove[i], sameDay[i] - sameDay[i - 1]);
      }
    }
    boolean lags = regression.getSlope() > CLEAR_LAG * regression.getSlopeStdErr();
    double lag = lags ? Math.min(regression.getSlope(), 1) : 0;
    Arrays.setAll(sameDay, i -> sameDay[i] + lag * lastMove[i]);
    return new Distances(sameDay, lag);
  }

  /** Reads the line through the bases, which is flat beyond them. */
  private double base(long day) {
    Map.Entry<Double, Double> before = bases.floorEntry((double) day);
    Map.Entry<Double, Double> after = bases.higherEntry((double) day);
    if (before == null || after == null) {
      return (before == null ? bases.firstEntry() : before).getValue();
    }
    double share = (day - before.getKey()) / (after.getKey() - before.getKey());
    return before.getValue() + share * (after.getValue() - before.getValue());
  }
}
