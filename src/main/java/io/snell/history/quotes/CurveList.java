package io.snell.history.quotes;

import io.snell.api.CurvePointJson;
import io.snell.api.DatedCurveJson;
import io.snell.history.file.Options;
import io.snell.history.file.PriceSource;
import io.snell.request.curve.Quote;
import io.snell.request.dated.Wishes;
import io.snell.request.input.Refusal;
import io.snell.request.text.DeliveryPeriod;
import io.snell.request.text.QuotedPeriod;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads curves that are given as a list. */
public final class CurveList {
  private static final String POINTER = "/curves";

  /** A row's number is its curve's position times this, plus its point's. */
  private static final int MOST_POINTS = 5000;

  private CurveList() {}

  /** Returns the curves, or throws a {@link Refusal}. */
  public static CurveHistory read(
      List<DatedCurveJson> curves, @Nullable Expiries expiries, Options options) {
    Wishes wishes = options.wishes();
    if (!wishes.columns().isEmpty() || !wishes.where().isEmpty()) {
      throw options.refusal(
          wishes.columns().isEmpty() ? "where" : "column",
          "Is for a file. A list of curves has no columns to choose by.");
    }
    PriceSource source =
        PriceSource.ofList(
            POINTER, row -> "/" + row / MOST_POINTS + "/points/" + row % MOST_POINTS, options);
    Quotes quotes = new Quotes(options, source, expiries);
    Map<String, Optional<DeliveryPeriod>> written = new HashMap<>();
    for (int i = 0; i < curves.size(); i++) {
      if (curves.get(i).of() != null) {
        throw Refusal.field(
            POINTER + "/" + i + "/of",
            "Is for a back-test. A calibration takes the curves of one price, so send those alone, and leave this out.");
      }
      List<CurvePointJson> points = curves.get(i).points();
      for (int j = 0; j < points.size(); j++) {
        written.computeIfAbsent(
            name(points.get(j), source, i * MOST_POINTS + j),
            text -> QuotedPeriod.read(text).map(QuotedPeriod::days));
      }
    }
    List<LocalDate> days =
        written.values().stream()
            .flatMap(Optional::stream)
            .filter(period -> period.days() == 1)
            .map(DeliveryPeriod::first)
            .toList();
    PeriodStarts starts = new PeriodStarts(days);
    for (int i = 0; i < curves.size(); i++) {
      List<CurvePointJson> points = curves.get(i).points();
      for (int j = 0; j < points.size(); j++) {
        CurvePointJson point = points.get(j);
        int row = i * MOST_POINTS + j;
        DeliveryPeriod period =
            written
                .getOrDefault(name(point, source, row), Optional.empty())
                .map(
                    read ->
                        read.days() == 1 && point.date() != null
                            ? starts.period(read.first())
                            : read)
                .orElseThrow(() -> source.refusal(row, "Give a period, and no time of day."));
        quotes.add(
            row,
            curves.get(i).date(),
            new QuotedPeriod(period, Quote.block(point)),
            point.price(),
            "Keep one.");
      }
    }
    return quotes.curves();
  }

  private static String name(CurvePointJson point, PriceSource source, int row) {
    if (point.period() != null && point.date() == null) {
      return point.period();
    } else if (point.period() == null && point.date() != null) {
      return point.date();
    }
    throw source.refusal(row, "Give exactly one of date and period.");
  }
}
