package io.snell.pricing.book;

import static java.util.Objects.requireNonNull;

import io.snell.api.BookChangeJson;
import io.snell.api.BookTotalsJson;
import io.snell.api.DealValueJson;
import io.snell.api.IntervalJson;
import io.snell.api.QuoteMoveJson;
import java.util.List;

/**
 * All that a revaluation needs of the old book, which may then be deleted. The names of these
 * fields are a storage format.
 *
 * @param kept the old deals that are still there, which are the first of the new book
 * @param ended the old value of those that have ended
 * @param closed the old value of those whose position is now 0
 */
public record Baseline(
    double estimate,
    IntervalJson interval,
    List<Kept> kept,
    double ended,
    double closed,
    double hedgeGain,
    List<QuoteMoveJson> quotes) {

  /** A deal's old position, and its signed figures. */
  public record Kept(double position, double estimate, double explained) {}

  private static final Kept NEW = new Kept(0, 0, 0);

  private Kept before(DealValueJson deal) {
    return deal.index() < kept.size() ? kept.get(deal.index()) : NEW;
  }

  DealValueJson compared(DealValueJson deal) {
    return deal.estimate() == null
        ? deal
        : deal.toBuilder()
            .change(deal.estimate() - before(deal).estimate())
            .explained(before(deal).explained())
            .build();
  }

  BookChangeJson change(BookTotalsJson totals, List<DealValueJson> deals) {
    double traded = 0 - closed;
    for (DealValueJson deal : deals) {
      if (deal.position() != 0) {
        traded += requireNonNull(deal.estimate()) * (1 - before(deal).position() / deal.position());
      }
    }
    double total = totals.estimate() - estimate;
    double explained = kept.stream().mapToDouble(Kept::explained).sum();
    return BookChangeJson.builder()
        .previous(estimate)
        .total(total)
        .interval(Intervals.plus(totals.interval(), -1, interval))
        .explained(explained)
        .rest(total - explained)
        .ended(0 - ended)
        .traded(traded)
        .hedgeGain(hedgeGain)
        .quotes(quotes)
        .build();
  }
}
