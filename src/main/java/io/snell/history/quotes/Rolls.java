package io.snell.history.quotes;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Checks by the prices when the numbers of nearby months roll.
 *
 * <p>A publisher may roll on another day than the expiries say. The whole curve would then seem to
 * move along by a month, and back. Where the prices clearly show that, the roll is put on their
 * day. If most rolls are off by the same number of days, so are those that a flat curve hides.
 */
final class Rolls {
  /** A roll is sought this many trade dates before and after its expiry. */
  private static final int REACH = 5;

  /** A misplaced roll makes a step this many times rougher than it should be, and than is usual. */
  private static final double CLEARLY_ROUGHER = 6;

  private final List<Map<Integer, Double>> curves;
  private final YearMonth[] fronts;
  private final double usual;

  /**
   * Takes each curve's prices by their number, and its first nearby month by the expiries. Step i
   * leads to curve i.
   */
  Rolls(List<Map<Integer, Double>> curves, YearMonth[] fronts) {
    this.curves = curves;
    this.fronts = fronts;
    double[] steps = IntStream.range(1, fronts.length).mapToDouble(i -> roughness(i, 0)).toArray();
    usual = StatUtils.percentile(steps, 50);
  }

  /** Corrects the first nearby months, and returns the steps that rolls were moved to. */
  List<Integer> correct() {
    Map<Integer, Integer> delays = new TreeMap<>();
    for (int step = 1; step < fronts.length; step++) {
      if (fronts[step].equals(fronts[step - 1].plusMonths(1))) {
        delays.put(step, shownDelay(step));
      }
    }
    int habit =
        IntStream.rangeClosed(-REACH, REACH)
            .filter(delay -> 2 * Collections.frequency(delays.values(), delay) > delays.size())
            .findFirst()
            .orElse(0);
    List<Integer> moved = new ArrayList<>();
    delays.forEach(
        (stated, shown) -> {
          int real = stated + (shown == 0 && !isWrong(stated, 0) ? habit : shown);
          if (real != stated && hasNoRoll(real)) {
            YearMonth between = real < stated ? fronts[stated] : fronts[stated - 1];
            Arrays.fill(fronts, Math.min(real, stated), Math.max(real, stated), between);
            moved.add(real);
          }
        });
    return moved;
  }

  /** Returns how many steps after a stated roll the prices clearly have it, or 0. */
  private int shownDelay(int stated) {
    return IntStream.rangeClosed(-REACH, REACH)
        .filter(delay -> hasNoRoll(stated + delay))
        .filter(delay -> isWrong(stated, 1) && isWrong(stated + delay, 0))
        .findFirst()
        .orElse(0);
  }

  private boolean hasNoRoll(int step) {
    return step > 0 && step < fronts.length && fronts[step].equals(fronts[step - 1]);
  }

  /** Whether a step clearly did not have this number of rolls, which is 0 or 1, but the other. */
  private boolean isWrong(int step, int rolls) {
    return roughness(step, rolls) > CLEARLY_ROUGHER * Math.max(roughness(step, 1 - rolls), usual);
  }

  /** Returns the variance along the curve of a step's relative moves, given its rolls. */
  private double roughness(int step, int rolls) {
    double[] moves =
        curves.get(step).entrySet().stream()
            .mapToDouble(
                now ->
                    now.getValue()
                        / curves.get(step - 1).getOrDefault(now.getKey() + rolls, Double.NaN))
            .map(Math::log)
            .filter(Double::isFinite)
            .toArray();
    return moves.length < 3 ? Double.NaN : StatUtils.variance(moves);
  }
}
