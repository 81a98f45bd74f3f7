package io.snell.history.curves;

import io.snell.request.text.DeliveryPeriod;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.NavigableMap;

/**
 * The forward prices of one trade date.
 *
 * @param prices of at least one period, in {@link #ORDER}; none has begun to deliver
 */
public record PastCurve(LocalDate date, NavigableMap<DeliveryPeriod, Double> prices) {
  /** Earlier periods first, and the shorter first of two that start together. */
  public static final Comparator<DeliveryPeriod> ORDER =
      Comparator.comparing(DeliveryPeriod::first).thenComparing(DeliveryPeriod::last);

  /** Returns the next period to deliver. */
  public DeliveryPeriod front() {
    return prices.firstKey();
  }

  public double frontPrice() {
    return prices.firstEntry().getValue();
  }
}
