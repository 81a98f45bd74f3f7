package io.snell.history.file;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds days whose prices are all exactly 0, as some publishers write a holiday. Such a day is
 * skipped if the market cannot have got there, and else it is kept with a warning. Single hours at
 * 0 are common in power markets, and need no word.
 */
final class Zeros {
  /** A 0 is no price if the days on both sides lie this many usual daily moves above it. */
  private static final double FAR = 5;

  private Zeros() {}

  /** Returns the rows without the holidays. */
  static List<Placed> withoutHolidays(List<Placed> rows, PriceSource source) {
    if (rows.stream().flatMapToDouble(row -> Arrays.stream(row.prices())).noneMatch(p -> p == 0)) {
      return rows;
    }
    List<List<Placed>> days =
        List.copyOf(
            rows.stream().collect(groupingBy(Placed::day, TreeMap::new, toList())).values());
    BitSet holidays = new BitSet();
    BitSet zeros = new BitSet();
    for (int column = 0; column < rows.get(0).prices().length; column++) {
      mark(days, column, zeros, holidays);
    }
    List<Placed> kept = new ArrayList<>();
    for (int day = 0; day < days.size(); day++) {
      if (holidays.get(day)) {
        days.get(day).forEach(row -> source.skip(row.row(), "a 0 that stands for no price"));
      } else {
        kept.addAll(days.get(day));
      }
    }
    zeros.andNot(holidays);
    if (!zeros.isEmpty()) {
      source.note(
          "The price is exactly 0 on %s, and was used. If that stands for no price, empty its cell."
              .formatted(
                  days.get(zeros.nextSetBit(0)).get(0).day()
                      + (zeros.cardinality() > 1 ? " and on later days" : "")),
          "");
    }
    return kept;
  }

  private static void mark(List<List<Placed>> days, int column, BitSet zeros, BitSet holidays) {
    double[] lowest = new double[days.size()];
    BitSet traded = new BitSet();
    for (int day = 0; day < lowest.length; day++) {
      double[] prices = days.get(day).stream().mapToDouble(row -> row.prices()[column]).toArray();
      lowest[day] = Arrays.stream(prices).min().orElseThrow();
      traded.set(day, Arrays.stream(prices).anyMatch(price -> price != 0));
    }
    double[] others = traded.stream().mapToDouble(day -> lowest[day]).toArray();
    double[] moves =
        IntStream.range(1, others.length)
            .mapToDouble(i -> Math.abs(others[i] - others[i - 1]))
            .sorted()
            .toArray();
    boolean staysAboveZero = moves.length > 0 && Arrays.stream(others).allMatch(price -> price > 0);
    for (int day = traded.nextClearBit(0);
        day < lowest.length;
        day = traded.nextClearBit(day + 1)) {
      zeros.set(day);
      if (staysAboveZero
          && IntStream.of(traded.previousSetBit(day), traded.nextSetBit(day))
              .allMatch(next -> next < 0 || lowest[next] > FAR * moves[moves.length / 2])) {
        holidays.set(day);
      }
    }
  }
}
