package io.snell.pricing.book;

import io.snell.api.DeltaJson;
import io.snell.api.HedgedQuoteJson;
import io.snell.api.LoadBlockJson;
import io.snell.request.curve.Quote;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Tells a quote from the others of a market, whichever deal's result names it. */
record QuoteName(
    @Nullable String price,
    @Nullable Integer asset,
    @Nullable LocalDate date,
    @Nullable String dateTime,
    @Nullable String period,
    @Nullable LoadBlockJson block) {

  /** Only deals with times of day say that a quote is for base load. */
  QuoteName {
    block = block == LoadBlockJson.BASE ? null : block;
  }

  static QuoteName of(DeltaJson delta) {
    return new QuoteName(
        delta.of(), delta.asset(), delta.date(), delta.dateTime(), delta.period(), delta.block());
  }

  static QuoteName of(HedgedQuoteJson hedged) {
    return new QuoteName(
        hedged.of(),
        hedged.asset(),
        hedged.date(),
        hedged.dateTime(),
        hedged.period(),
        hedged.block());
  }

  static QuoteName of(@Nullable String price, Quote quote) {
    return new QuoteName(
        price, null, quote.from().toLocalDate(), quote.localTime(), quote.period(), quote.block());
  }

  static QuoteName ofSpot(@Nullable String price, int asset) {
    return new QuoteName(price, asset, null, null, null, null);
  }
}
