package io.snell.history.quotes;

import io.snell.history.file.History;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Ties the prices of numbered nearby months, such as NG01 or M+2, to their delivery months.
 *
 * <p>The expiries say when the numbers roll. But a publisher may roll on another day, and then the
 * whole curve would seem to move along by a month, and back. Where the prices clearly show that,
 * the roll is put on their day.
 */
final class NearbyMonths {
  private static final Pattern NUMBERED =
      Pattern.compile("(\\D*)(\\d{1,3})(?:st|nd|rd|th)?(\\D*)");

  /** These number other periods than months. */
  private static final Pattern OTHER_PERIOD =
      Pattern.compile("(.*\\W)?(q|qtr|quarter|s|season|y|yr|year|cal|w|wk|week|d|day)\\W*#.*");

  /** A roll is sought this many trade dates before and after its expiry. */
  private static final int REACH = 5;

  /** A misplaced roll makes a step this many times rougher than it should be, and than is usual. */
  private static final double CLEARLY_ROUGHER = 6;

  private record Price(int row, double value) {}

  private final Expiries expiries;
  private final Quotes quotes;
  private final NavigableMap<LocalDate, Map<Integer, Price>> byDate = new TreeMap<>();

  NearbyMonths(Expiries expiries, Quotes quotes) {
    this.expiries = expiries;
    this.quotes = quotes;
  }

  /** Returns the one small number in a name, or -1. */
  static int number(String name) {
    Matcher parts = NUMBERED.matcher(Columns.fold(name));
    return parts.matches() ? Integer.parseInt(parts.group(2)) : -1;
  }

  /** Returns a name without its number. */
  static String family(String name) {
    return NUMBERED.matcher(Columns.fold(name)).replaceFirst("$1#$3");
  }

  /** Whether some names are those of nearby months: alike but for a number, which is 1 in one. */
  static boolean areNumbered(List<String> names) {
    return names.stream().allMatch(name -> number(name) >= 0)
        && names.stream().anyMatch(name -> number(name) == 1)
        && names.stream().map(NearbyMonths::family).distinct().count() == 1
        && !OTHER_PERIOD.matcher(family(names.get(0))).matches();
  }

  /** Takes a price, and returns false if that date and number already have another. */
  boolean add(int row, LocalDate date, int number, double price) {
    if (!quotes.isInWindow(date)) {
      quotes.skip(row, History.OUTSIDE_THE_WINDOW);
    } else if (expiries.firstNearby(date).isEmpty()) {
      quotes.skip(row, "a trade date that the expiries do not cover");
    } else {
      Price other =
          byDate.computeIfAbsent(date, key -> new TreeMap<>()).put(number, new Price(row, price));
      return other == null || other.value == price;
    }
    return true;
  }

  /** Hands every price on with its month. */
  void finish() {
    List<LocalDate> dates = List.copyOf(byDate.keySet());
    List<Map<Integer, Price>> curves = List.copyOf(byDate.values());
    YearMonth[] fronts =
        dates.stream().map(expiries::firstNearby).map(Optional::orElseThrow).toArray(YearMonth[]::new);
    List<Integer> moved = new Rolls(curves, fronts).correct();
    if (!moved.isEmpty()) {
      quotes.note(
          "The nearby months rolled on another day than the expiries say, %s, first on %s. The prices' own days were used. Check the expiries."
              .formatted(
                  moved.size() == 1 ? "once" : moved.size() + " times", dates.get(moved.get(0))));
    }
    for (int i = 0; i < fronts.length; i++) {
      for (Map.Entry<Integer, Price> nearby : curves.get(i).entrySet()) {
        Price price = nearby.getValue();
        YearMonth month = fronts[i].plusMonths(nearby.getKey() - 1L);
        quotes.add(price.row, dates.get(i), Expiries.period(month), price.value, row -> "");
      }
    }
  }

  /** The first nearby month of each curve. Step i leads to curve i. */
  private static final class Rolls {
    private final List<Map<Integer, Price>> curves;
    private final YearMonth[] fronts;
    private final double usual;

    Rolls(List<Map<Integer, Price>> curves, YearMonth[] fronts) {
      this.curves = curves;
      this.fronts = fronts;
      double[] steps = IntStream.range(1, fronts.length).mapToDouble(i -> roughness(i, 0)).toArray();
      usual = StatUtils.percentile(steps, 50);
    }

    /** Moves the misplaced rolls, and returns the steps that they were moved to. */
    List<Integer> correct() {
      List<Integer> moved = new ArrayList<>();
      for (int stated = 1; stated < fronts.length; stated++) {
        if (!fronts[stated].equals(fronts[stated - 1].plusMonths(1)) || !isWrong(stated, 1)) {
          continue;
        }
        int last = Math.min(stated + REACH, fronts.length - 1);
        for (int real = Math.max(stated - REACH, 1); real <= last; real++) {
          if (fronts[real].equals(fronts[real - 1]) && isWrong(real, 0)) {
            YearMonth between = real < stated ? fronts[stated] : fronts[stated - 1];
            Arrays.fill(fronts, Math.min(real, stated), Math.max(real, stated), between);
            moved.add(real);
            break;
          }
        }
      }
      return moved;
    }

    /** Whether a step with one roll clearly had none, or one with none clearly had one. */
    private boolean isWrong(int step, int rolls) {
      return roughness(step, rolls) > CLEARLY_ROUGHER * Math.max(roughness(step, 1 - rolls), usual);
    }

    /** Returns the variance along the curve of a step's relative moves, given its rolls. */
    private double roughness(int step, int rolls) {
      List<Double> moves = new ArrayList<>();
      curves
          .get(step)
          .forEach(
              (number, now) -> {
                Price before = curves.get(step - 1).get(number + rolls);
                if (before != null && before.value > 0 && now.value > 0) {
                  moves.add(Math.log(now.value / before.value));
                }
              });
      return moves.size() < 3
          ? Double.NaN
          : StatUtils.variance(moves.stream().mapToDouble(move -> move).toArray());
    }
  }
}
