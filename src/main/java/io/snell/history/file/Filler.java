package io.snell.history.file;

import static java.util.stream.Collectors.averagingInt;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the repeats that only fill a column beside a finer one: a daily price in every hour of its
 * day, or Friday's over the weekend. A price that was quoted again and had not moved is kept.
 */
final class Filler {
  private static final long WEEK = 7 * 86_400;

  /** A column that is filled on just one day of the week has more repeats than this share. */
  private static final double FEW = 0.1;

  /** A time of the week is filled if this share of its prices are repeats. */
  private static final double NEARLY_ALL = 0.9;

  /** Two quotes are at least this share of the usual time between changes apart. */
  private static final double NEAREST = 0.75;

  private Filler() {}

  /** Returns the rows of one column without its filler. */
  static List<Placed> without(List<Placed> rows, PriceSource source) {
    IntPredicate repeats = i -> i > 0 && rows.get(i).prices()[0] == rows.get(i - 1).prices()[0];
    long[] changes =
        IntStream.range(1, rows.size())
            .filter(repeats.negate())
            .mapToLong(i -> rows.get(i).instant())
            .toArray();
    if (changes.length < 2 || changes.length > (1 - FEW) * rows.size()) {
      return rows;
    }
    long[] gaps =
        IntStream.range(1, changes.length)
            .mapToLong(i -> changes[i] - changes[i - 1])
            .sorted()
            .toArray();
    double nearest = NEAREST * gaps[gaps.length / 2];
    Map<Long, Double> shares =
        IntStream.range(1, rows.size())
            .boxed()
            .collect(
                groupingBy(
                    i -> timeOfWeek(rows.get(i)), averagingInt(i -> repeats.test(i) ? 1 : 0)));
    List<Placed> kept = new ArrayList<>();
    int next = 0;
    for (int i = 0; i < rows.size(); i++) {
      Placed row = rows.get(i);
      if (i > 0 && !repeats.test(i)) {
        kept.add(row);
        next++;
      } else if (shares.getOrDefault(timeOfWeek(row), 0.0) >= NEARLY_ALL
          // The hour of the change may wander, as it does in UTC when the clocks change.
          || (next < changes.length && changes[next] - row.instant() < nearest)
          || (!kept.isEmpty() && row.instant() - kept.get(kept.size() - 1).instant() < nearest)) {
        source.skip(row.row(), "an earlier price, repeated to fill the column");
      } else {
        kept.add(row);
      }
    }
    return kept;
  }

  private static long timeOfWeek(Placed row) {
    return Math.floorMod(row.clock(), WEEK);
  }
}
