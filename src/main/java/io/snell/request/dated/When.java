package io.snell.request.dated;

import io.snell.request.text.DeliveryPeriod;
import io.snell.request.text.Moment;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a row is dated by: a date, a time, or a period.
 *
 * @param period null unless the cell names several days, which then begin at {@code start}
 */
public record When(Moment start, @Nullable DeliveryPeriod period) {
  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US);

  static When of(DeliveryPeriod period) {
    return new When(Moment.of(period.first()), period);
  }

  public static When of(Moment moment) {
    return new When(moment, null);
  }

  /** Drops the time of day. */
  public When day() {
    return new When(Moment.of(start.date()), period);
  }

  public String inWords() {
    if (period != null) {
      return period.toString();
    }
    return DAY.format(start.date()) + (start.time() == null ? "" : " " + start.time());
  }
}
