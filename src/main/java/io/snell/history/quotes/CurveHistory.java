package io.snell.history.quotes;

import io.snell.api.SkippedRowsJson;
import io.snell.history.curves.PastCurve;
import io.snell.history.file.History;
import io.snell.request.text.QuotedPeriod;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/**
 * Past curves as they were read.
 *
 * @param curves in order of date
 * @param ofBlocks the peak and off-peak prices by trade date; none for a fit
 * @param pointer where they are in the body
 * @param skipped the prices that were left out
 * @param notes what was assumed in reading them, and what was left out that a user may have meant
 */
public record CurveHistory(
    List<PastCurve> curves,
    Map<LocalDate, Map<QuotedPeriod, Double>> ofBlocks,
    String pointer,
    List<SkippedRowsJson> skipped,
    List<String> notes) {
  /** What an answer calls the curves where it names a column. */
  public static final String COLUMN = "curves";

  private static final long DAY = 86_400;

  /** Returns the price of the next period to deliver, on each trade date. */
  public History front() {
    long[] times = curves.stream().mapToLong(curve -> curve.date().toEpochDay() * DAY).toArray();
    double[][] prices = {curves.stream().mapToDouble(PastCurve::frontPrice).toArray()};
    return new History(times, times, null, List.of(COLUMN), prices, List.of(), List.of());
  }
}
