package io.snell.request.curve;

import io.snell.request.time.LocalTimes;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Time, cut wherever a quote starts or ends. Piece i lies between cuts i and i + 1. */
final class Cuts {
  /** A quote and the pieces that it covers: from {@code first}, up to but not {@code end}. */
  record Span(Quote quote, int first, int end) {}

  private final List<ZonedDateTime> cuts = new ArrayList<>();

  /** Each is 0 until it is asked for, which it is only inside a period. */
  private final double[] days;

  private final List<Span> spans;

  Cuts(List<Quote> quotes) {
    List<ZonedDateTime> ends = new ArrayList<>();
    for (Quote quote : quotes) {
      ends.add(quote.from());
      ends.add(quote.until());
    }
    // Quotes mostly come in order, and then a sort takes one pass.
    ends.sort(Quote.IN_TIME);
    for (ZonedDateTime end : ends) {
      if (cuts.isEmpty() || !end.isEqual(cuts.get(cuts.size() - 1))) {
        cuts.add(end);
      }
    }
    long[] seconds = cuts.stream().mapToLong(ZonedDateTime::toEpochSecond).toArray();
    days = new double[cuts.size() - 1];
    spans =
        quotes.stream()
            .map(
                quote ->
                    new Span(
                        quote, indexOf(quote.from(), seconds), indexOf(quote.until(), seconds)))
            .sorted(Comparator.comparingLong(span -> seconds[span.end] - seconds[span.first]))
            .toList();
  }

  private static int indexOf(ZonedDateTime time, long[] seconds) {
    return Arrays.binarySearch(seconds, time.toEpochSecond());
  }

  int pieces() {
    return days.length;
  }

  ZonedDateTime at(int cut) {
    return cuts.get(cut);
  }

  double days(int piece) {
    if (days[piece] == 0) {
      days[piece] = LocalTimes.daysBetween(cuts.get(piece), cuts.get(piece + 1));
    }
    return days[piece];
  }

  double days(Span span) {
    return LocalTimes.daysBetween(span.quote.from(), span.quote.until());
  }

  /** Returns the quotes, finest first. */
  List<Span> spans() {
    return spans;
  }

  /**
   * Returns the quotes whose averages do not follow from those of finer ones, finest first. A quote
   * fixes the difference of the running total of prices between two cuts. So it follows from others
   * exactly when they already join its two cuts by a chain.
   */
  List<Span> independent() {
    int[] parent = new int[cuts.size()];
    Arrays.setAll(parent, cut -> cut);
    List<Span> independent = new ArrayList<>();
    for (Span span : spans) {
      int first = root(parent, span.first);
      int end = root(parent, span.end);
      if (first != end) {
        parent[end] = first;
        independent.add(span);
      }
    }
    return independent;
  }

  private static int root(int[] parent, int cut) {
    int at = cut;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
