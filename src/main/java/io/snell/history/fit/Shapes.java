package io.snell.history.fit;

import static io.snell.history.fit.Spacing.DAY;
import static io.snell.history.fit.Spacing.WEEK;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;

/**
 * A series without the regular patterns that it shows.
 *
 * <p>A forward curve carries the shape of the day, the week and the year. If the volatility held it
 * too, a store would be paid for it twice. A pattern within the day or the week is the mean
 * distance from a moving average of that length. It is removed if that lowers the BIC of the moves,
 * and their variance by enough to matter.
 */
public final class Shapes {
  /** A pattern's value for one time is the mean of at least this many prices. */
  private static final int FEWEST_REPEATS = 4;

  /** A pattern with less of the moves' variance changes the volatility by under 2.5%, and stays. */
  private static final double LEAST_SHARE = 0.05;

  private final Spacing spacing;
  private final List<String> removed = new ArrayList<>();
  private double[] values;

  /** Removes what patterns there are. */
  public Shapes(double[] series, Spacing spacing) {
    this.spacing = spacing;
    values = series;
    long gap = Math.max(spacing.usualGap, 300);
    if (gap < DAY) {
      int perDay = (int) ((DAY + gap - 1) / gap);
      LongToIntFunction ofDay = time -> (int) (Math.floorMod(time, DAY) / gap);
      remove("timeOfDay", DAY, perDay, ofDay);
      remove(
          "timeOfWeek", WEEK, 7 * perDay, time -> weekday(time) * perDay + ofDay.applyAsInt(time));
      if (spacing.years() > 0.25) {
        remove(
            "timeOfDayByMonth",
            DAY,
            12 * perDay,
            time -> month(time) * perDay + ofDay.applyAsInt(time));
      }
    } else if (gap == DAY) {
      remove("weekday", WEEK, 7, Shapes::weekday);
    }
    Season.removed(values, spacing.clock)
        .ifPresent(
            rest -> {
              values = rest;
              removed.add("season");
            });
  }

  /** Returns what is left of the series. */
  public double[] values() {
    return values;
  }

  /** Returns the names of the patterns that were removed. */
  public List<String> removed() {
    return removed;
  }

  private static int weekday(long time) {
    return (int) (Math.floorMod(time, WEEK) / DAY);
  }

  private static int month(long time) {
    return LocalDate.ofEpochDay(Math.floorDiv(time, DAY)).getMonthValue() - 1;
  }

  private void remove(String name, long cycle, int groups, LongToIntFunction groupAt) {
    long[] clock = spacing.clock;
    int count = values.length;
    int[] group = Arrays.stream(clock).mapToInt(groupAt).toArray();
    double[] sums = new double[groups];
    int[] members = new int[groups];
    double inWindow = 0;
    for (int i = 0, start = 0, end = 0; i < count; i++) {
      for (; end < count && (end <= i || clock[end] < clock[i] + cycle / 2); end++) {
        inWindow += values[end];
      }
      for (; start < i && clock[start] < clock[i] - cycle / 2; start++) {
        inWindow -= values[start];
      }
      if (start > 0 && end < count) {
        sums[group[i]] += values[i] - inWindow / (end - start);
        members[group[i]]++;
      }
    }
    double[] rest = new double[count];
    Arrays.setAll(
        rest,
        i ->
            values[i]
                - (members[group[i]] < FEWEST_REPEATS ? 0 : sums[group[i]] / members[group[i]]));
    long parameters = Arrays.stream(members).filter(prices -> prices >= FEWEST_REPEATS).count() - 1;
    // A weekend's dip is too slow to show in hourly moves, so moves over a day are tried too.
    int perDay = cycle == WEEK ? (int) Math.max(DAY / spacing.usualGap, 1) : 1;
    boolean overDays = values.length > 14L * perDay && explains(rest, parameters, perDay);
    if (parameters > 0 && (overDays || explains(rest, parameters, 1))) {
      values = rest;
      removed.add(name);
    }
  }

  /** Judges a pattern by the moves over some steps, which make that many interleaved series. */
  private boolean explains(double[] rest, long parameters, int steps) {
    double ratio = squaredMoves(rest, steps) / squaredMoves(values, steps);
    return ratio < 1 - LEAST_SHARE
        && -values.length * Math.log(ratio) > parameters * Math.log((double) values.length / steps);
  }

  private double squaredMoves(double[] series, int steps) {
    return IntStream.range(steps, series.length)
        .mapToDouble(i -> Math.pow(series[i] - series[i - steps], 2) / spacing.length(i))
        .sum();
  }
}
