package io.snell.history;

import static io.snell.history.FittedModels.round;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.snell.api.AmbiguityJson;
import io.snell.api.CalibrationJson;
import io.snell.api.ComparedModelJson;
import io.snell.api.DiagnosticsJson;
import io.snell.api.FoundSpikeJson;
import io.snell.api.HedgeJson;
import io.snell.api.HistorySummaryJson;
import io.snell.api.ModelJson;
import io.snell.api.PriceSeriesJson;
import io.snell.history.EstimatedAmbiguity.Evidence;
import io.snell.history.curves.VolatilityTable.Row;
import io.snell.history.file.History;
import io.snell.history.file.Options;
import io.snell.history.fit.Comparison;
import io.snell.history.fit.Fitted;
import io.snell.history.fit.Residuals;
import io.snell.history.fit.Residuals.Jump;
import io.snell.history.fit.Spacing;
import io.snell.history.quotes.CurveHistory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the answer: the model, the prices that it was fitted to, and how well it fits them. */
final class CalibrationReport {
  private static final int MOST_SPIKES = 1000;

  /** As many prices as a chart can show. */
  private static final int MOST_PLOTTED = 5000;

  private CalibrationReport() {}

  /** Returns the answer for a spot history, for curves, or for both. */
  static CalibrationJson of(@Nullable SpotFit spot, @Nullable FuturesFit futures, Options options) {
    List<ColumnFit> columns = spot == null ? List.of() : spot.columns();
    History history = spot == null ? requireNonNull(futures).front() : spot.history();
    Spacing spacing = spot == null ? requireNonNull(futures).spacing() : spot.spacing();
    FittedModels fitted =
        new FittedModels(columns, futures == null ? null : futures.fit(), history, options.scale());
    List<ComparedModelJson> models = new ArrayList<>();
    List<DiagnosticsJson> diagnostics = new ArrayList<>();
    CalibrationJson.Builder answer = CalibrationJson.builder();
    Cautions cautions = new Cautions();
    if (futures != null) {
      List<Row> rows = futures.fit().volatilities(spot == null ? null : spot.first().chosen());
      Residuals.Summary summary = futures.fit().residuals().summary();
      List<Integer> spanned =
          IntStream.range(0, futures.chosen().form().factors()).boxed().toList();
      answer.hedge(HedgeJson.builder().factors(spanned).build());
      answer.curves(CurvesReport.of(futures, rows));
      models.addAll(models(CurveHistory.COLUMN, Part.CURVES, futures.fit().comparison()));
      diagnostics.add(diagnostics(CurveHistory.COLUMN, summary));
      cautions.ofCurves(futures, summary, rows, spot);
    }
    for (ColumnFit column : columns) {
      models.addAll(models(column.heading(), column.part(), column.comparison()));
      diagnostics.add(diagnostics(column.heading(), column.summary()));
    }
    if (spot != null) {
      cautions.ofSpot(spot);
    }
    ModelJson model = fitted.model();
    List<String> warnings = cautions.finish(spot, futures);
    Fitted chosen = spot == null ? requireNonNull(futures).chosen() : spot.first().chosen();
    // A spot beside curves has only their trade dates, so its span is the shorter of the two.
    AmbiguityJson ambiguity =
        EstimatedAmbiguity.around(
            model,
            List.of(new Evidence("", chosen, spacing.years())),
            requireNonNullElse(options.given().standardErrors(), 1.0),
            warnings);
    return answer
        .model(model)
        .ambiguity(ambiguity)
        .alternatives(
            Alternatives.of(
                fitted::model,
                later -> fitted.model(fit -> fit.onHalf(later)),
                ambiguity,
                List.of(futures == null ? history : futures.front())))
        .history(
            history(history, spacing.years(), spot == null ? List.of() : spot.first().shapes()))
        .parameters(fitted.parameters())
        .models(models)
        .spikes(spot == null ? List.of() : spikes(history, spot.first()))
        .diagnostics(diagnostics)
        .series(
            Boolean.TRUE.equals(options.given().series())
                ? IntStream.range(0, history.columns().size())
                    .mapToObj(column -> series(history, column))
                    .toList()
                : null)
        .warnings(warnings)
        .build();
  }

  static HistorySummaryJson history(History history, double years, List<String> shapes) {
    return HistorySummaryJson.builder()
        .observations(history.size())
        .from(history.label(0))
        .to(history.label(history.size() - 1))
        .last(history.prices()[0][history.size() - 1])
        .years(round(years))
        .columns(history.columns())
        .skipped(history.skipped())
        .shapes(shapes)
        .build();
  }

  static List<ComparedModelJson> models(String column, Part part, Comparison comparison) {
    return comparison.fits().stream()
        .map(
            fit ->
                ComparedModelJson.builder()
                    .column(column)
                    .factors(fit.form().factors())
                    .spikes(fit.form().spikes())
                    .seasonal(fit.form().seasonal())
                    .correlated(part == Part.CURVES ? fit.form().correlated() : null)
                    .parameters(fit.parameters().size())
                    .logLikelihood(Math.rint(100 * fit.logLikelihood()) / 100)
                    .bic(Math.rint(100 * fit.bic()) / 100)
                    .chosen(fit.equals(comparison.chosen()))
                    .build())
        .toList();
  }

  static List<FoundSpikeJson> spikes(History history, ColumnFit column) {
    return column.residuals().jumps().stream()
        .sorted(Comparator.comparingDouble(jump -> -Math.abs(jump.size())))
        .limit(MOST_SPIKES)
        .sorted(Comparator.comparingInt(Jump::price))
        .map(
            jump ->
                FoundSpikeJson.builder()
                    .date(history.label(jump.price()))
                    .price(column.prices()[jump.price()])
                    .size(round(jump.size()))
                    .chance(round(jump.chance()))
                    .build())
        .toList();
  }

  static DiagnosticsJson diagnostics(String column, Residuals.Summary summary) {
    return DiagnosticsJson.builder()
        .column(column)
        .mean(round(summary.mean()))
        .standardDeviation(round(summary.standardDeviation()))
        .skewness(round(summary.skewness()))
        .excessKurtosis(round(summary.excessKurtosis()))
        .autocorrelation(round(summary.autocorrelation()))
        .squaredAutocorrelation(round(summary.squaredAutocorrelation()))
        .normalityP(round(summary.normalityP()))
        .independenceP(round(summary.independenceP()))
        .build();
  }

  /** Thins a long series to the extremes of each stretch, which draws the same picture. */
  static PriceSeriesJson series(History history, int column) {
    double[] prices = history.prices()[column];
    int stretch = prices.length <= MOST_PLOTTED ? 1 : 2 * prices.length / MOST_PLOTTED + 1;
    Comparator<Integer> byPrice = Comparator.comparingDouble(i -> prices[i]);
    NavigableSet<Integer> kept = new TreeSet<>(List.of(0, prices.length - 1));
    for (int start = 0; start < prices.length; start += stretch) {
      int end = Math.min(start + stretch, prices.length);
      IntStream.range(start, end).boxed().min(byPrice).ifPresent(kept::add);
      IntStream.range(start, end).boxed().max(byPrice).ifPresent(kept::add);
    }
    return PriceSeriesJson.builder()
        .column(history.columns().get(column))
        .dates(kept.stream().map(history::label).toList())
        .prices(kept.stream().map(i -> prices[i]).toList())
        .build();
  }
}
