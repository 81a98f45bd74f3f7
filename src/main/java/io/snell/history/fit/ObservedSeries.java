package io.snell.history.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;

/** One series to fit, with the rough statistics that set the ranges and starts of the search. */
public final class ObservedSeries {
  /** The fewest moves in each month from which a volatility by month is estimated. */
  public static final int FEWEST_MOVES = 3;

  /** In this time nearly every month has come twice. */
  private static final double FEWEST_YEARS = 1.9;

  private static final int MONTHS = 12;

  /** The median distance of a standard normal number from 0. */
  private static final double MEDIAN_DEVIATION = 0.6745;

  /** The share of histories whose months are alike in which a yearly pattern should be found. */
  private static final double FALSE_ALARMS = 0.01;

  final double[] values;
  final Spacing spacing;

  /** Whether the values are logarithms of prices. */
  final boolean logarithmic;

  /** Each move over the root of its length; the first belongs to the second price. */
  final double[] moves;

  /** The volatility of the moves, and the same judged by their median, which ignores jumps. */
  final double realised;

  final double calm;

  public ObservedSeries(double[] values, Spacing spacing, boolean logarithmic) {
    this.values = values;
    this.spacing = spacing;
    this.logarithmic = logarithmic;
    moves =
        IntStream.range(1, values.length)
            .mapToDouble(i -> (values[i] - values[i - 1]) / Math.sqrt(spacing.length(i)))
            .toArray();
    realised = Statistics.rootMeanSquare(moves);
    calm = Math.max(robustDeviation(moves), realised / 10);
  }

  /** Returns the root mean square of the moves in an ordinary step. */
  public double usualMove() {
    return realised * Math.sqrt(spacing.usualStep());
  }

  /** Returns the moves of a month, from 0, over all years. */
  public double[] movesIn(int month) {
    return IntStream.range(0, moves.length)
        .filter(i -> spacing.month(i + 1) == month)
        .mapToDouble(i -> moves[i])
        .toArray();
  }

  /** Whether there is enough of every month to try a volatility by month without being asked. */
  public boolean coversEachMonthTwice() {
    return spacing.years() >= FEWEST_YEARS
        && IntStream.range(0, MONTHS).allMatch(month -> movesIn(month).length >= FEWEST_MOVES);
  }

  /** Returns how a month's volatility compares with the whole year's. */
  public double monthRatio(int month, boolean ignoringJumps) {
    double[] own = movesIn(month);
    double ratio =
        ignoringJumps ? robustDeviation(own) / calm : Statistics.rootMeanSquare(own) / realised;
    return Math.max(ratio, 0.1);
  }

  /**
   * Whether the same months are the volatile ones from year to year, which one wild month does not
   * show. It is an F test on the logarithm of each month's mean absolute move, less its year's
   * mean.
   */
  public boolean volatilityRepeats() {
    int firstYear = spacing.middleDay(1).getYear();
    int years = spacing.middleDay(moves.length).getYear() - firstYear + 2;
    double[][] sums = new double[years][MONTHS];
    int[][] counts = new int[years][MONTHS];
    for (int i = 1; i <= moves.length; i++) {
      int year = Math.max(spacing.middleDay(i).getYear() - firstYear, 0);
      sums[year][spacing.month(i)] += Math.abs(moves[i - 1]);
      counts[year][spacing.month(i)]++;
    }
    double[] total = new double[MONTHS];
    int[] members = new int[MONTHS];
    double squares = 0;
    int freedom = 1 - MONTHS;
    for (int y = 0; y < years; y++) {
      double[] sum = sums[y];
      int[] count = counts[y];
      int[] months = IntStream.range(0, MONTHS).filter(month -> sum[month] > 0).toArray();
      double[] levels =
          Arrays.stream(months).mapToDouble(m -> Math.log(sum[m] / count[m])).toArray();
      double mean = Arrays.stream(levels).average().orElse(0);
      for (int k = 0; k < months.length; k++) {
        total[months[k]] += levels[k] - mean;
        members[months[k]]++;
        squares += (levels[k] - mean) * (levels[k] - mean);
      }
      freedom += Math.max(months.length - 1, 0);
    }
    double between =
        IntStream.range(0, MONTHS)
            .mapToDouble(m -> total[m] * total[m] / Math.max(members[m], 1))
            .sum();
    double ratio = between / (MONTHS - 1) / ((squares - between) / freedom);
    return freedom > 0
        && ratio
            > new FDistribution(MONTHS - 1, freedom).inverseCumulativeProbability(1 - FALSE_ALARMS);
  }

  private static double robustDeviation(double[] moves) {
    double[] sizes = Arrays.stream(moves).map(Math::abs).sorted().toArray();
    return sizes.length == 0 ? 0 : sizes[sizes.length / 2] / MEDIAN_DEVIATION;
  }
}
