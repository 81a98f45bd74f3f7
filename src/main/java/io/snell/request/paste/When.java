package io.snell.request.paste;

import io.snell.request.paste.Findings.Convention;
import io.snell.request.text.DateOrder;
import io.snell.request.text.Dates;
import io.snell.request.text.DeliveryPeriod;
import io.snell.request.text.Moment;
import io.snell.request.text.MomentReader;
import io.snell.request.text.Periods;
import java.time.LocalDate;
import java.time.Period;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a row is dated by: a date, a time, or a period.
 *
 * @param period null unless the cell names several days, which then begin at {@code start}
 */
record When(Moment start, @Nullable DeliveryPeriod period) {
  private static final Pattern TENOR = Pattern.compile("(?i)(\\d{1,3}) ?([dwmy])(?:k|o|r)?");
  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US);

  static When of(DeliveryPeriod period) {
    return new When(Moment.of(period.first()), period);
  }

  static When of(Moment moment) {
    return new When(moment, null);
  }

  static boolean isTenor(String text) {
    return TENOR.matcher(text).matches();
  }

  /**
   * Reads a column of dates, times or periods.
   *
   * @param today the day that tenors such as 3M count from; null if they are not to be read
   */
  static Optional<List<When>> read(List<Cell> cells, @Nullable LocalDate today, Findings findings) {
    List<Convention<When>> conventions =
        List.of(
            new Convention<>("dmy", "Day first", written(DateOrder.DAY_FIRST, today)),
            new Convention<>("mdy", "Month first", written(DateOrder.MONTH_FIRST, today)),
            new Convention<>("ymd", "Year first", written(DateOrder.YEAR_FIRST, today)),
            new Convention<>("1900", "Days since 1900, as is usual", counted(Dates.SERIAL_1900)),
            new Convention<>("1904", "Days since 1904", counted(Dates.SERIAL_1904)));
    return findings.settle(
        "date", "date", conventions, cells, When::inWords, findings.answers().date());
  }

  private static Function<String, Optional<When>> written(
      DateOrder order, @Nullable LocalDate today) {
    return text ->
        MomentReader.read(text, order)
            .map(When::of)
            .or(() -> Periods.read(text, order).map(When::of))
            .or(() -> MomentReader.readStart(text, order).map(When::of))
            .or(() -> tenor(text, today));
  }

  private static Function<String, Optional<When>> counted(LocalDate origin) {
    return text -> Dates.readSerial(text, origin).map(Moment::of).map(When::of);
  }

  private static Optional<When> tenor(String text, @Nullable LocalDate today) {
    Matcher tenor = TENOR.matcher(text);
    if (today == null || !tenor.matches()) {
      return Optional.empty();
    }
    Period length = Period.parse("P" + tenor.group(1) + tenor.group(2));
    return Optional.of(of(Moment.of(today.plus(length))));
  }

  /** Drops the time of day. */
  When day() {
    return new When(Moment.of(start.date()), period);
  }

  String inWords() {
    if (period != null) {
      return period.toString();
    }
    return DAY.format(start.date()) + (start.time() == null ? "" : " " + start.time());
  }
}
