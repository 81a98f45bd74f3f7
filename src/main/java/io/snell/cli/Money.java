package io.snell.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import tools.jackson.databind.JsonNode;

/**
 * Writes amounts to the precision that a result has.
 *
 * @param currency what follows an amount: nothing, or a space and the request's label
 */
record Money(int decimals, String currency) {
  private static final int FEWEST_DECIMALS = 2;
  private static final int MOST_DECIMALS = 8;

  /** An interval at least this wide is written in whole units of money. */
  private static final double WIDE = 100;

  /** An exact price has no width to go by, and gets about this many digits. */
  private static final double FINEST_RELATIVE_WIDTH = 1e-5;

  /** Keeps enough decimals to show two digits of the interval's width. */
  static Money suiting(JsonNode result) {
    return suiting(result.required("interval"), result.path("currency").asString(""));
  }

  static Money suiting(JsonNode interval, String currency) {
    double low = interval.required("low").asDouble();
    double high = interval.required("high").asDouble();
    double width = Math.max(high - low, FINEST_RELATIVE_WIDTH * Math.abs(high));
    int decimals = width > 0 ? 1 - (int) Math.floor(Math.log10(width)) : 0;
    return new Money(
        width >= WIDE ? 0 : Math.max(FEWEST_DECIMALS, Math.min(decimals, MOST_DECIMALS)),
        currency.isBlank() ? "" : " " + currency);
  }

  /** Rounds outwards, so that the interval as written still holds the price. */
  String interval(JsonNode priced) {
    return number(priced.at("/interval/low"), RoundingMode.FLOOR)
        + " to "
        + number(priced.at("/interval/high"), RoundingMode.CEILING)
        + currency;
  }

  String bound(JsonNode bound) {
    return amount(bound.required("value"))
        + ", standard error "
        + number(bound.required("standardError"), RoundingMode.CEILING);
  }

  String amount(JsonNode value) {
    return number(value, RoundingMode.HALF_EVEN) + currency;
  }

  private String number(JsonNode value, RoundingMode rounding) {
    BigDecimal rounded = BigDecimal.valueOf(value.asDouble()).setScale(decimals, rounding);
    return String.format(Locale.ROOT, "%,." + decimals + "f", rounded);
  }
}
