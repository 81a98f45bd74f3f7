package io.snell.request.curve;

import static java.util.Objects.requireNonNull;

import io.snell.api.LoadBlockJson;
import io.snell.request.curve.Curve.Segment;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays the cells' levels out in time. A step's price is the average over it of level and shape, so
 * steps of any length keep the quotes' averages. One with hours that no quote covers is left out.
 */
final class Steps {
  /** A step's price: the levels of its piece's two cells, each times its share, plus an amount. */
  private record Mix(int piece, double offPeak, double peak, double added) {}

  private final Cuts cuts;
  private final Averages averages;
  private final double[] levels;
  private final List<Mix> mixes = new ArrayList<>();

  /** In order of time. */
  final List<Segment> segments = new ArrayList<>();

  /** Makes one step of each piece, or if they are to be fine, one for each slot's price. */
  Steps(Cuts cuts, Averages averages, double[] levels, boolean fine) {
    this.cuts = cuts;
    this.averages = averages;
    this.levels = levels;
    for (int piece = 0; piece < cuts.pieces(); piece++) {
      ZonedDateTime start = cuts.at(piece);
      ZonedDateTime end = cuts.at(piece + 1);
      boolean quoted = averages.finest(2 * piece) != null || averages.finest(2 * piece + 1) != null;
      if (!fine) {
        add(piece, start, end, cuts.amount(2 * piece), cuts.amount(2 * piece + 1));
      }
      for (ZonedDateTime from = start; fine && quoted && from.isBefore(end); ) {
        ZonedDateTime next = cuts.shaping.slots.endOfStep(from);
        ZonedDateTime until = next.isBefore(end) ? next : end;
        Amount[] amounts = cuts.measure(piece, from, until);
        add(piece, from, until, amounts[0], amounts[1]);
        from = until;
      }
    }
  }

  private void add(
      int piece, ZonedDateTime from, ZonedDateTime until, Amount offPeak, Amount peak) {
    Quote ofOffPeak = averages.finest(2 * piece);
    Quote ofPeak = averages.finest(2 * piece + 1);
    if ((offPeak.length() > 0 && ofOffPeak == null) || (peak.length() > 0 && ofPeak == null)) {
      return;
    }
    double length = offPeak.length() + peak.length();
    Mix mix =
        new Mix(
            piece,
            offPeak.weight() / length,
            peak.weight() / length,
            (offPeak.added() + peak.added()) / length);
    int last = mixes.size() - 1;
    if (last >= 0 && mixes.get(last).equals(mix) && from.equals(segments.get(last).until())) {
      Segment before = segments.get(last);
      segments.set(last, new Segment(before.from(), until, before.price(), before.quote()));
      return;
    }
    Quote quote = requireNonNull(offPeak.length() > 0 ? ofOffPeak : ofPeak);
    boolean isTheQuote =
        quote.block() == LoadBlockJson.BASE
            && quote.from().isEqual(from)
            && (quote.until().isEqual(until)
                || (quote.isEndless() && until.isEqual(cuts.at(cuts.pieces()))));
    double price =
        isTheQuote
            ? quote.price()
            : mix.offPeak * levels[2 * piece] + mix.peak * levels[2 * piece + 1] + mix.added;
    mixes.add(mix);
    segments.add(new Segment(from, until.isEqual(Quote.NEVER) ? null : until, price, quote));
  }

  /** Turns derivatives by the steps' prices into derivatives by the cells' levels. */
  double[] byCell(double[] byStep) {
    double[] byCell = new double[levels.length];
    for (int step = 0; step < byStep.length; step++) {
      Mix mix = mixes.get(step);
      byCell[2 * mix.piece] += mix.offPeak * byStep[step];
      byCell[2 * mix.piece + 1] += mix.peak * byStep[step];
    }
    return byCell;
  }
}
