package io.snell.pricing.book;

import io.snell.api.BookMarketJson;
import io.snell.api.CurvePointJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.MeanRevertingModelJson;
import io.snell.api.ModelJson;
import io.snell.api.PeakHoursJson;
import io.snell.request.curve.Curve;
import io.snell.request.curve.QuoteMoves;
import io.snell.request.curve.Shaping;
import io.snell.request.fields.Parts;
import io.snell.request.time.LocalTimes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where one of a model's prices stands today.
 *
 * @param curve empty if the price has a spot
 */
record StatedPrice(
    @Nullable String name,
    @Nullable Double spot,
    List<CurvePointJson> curve,
    @Nullable PeakHoursJson peakHours) {

  static List<StatedPrice> all(ModelJson model) {
    if (model instanceof LognormalModelJson lognormal) {
      return lognormal.assets().stream()
          .map(asset -> new StatedPrice(null, asset.spot(), List.of(), null))
          .toList();
    }
    MeanRevertingModelJson one = (MeanRevertingModelJson) model;
    return List.of(
        new StatedPrice(null, one.spot(), Parts.orNone(one.forwardCurve()), one.peakHours()));
  }

  /** Returns how far each quote of a market has moved in a later one, where that has it too. */
  static Map<QuoteName, Double> moves(BookMarketJson before, BookMarketJson after) {
    List<StatedPrice> old = all(before.model());
    List<StatedPrice> later = all(after.model());
    Map<QuoteName, Double> moves = new HashMap<>();
    for (int i = 0; i < old.size(); i++) {
      StatedPrice from = old.get(i);
      StatedPrice to =
          from.name == null && old.size() == later.size()
              ? later.get(i)
              : later.stream()
                  .filter(price -> from.name != null && from.name.equals(price.name))
                  .findFirst()
                  .orElse(null);
      if (to != null && from.spot != null && to.spot != null) {
        moves.put(QuoteName.ofSpot(from.name, i), to.spot - from.spot);
      } else if (to != null && from.spot == null && to.spot == null) {
        QuoteMoves.of(from.resolved(before), to.resolved(after))
            .forEach((quote, move) -> moves.put(QuoteName.of(from.name, quote), move));
      }
    }
    return moves;
  }

  /** A shape keeps every quote's average, so it is left out. */
  private Curve resolved(BookMarketJson market) {
    return Curve.of(curve, new Shaping(LocalTimes.zone(market.timeZone()), peakHours, null, null));
  }
}
