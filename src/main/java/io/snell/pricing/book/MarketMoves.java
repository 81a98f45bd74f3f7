package io.snell.pricing.book;

import io.snell.api.BookMarketJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.ModelJson;
import io.snell.request.curve.Curve;
import io.snell.request.curve.QuoteMoves;
import io.snell.request.curve.Shaping;
import io.snell.request.fields.Parts;
import io.snell.request.fields.StatedPrice;
import io.snell.request.time.LocalTimes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How far each quote of a market has moved in a later one. */
final class MarketMoves {
  private MarketMoves() {}

  /**
   * Leaves out a price that the later market lacks, or states by a spot where there was a curve.
   */
  static Map<QuoteName, Double> of(BookMarketJson before, BookMarketJson after) {
    Map<QuoteName, Double> moves = new HashMap<>();
    if (before.model() instanceof LognormalModelJson old
        && after.model() instanceof LognormalModelJson later
        && old.assets().size() == later.assets().size()) {
      for (int i = 0; i < old.assets().size(); i++) {
        moves.put(
            QuoteName.ofSpot(null, i), later.assets().get(i).spot() - old.assets().get(i).spot());
      }
    }
    List<StatedPrice> prices = StatedPrice.all(before.model());
    for (int i = 0; i < prices.size(); i++) {
      StatedPrice from = prices.get(i);
      StatedPrice to = same(from, after.model()).orElse(null);
      if (to != null && from.spot() != null && to.spot() != null) {
        moves.put(QuoteName.ofSpot(from.name(), i), to.spot() - from.spot());
      } else if (to != null && from.spot() == null && to.spot() == null) {
        QuoteMoves.of(curve(from, before), curve(to, after))
            .forEach((quote, move) -> moves.put(QuoteName.of(from.name(), quote), move));
      }
    }
    return moves;
  }

  /** A price without a name is the first, which is the one that contracts trade. */
  private static Optional<StatedPrice> same(StatedPrice price, ModelJson later) {
    return StatedPrice.all(later).stream()
        .filter(other -> price.name() == null || price.name().equalsIgnoreCase(other.name()))
        .findFirst();
  }

  /** A shape keeps every quote's average, so it is left out. */
  private static Curve curve(StatedPrice price, BookMarketJson market) {
    return Curve.of(
        Parts.orNone(price.forwardCurve()),
        new Shaping(LocalTimes.zone(market.timeZone()), price.peakHours(), null, null));
  }
}
