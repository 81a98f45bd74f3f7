package io.snell.request.curve;

import io.snell.request.time.LocalTimes;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * How far each quote of a curve has moved on a later curve, which may be quoted in other periods.
 */
public final class QuoteMoves {
  private QuoteMoves() {}

  /**
   * Returns the change in the average over each quote's hours. A stretch between the ends of quotes
   * moves as the part of it that the later curve still covers, and not at all if there is none.
   *
   * @param before and {@code after} must have a step for every change of price
   */
  public static Map<Quote, Double> of(Curve before, Curve after) {
    Cuts cuts = before.cuts();
    NavigableMap<ZonedDateTime, Double> old = prices(before);
    NavigableMap<ZonedDateTime, Double> later = prices(after);
    NavigableSet<ZonedDateTime> changes = new TreeSet<>(old.navigableKeySet());
    changes.addAll(later.keySet());
    double[] sums = new double[cuts.cells()];
    double[] covered = new double[cuts.cells()];
    for (int piece = 0; piece < cuts.pieces(); piece++) {
      ZonedDateTime end = cuts.at(piece + 1);
      for (ZonedDateTime from = cuts.at(piece); from.isBefore(end); ) {
        ZonedDateTime change = changes.higher(from);
        // Of prices that hold for ever, one day counts.
        ZonedDateTime next = change == null ? LocalTimes.startOfDay(from, 1) : change;
        ZonedDateTime until = next.isBefore(end) ? next : end;
        double move = at(later, from) - at(old, from);
        Amount[] amounts = cuts.measure(piece, from, until);
        for (int side = 0; side < 2 && !Double.isNaN(move); side++) {
          sums[2 * piece + side] += amounts[side].length() * move;
          covered[2 * piece + side] += amounts[side].length();
        }
        from = change == null && end.isEqual(Quote.NEVER) ? end : until;
      }
    }
    Map<Quote, Double> moves = new HashMap<>();
    for (Cuts.Span span : cuts.spans()) {
      double sum =
          cuts.cells(span)
              .filter(cell -> covered[cell] > 0)
              .mapToDouble(cell -> cuts.amount(cell).length() * sums[cell] / covered[cell])
              .sum();
      moves.put(span.quote(), sum / span.amount().length());
    }
    return moves;
  }

  /** Maps each time at which the price changes to the new one, which is NaN in a gap. */
  private static NavigableMap<ZonedDateTime, Double> prices(Curve curve) {
    NavigableMap<ZonedDateTime, Double> prices = new TreeMap<>(Quote.IN_TIME);
    for (Curve.Segment step : curve.steps()) {
      prices.put(step.from(), step.price());
      if (step.until() != null) {
        prices.put(step.until(), Double.NaN);
      }
    }
    return prices;
  }

  private static double at(NavigableMap<ZonedDateTime, Double> prices, ZonedDateTime time) {
    Map.Entry<ZonedDateTime, Double> step = prices.floorEntry(time);
    return step == null ? Double.NaN : step.getValue();
  }
}
