package io.snell.history.fit;

import static io.snell.history.fit.Spacing.DAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The prices at which two series are compared: each of the coarser one's, with the last that the
 * other had by then.
 *
 * <p>A daily price does not say at what hour it was fixed, and one that is dated by its delivery
 * may have been fixed the day before. So other lags are tried, and one is taken if the two series'
 * residuals clearly agree better at it.
 *
 * @param positions for each common time, the position of the price in the first and second series
 * @param lag the seconds by which the second series' times lie after the first's
 */
public record CommonTimes(List<int[]> positions, long lag) {
  /** As many as the shortest history of one price has. */
  private static final int FEWEST = 30;

  /** More times than this are thinned, which leaves a standard error of about 0.01. */
  private static final int MOST = 20_000;

  private static final long HOUR = 3600;

  /** The standard errors by which a lag must raise the correlation. */
  private static final double CLEARLY = 3;

  public static CommonTimes of(FittedSeries first, FittedSeries second) {
    CommonTimes best = at(first.spacing(), second.spacing(), 0);
    long firstGap = first.spacing().usualGap;
    long secondGap = second.spacing().usualGap;
    if (Math.max(firstGap, secondGap) == DAY && best.areEnough()) {
      double asDated = best.agreement(first, second);
      double highest = asDated;
      // The hours of a day may all be set on the day before, which is up to two days earlier.
      long from = firstGap < DAY ? -2 * DAY : -DAY;
      long to = secondGap < DAY ? 2 * DAY : DAY;
      for (long lag = from; lag <= to; lag += firstGap == secondGap ? DAY : HOUR) {
        CommonTimes other = at(first.spacing(), second.spacing(), lag);
        double agreement = other.areEnough() ? other.agreement(first, second) : 0;
        // Steps that overlap share that much of their noise.
        double error = Math.sqrt(2.0 * Math.min(Math.abs(lag), DAY) / DAY / other.positions.size());
        if (agreement > Math.max(highest, asDated + CLEARLY * error)) {
          best = other;
          highest = agreement;
        }
      }
    }
    List<int[]> all = best.positions;
    int stride = all.size() / MOST + 1;
    return new CommonTimes(
        IntStream.range(0, all.size()).filter(i -> i % stride == 0).mapToObj(all::get).toList(),
        best.lag);
  }

  /** Whether a correlation can be estimated from them. */
  public boolean areEnough() {
    return positions.size() >= FEWEST;
  }

  /**
   * Whether much of a daily move shows in the other series a day sooner or later too, as it does if
   * the two are fixed at different hours. Their correlation then comes out too weak.
   */
  public boolean areStaggered(FittedSeries first, FittedSeries second) {
    if (first.spacing().usualGap != DAY || second.spacing().usualGap != DAY) {
      return false;
    }
    double least = Math.max(agreement(first, second) / 3, CLEARLY / Math.sqrt(positions.size()));
    return LongStream.of(lag - DAY, lag + DAY)
        .mapToObj(other -> at(first.spacing(), second.spacing(), other))
        .anyMatch(other -> other.areEnough() && other.agreement(first, second) > least);
  }

  /** Returns the earlier or the later half of them. */
  public CommonTimes half(boolean later) {
    int middle = positions.size() / 2;
    return new CommonTimes(
        later ? positions.subList(middle, positions.size()) : positions.subList(0, middle + 1),
        lag);
  }

  private static CommonTimes at(Spacing first, Spacing second, long lag) {
    boolean byDay = Math.min(first.usualGap, second.usualGap) >= DAY;
    long[][] times = {times(first, byDay, lag), times(second, byDay, 0)};
    int coarse = first.usualGap > second.usualGap ? 0 : 1;
    long[] fine = times[1 - coarse];
    long gap = Math.max(first.usualGap, second.usualGap);
    List<int[]> positions = new ArrayList<>();
    int passed = 0;
    for (int i = 0; i < times[coarse].length; i++) {
      int before = passed;
      while (passed < fine.length && fine[passed] <= times[coarse][i]) {
        passed++;
      }
      if (passed > before && times[coarse][i] - fine[passed - 1] < gap) {
        positions.add(coarse == 0 ? new int[] {i, passed - 1} : new int[] {passed - 1, i});
      }
    }
    return new CommonTimes(positions, lag);
  }

  private static long[] times(Spacing spacing, boolean byDay, long later) {
    return Arrays.stream(byDay ? spacing.clock : spacing.instants)
        .map(time -> (byDay ? time - Math.floorMod(time, DAY) : time) + later)
        .toArray();
  }

  /** Returns the size of the correlation of the residuals, summed from each time to the next. */
  private double agreement(FittedSeries first, FittedSeries second) {
    return Math.abs(Statistics.correlation(summed(first, 0), summed(second, 1)));
  }

  private double[] summed(FittedSeries series, int side) {
    double[] sums = new double[positions.size() - 1];
    for (int i = 0; i < sums.length; i++) {
      int from = positions.get(i)[side];
      int to = positions.get(i + 1)[side];
      sums[i] = Arrays.stream(series.residuals().scores(), from, to).sum() / Math.sqrt(to - from);
    }
    return sums;
  }
}
