package io.snell.history.fit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The time that the model lets pass between one price and the next.
 *
 * <p>A Monday's move is not three days' worth. So where a market is regularly closed, on weekends
 * or overnight, only the days or hours of the week on which it trades are counted, and a holiday is
 * not counted either. The steps are then scaled to add up to the calendar's span, which keeps a
 * year's variance. Where it never closes, a step is the real time.
 */
public final class Spacing {
  static final long DAY = 86_400;
  static final long WEEK = 7 * DAY;
  static final double YEAR = 365.0 * DAY;

  /** A time of the week is traded if it has a tenth as many prices as the busiest one. */
  private static final double TRADED = 0.1;

  /** A gap of up to this many trading steps is a holiday, such as Easter, and counts as one. */
  private static final int HOLIDAY = 3;

  /** Uneven steps are rounded to 1%, so that few transitions serve them all. */
  private static final double STEPS_PER_E_FOLD = 100;

  /** Steps that share a length in years and a month, from 0, share their transition. */
  public record Kind(double length, int month) {}

  /** The times in UTC, in seconds since 1970. */
  final long[] instants;

  /** The times on the local clock, in seconds since its 1970. */
  final long[] clock;

  /** The median gap on that clock, in seconds. */
  final long usualGap;

  private final List<Kind> kinds = new ArrayList<>();

  /** By price, the kind of the step that leads to it; unused for the first price. */
  private final int[] kindOf;

  private final double years;
  private final double usualStep;

  /** Takes rising times in seconds since 1970: in UTC, and on the local clock. */
  public Spacing(long[] instants, long[] clock) {
    this.instants = instants;
    this.clock = clock;
    int count = instants.length;
    years = (instants[count - 1] - instants[0]) / YEAR;
    long[] gaps = IntStream.range(1, count).mapToLong(i -> instants[i] - instants[i - 1]).toArray();
    long median = Arrays.stream(gaps).sorted().toArray()[(gaps.length - 1) / 2];
    // Closing prices may be stamped with a time of day that wanders.
    usualGap = Math.abs(median - DAY) < DAY / 6 ? DAY : median;
    double[] units = tradedUnits(gaps);
    usualStep = years / Arrays.stream(units).sum();
    kindOf = new int[count];
    Map<Kind, Integer> known = new HashMap<>();
    for (int i = 1; i < count; i++) {
      Kind kind = new Kind(units[i - 1] * usualStep, middleDay(i).getMonthValue() - 1);
      if (known.putIfAbsent(kind, kinds.size()) == null) {
        kinds.add(kind);
      }
      kindOf[i] = known.getOrDefault(kind, 0);
    }
  }

  /** Returns the time from the first price to the last. */
  public double years() {
    return years;
  }

  /** Returns the length of an ordinary step. */
  public double usualStep() {
    return usualStep;
  }

  /** Returns the different kinds of step. */
  public List<Kind> kinds() {
    return kinds;
  }

  /** Returns which of the {@link #kinds()} the step that leads to a price is. */
  public int kindOf(int price) {
    return kindOf[price];
  }

  /** Returns the length of the step that leads to a price. */
  public double length(int price) {
    return kinds.get(kindOf[price]).length();
  }

  /** Returns the month, from 0, in the middle of the step that leads to a price. */
  public int month(int price) {
    return kinds.get(kindOf[price]).month();
  }

  /** Returns the day in the middle of the step that leads to a price. */
  LocalDate middleDay(int price) {
    return LocalDate.ofEpochDay(Math.floorDiv(clock[price - 1] + clock[price], 2 * DAY));
  }

  /** Returns the time from one price to a later one. */
  double between(int from, int to) {
    double sum = IntStream.rangeClosed(from + 1, to).mapToDouble(this::length).sum();
    return rounded(sum / usualStep) * usualStep;
  }

  private static double rounded(double units) {
    return Math.exp(Math.rint(Math.log(units) * STEPS_PER_E_FOLD) / STEPS_PER_E_FOLD);
  }

  /** Returns each gap as a multiple of the usual one. */
  private double[] tradedUnits(long[] gaps) {
    int[] tradedBefore = tradedBefore();
    int slots = tradedBefore.length - 1;
    double[] units = new double[gaps.length];
    for (int i = 0; i < gaps.length; i++) {
      if (slots > 0 && tradedBefore[slots] < slots) {
        long traded = tradedUpTo(clock[i + 1], tradedBefore) - tradedUpTo(clock[i], tradedBefore);
        units[i] = traded <= HOLIDAY ? 1 : (double) traded;
      } else {
        units[i] = rounded((double) gaps[i] / usualGap);
      }
    }
    return units;
  }

  /**
   * Cuts the week into slots of the usual gap, and counts the traded ones before each. There are no
   * slots unless that gap is a minute or more and divides a day.
   */
  private int[] tradedBefore() {
    if (usualGap < 60 || DAY % usualGap != 0) {
      return new int[1];
    }
    int[] prices = new int[(int) (WEEK / usualGap)];
    for (long time : clock) {
      prices[(int) (Math.floorMod(time, WEEK) / usualGap)]++;
    }
    int busiest = Arrays.stream(prices).max().orElseThrow();
    int[] before = new int[prices.length + 1];
    for (int slot = 0; slot < prices.length; slot++) {
      before[slot + 1] = before[slot] + (prices[slot] >= TRADED * busiest ? 1 : 0);
    }
    return before;
  }

  private long tradedUpTo(long time, int[] tradedBefore) {
    return Math.floorDiv(time, WEEK) * tradedBefore[tradedBefore.length - 1]
        + tradedBefore[(int) (Math.floorMod(time, WEEK) / usualGap) + 1];
  }
}
