package io.snell.request.curve;

import io.snell.request.time.LocalTimes;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/** Time, cut wherever a quote starts or ends. Piece i lies between cuts i and i + 1. */
final class Cuts {
  /** A quote and the pieces that it covers: from {@code first}, up to but not {@code end}. */
  record Span(Quote quote, int first, int end) {}

  private final List<ZonedDateTime> cuts;
  private final double[] days;
  private final List<Span> spans;

  Cuts(List<Quote> quotes) {
    TreeSet<ZonedDateTime> sorted = new TreeSet<>(Quote.IN_TIME);
    for (Quote quote : quotes) {
      sorted.add(quote.from());
      sorted.add(quote.until());
    }
    cuts = new ArrayList<>(sorted);
    days = new double[cuts.size() - 1];
    Arrays.setAll(days, i -> LocalTimes.daysBetween(cuts.get(i), cuts.get(i + 1)));
    spans =
        quotes.stream()
            .map(quote -> new Span(quote, indexOf(quote.from()), indexOf(quote.until())))
            .sorted(Comparator.comparing(span -> span.quote.length()))
            .toList();
  }

  private int indexOf(ZonedDateTime time) {
    return Collections.binarySearch(cuts, time, Quote.IN_TIME);
  }

  int pieces() {
    return days.length;
  }

  ZonedDateTime at(int cut) {
    return cuts.get(cut);
  }

  double days(int piece) {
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
