package io.snell.engine.adaptive.martingale;

import io.snell.engine.math.Lanes;
import io.snell.engine.model.FactorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The steps from one exercise date to the next. At its start y = decay ∘ x + shift, and at its end
 * x = y. Periods of equal length are one object, so that what is derived from them can be shared.
 */
public final class Period {
  /** The share of the steps that is spread evenly over time. */
  private static final double EVEN_SHARE = 0.2;

  /** With many steps, the variance still to come falls as this power of the steps still to come. */
  private static final double STEEPEST_GRADING = 1.9;

  private final double[] decay;
  private final double[] shift;
  private final List<Step> steps;

  private Period(FactorModel model, double length, List<Step> steps) {
    decay = model.decay(length);
    shift = model.shift(length);
    this.steps = steps;
  }

  /** Returns by date the period that ends on it; see {@link #stepCounts} for the resolution. */
  public static List<Period> all(Setting setting, double resolution) {
    int[] counts = stepCounts(setting, resolution);
    Map<Long, Period> byLength = new HashMap<>();
    List<Period> periods = new ArrayList<>();
    for (int date = 0; date < counts.length; date++) {
      double length = length(setting, date);
      int count = counts[date];
      // Lengths that agree to eleven digits differ by the rounding of the times.
      long key = length == 0 ? Long.MIN_VALUE : Math.round(Math.log(length) * 1e11);
      periods.add(byLength.computeIfAbsent(key, unused -> graded(setting, length, count)));
    }
    return periods;
  }

  /**
   * Returns each period's number of steps: about the resolution for one of average length, and
   * enough that neither jumps nor rival models do much in one step.
   */
  public static int[] stepCounts(Setting setting, double resolution) {
    double activity =
        4 * Arrays.stream(setting.model().intensities()).sum() + 8 * setting.set().divergenceRate();
    double average = averageLength(setting);
    return IntStream.range(0, setting.dates())
        .mapToDouble(date -> length(setting, date))
        .mapToInt(
            length -> {
              double wanted = resolution * Math.sqrt(length / average);
              double needed = activity * length * Math.max(1, Math.sqrt(resolution));
              return length == 0 ? 0 : (int) Math.max(1, Math.ceil(Math.max(wanted, needed) - 0.3));
            })
        .toArray();
  }

  /** Returns the typical length of a period that has one: their geometric mean. */
  public static double averageLength(Setting setting) {
    return Math.exp(
        IntStream.range(0, setting.dates())
            .mapToDouble(date -> length(setting, date))
            .filter(length -> length > 0)
            .map(Math::log)
            .average()
            .orElse(0));
  }

  private static double length(Setting setting, int date) {
    return setting.contract().times()[date] - setting.contract().periodStart(date);
  }

  private static Period graded(Setting setting, double length, int count) {
    FactorModel model = setting.model();
    double rate = setting.set().divergenceRate();
    DoubleUnaryOperator clock = clock(model, length, count);
    List<Step> steps = new ArrayList<>();
    double from = length;
    for (int left = count - 1; left >= 0; left--) {
      double to = left == 0 ? 0 : invert(clock, (double) left / count, from);
      steps.add(Step.between(model, rate, from, to));
      from = to;
    }
    return new Period(model, length, steps);
  }

  /**
   * Returns the share of the steps that lies within so many years of the date. The value function
   * bends most just before its kinks, so steps are even in a root of the variance still to come.
   */
  private static DoubleUnaryOperator clock(FactorModel model, double length, int count) {
    double power = 1 / Math.min(STEEPEST_GRADING, 1 + count / 6.0);
    double[] speeds = Arrays.stream(model.meanReversion()).distinct().toArray();
    return left -> {
      double graded = 0;
      for (double speed : speeds) {
        double share =
            FactorModel.decayIntegral(2 * speed, left)
                / FactorModel.decayIntegral(2 * speed, length);
        graded += Math.pow(share, power) / speeds.length;
      }
      return EVEN_SHARE * left / length + (1 - EVEN_SHARE) * graded;
    };
  }

  private static double invert(DoubleUnaryOperator clock, double share, double limit) {
    double low = 0;
    double high = limit;
    while (high - low > 1e-4 * Math.min(high, limit - low)) {
      double middle = (low + high) / 2;
      if (clock.applyAsDouble(middle) < share) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }

  public List<Step> steps() {
    return steps;
  }

  public double[] decay() {
    return decay;
  }

  public double[] shift() {
    return shift;
  }

  /** Turns the factors x at the period's start into y, in each lane. */
  public void enter(double[][] factors, int lanes) {
    for (int i = 0; i < factors.length; i++) {
      Lanes.set(factors[i], decay[i], factors[i], lanes);
      Lanes.add(factors[i], shift[i], lanes);
    }
  }
}
