package io.snell.request.curve;

import io.snell.api.LoadBlockJson;
import io.snell.request.time.LocalTimes;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Time, cut wherever a quote starts or ends. Piece i lies between cuts i and i + 1.
 *
 * <p>A piece under a peak or off-peak quote has two cells: 2i for its off-peak hours, and 2i + 1
 * for its peak hours. Any other piece is all in cell 2i. So each quote covers a cell whole or not
 * at all.
 */
final class Cuts {
  /**
   * A quote and the pieces that it covers: from {@code first}, up to but not {@code end}.
   *
   * @param size the number of its cells that have any hours
   * @param amount the sum of those cells
   */
  record Span(Quote quote, int first, int end, int size, Amount amount) {
    /** Whether other quotes cut it into several cells. */
    boolean isWide() {
      return size > 1;
    }

    boolean covers(int cell) {
      return first <= cell / 2 && cell / 2 < end && quote.hasSide(cell % 2);
    }
  }

  final Shaping shaping;

  /** Whether averages are over real hours. Without a shape and blocks, each day counts as 1. */
  final boolean byHour;

  private final List<ZonedDateTime> cuts = new ArrayList<>();
  private final long[] seconds;
  private final boolean[] split;
  private final Amount[] amounts;
  private final List<Quote> quotes;

  /** Made when first asked for, since they take time that grows with {@link #wide}. */
  private List<Span> spans = List.of();

  Cuts(List<Quote> quotes, Shaping shaping) {
    this.quotes = quotes;
    this.shaping = shaping;
    byHour = isByHour(quotes, shaping);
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
    seconds = cuts.stream().mapToLong(ZonedDateTime::toEpochSecond).toArray();
    split = new boolean[cuts.size() - 1];
    for (Quote quote : quotes) {
      if (quote.block() != LoadBlockJson.BASE) {
        Arrays.fill(split, indexOf(quote.from()), indexOf(quote.until()), true);
      }
    }
    amounts = new Amount[2 * pieces()];
    for (int piece = 0; piece < pieces(); piece++) {
      ZonedDateTime until = at(piece + 1);
      if (byHour && until.isEqual(Quote.NEVER)) {
        Quote last = quotes.stream().filter(Quote::isEndless).findFirst().orElseThrow();
        until = shaping.slots.horizon(last);
        cuts.set(piece + 1, until);
      }
      System.arraycopy(measure(piece, at(piece), until), 0, amounts, 2 * piece, 2);
    }
  }

  static boolean isByHour(List<Quote> quotes, Shaping shaping) {
    return shaping.hasShape()
        || quotes.stream().anyMatch(quote -> quote.block() != LoadBlockJson.BASE);
  }

  private int indexOf(ZonedDateTime time) {
    return Arrays.binarySearch(seconds, time.toEpochSecond());
  }

  /** Counts the quotes that have several cells. */
  int wide() {
    int wide = 0;
    for (Quote quote : quotes) {
      int size = 0;
      int end = 2 * indexOf(quote.until());
      for (int cell = 2 * indexOf(quote.from()); cell < end && size < 2; cell++) {
        size += quote.hasSide(cell % 2) && exists(cell) ? 1 : 0;
      }
      wide += size / 2;
    }
    return wide;
  }

  private Span span(Quote quote) {
    int first = indexOf(quote.from());
    int end = indexOf(quote.until());
    int size = 0;
    double length = 0;
    double weight = 0;
    double added = 0;
    for (int cell = 2 * first; cell < 2 * end; cell++) {
      if (quote.hasSide(cell % 2) && exists(cell)) {
        size++;
        length += amounts[cell].length();
        weight += amounts[cell].weight();
        added += amounts[cell].added();
      }
    }
    return new Span(quote, first, end, size, new Amount(length, weight, added));
  }

  private double duration(Span span) {
    return byHour ? span.amount.length() : (double) (seconds[span.end] - seconds[span.first]);
  }

  /** Measures a stretch of a piece, by the piece's two cells. */
  Amount[] measure(int piece, ZonedDateTime from, ZonedDateTime until) {
    return byHour
        ? shaping.measure(from, until, split[piece])
        : new Amount[] {Amount.flat(LocalTimes.daysBetween(from, until)), Amount.NONE};
  }

  int pieces() {
    return split.length;
  }

  int cells() {
    return amounts.length;
  }

  /** Returns the cells of a quote that have any hours. */
  IntStream cells(Span span) {
    return IntStream.range(2 * span.first, 2 * span.end)
        .filter(cell -> span.covers(cell) && exists(cell));
  }

  boolean exists(int cell) {
    return amounts[cell].length() > 0;
  }

  ZonedDateTime at(int cut) {
    return cuts.get(cut);
  }

  Amount amount(int cell) {
    return amounts[cell];
  }

  /** Returns the quotes, finest first. */
  List<Span> spans() {
    if (spans.isEmpty()) {
      spans =
          quotes.stream()
              .map(this::span)
              .sorted(Comparator.comparingDouble(this::duration))
              .toList();
    }
    return spans;
  }
}
