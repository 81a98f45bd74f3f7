package io.snell.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Terms on a real level: a store's inventory, or the volume that a swing has taken. The positions
 * of a date are equally spaced over the levels that can be reached and can still meet the terms,
 * with some more where the value bends. Values are linear between them. A higher level is assumed
 * to reach higher levels.
 */
abstract class VolumeTerms implements Terms {
  private static final int CELLS_PER_KINK = 2;

  private final List<double[]> levels = new ArrayList<>();

  /** Returns where a level ends if nothing is moved. */
  abstract double held(double level);

  abstract double leastMove(int date, double level);

  abstract double greatestMove(int date, double level);

  /** Returns the least level allowed after a date's move. */
  abstract double floor(int date);

  abstract double ceiling(int date);

  /** Returns the move that changes the level by some volume. */
  abstract Move move(int date, double volume, int next, double share);

  /** Lays out the positions; {@code bend} is a level at which the end value has a kink. */
  final void layOut(double start, int dates, int cells, double bend) {
    double[] low = new double[dates + 1];
    double[] high = new double[dates + 1];
    low[0] = start;
    high[0] = start;
    for (int date = 0; date < dates; date++) {
      low[date + 1] = Math.max(floor(date), lowest(date, low[date]));
      high[date + 1] = Math.min(ceiling(date), highest(date, high[date]));
      if (low[date + 1] > high[date + 1] + 1e-9 * Math.abs(high[date + 1])) {
        throw new IllegalArgumentException("The terms cannot be met on date " + date);
      }
    }
    for (int d = dates - 1; d > 0; d--) {
      int date = d;
      low[d] = firstWhere(level -> highest(date, level) >= low[date + 1], low[d], high[d]);
      high[d] = firstWhere(level -> lowest(date, level) <= high[date + 1], high[d], low[d]);
    }
    // The value bends where a run of full-rate moves just reaches a limit.
    double[] kinks = {Math.max(low[dates], Math.min(bend, high[dates]))};
    for (int date = dates; date >= 0; date--) {
      double from = low[date];
      double width = Math.max(high[date] - from, 0);
      double[] own = date == dates ? kinks : sources(date, kinks, from, from + width);
      kinks =
          DoubleStream.concat(DoubleStream.of(from, from + width), Arrays.stream(own))
              .filter(apart(width))
              .limit(2 + cells / CELLS_PER_KINK)
              .toArray();
      DoubleStream equal =
          IntStream.rangeClosed(0, cells).mapToDouble(i -> from + width * i / cells);
      levels.add(
          0,
          DoubleStream.concat(Arrays.stream(kinks), equal).filter(apart(width)).sorted().toArray());
    }
  }

  /** Returns a test that passes each level once, however it is rounded. */
  private static DoublePredicate apart(double width) {
    List<Double> seen = new ArrayList<>();
    return level ->
        seen.stream().allMatch(other -> Math.abs(level - other) > 1e-9 * width) && seen.add(level);
  }

  /**
   * Returns the levels in a range from which a full rate, or holding, ends on one of some others.
   */
  private double[] sources(int date, double[] ends, double from, double to) {
    return Arrays.stream(ends)
        .flatMap(
            end ->
                DoubleStream.of(
                    firstWhere(level -> lowest(date, level) >= end, from, to),
                    firstWhere(level -> highest(date, level) >= end, from, to),
                    firstWhere(level -> held(level) >= end, from, to)))
        .toArray();
  }

  /** Bisects for the first level, on the way from one to another, that passes a test. */
  private static double firstWhere(DoublePredicate test, double from, double to) {
    if (test.test(from)) {
      return from;
    }
    double failing = from;
    double passing = to;
    for (int i = 0; i < 60; i++) {
      double middle = (failing + passing) / 2;
      if (test.test(middle)) {
        passing = middle;
      } else {
        failing = middle;
      }
    }
    return passing;
  }

  private double lowest(int date, double level) {
    return held(level) + leastMove(date, level);
  }

  private double highest(int date, double level) {
    return held(level) + greatestMove(date, level);
  }

  final double endLevel(int position) {
    return levels.get(levels.size() - 1)[position];
  }

  @Override
  public final int positions(int date) {
    return levels.get(date).length;
  }

  @Override
  public final int start() {
    return 0;
  }

  /** Cash and value are linear between the full rates, holding and the next date's positions. */
  @Override
  public final List<Move> moves(int date, int position) {
    double level = levels.get(date)[position];
    double[] next = levels.get(date + 1);
    double top = Math.max(next[0], Math.min(highest(date, level), next[next.length - 1]));
    double bottom = Math.min(Math.max(lowest(date, level), next[0]), top);
    return DoubleStream.concat(DoubleStream.of(held(level), bottom, top), Arrays.stream(next))
        .filter(end -> end >= bottom && end <= top)
        .mapToObj(
            end -> {
              int cell = Nodes.cell(next, end);
              double share =
                  next.length == 1 ? 0 : (end - next[cell]) / (next[cell + 1] - next[cell]);
              return move(date, end - held(level), cell, share);
            })
        .toList();
  }
}
