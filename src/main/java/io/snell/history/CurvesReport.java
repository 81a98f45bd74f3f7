package io.snell.history;

import static io.snell.history.FittedModels.round;

import io.snell.api.CurvePointJson;
import io.snell.api.CurveVolatilityJson;
import io.snell.api.CurvesSummaryJson;
import io.snell.history.curves.PastCurve;
import io.snell.history.curves.VolatilityTable.Row;
import java.util.List;

/** Writes the part of an answer that describes the curves and how well they were fitted. */
final class CurvesReport {
  private CurvesReport() {}

  static CurvesSummaryJson of(FuturesFit futures, List<Row> rows) {
    List<PastCurve> curves = futures.read().curves();
    PastCurve last = curves.get(curves.size() - 1);
    return CurvesSummaryJson.builder()
        .dates(curves.size())
        .periods(futures.fit().moves().periods())
        .moves(futures.fit().moves().count())
        .from(curves.get(0).date())
        .to(last.date())
        .years(round(futures.spacing().years()))
        .skipped(futures.read().skipped())
        .last(
            last.prices().entrySet().stream()
                .map(
                    quote ->
                        CurvePointJson.builder()
                            .period(quote.getKey().toString())
                            .price(quote.getValue())
                            .build())
                .toList())
        .volatilities(rows.stream().filter(row -> !row.isSpread()).map(CurvesReport::row).toList())
        .spreads(rows.stream().filter(Row::isSpread).map(CurvesReport::row).toList())
        .build();
  }

  private static CurveVolatilityJson row(Row row) {
    return CurveVolatilityJson.builder()
        .months(row.group().months())
        .monthsAhead(row.group().ahead())
        .monthsApart(row.isSpread() ? row.group().apart() : null)
        .moves(row.moves())
        .realised(round(row.realised()))
        .fitted(round(row.fitted()))
        .build();
  }
}
