package io.snell.history;

import static io.snell.history.FittedModels.round;

import io.snell.api.ComparedModelJson;
import io.snell.api.DiagnosticsJson;
import io.snell.api.FoundSpikeJson;
import io.snell.api.HistorySummaryJson;
import io.snell.api.PriceSeriesJson;
import io.snell.history.file.History;
import io.snell.history.fit.Residuals;
import io.snell.history.fit.Residuals.Jump;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the parts of an answer that describe the history and how well it was fitted. */
final class CalibrationReport {
  private static final int MOST_SPIKES = 1000;

  /** As many prices as a chart can show. */
  private static final int MOST_PLOTTED = 5000;

  private CalibrationReport() {}

  static HistorySummaryJson history(History history, double years, ColumnFit first) {
    return HistorySummaryJson.builder()
        .observations(history.size())
        .from(history.label(0))
        .to(history.label(history.size() - 1))
        .last(first.lastPrice())
        .years(round(years))
        .columns(history.columns())
        .skipped(history.skipped())
        .shapes(first.shapes())
        .build();
  }

  static Stream<ComparedModelJson> models(ColumnFit column) {
    return column.comparison().fits().stream()
        .map(
            fit ->
                ComparedModelJson.builder()
                    .column(column.heading())
                    .factors(fit.form().factors())
                    .spikes(fit.form().spikes())
                    .seasonal(fit.form().seasonal())
                    .parameters(fit.parameters().size())
                    .logLikelihood(Math.rint(100 * fit.logLikelihood()) / 100)
                    .bic(Math.rint(100 * fit.bic()) / 100)
                    .chosen(fit.equals(column.chosen()))
                    .build());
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

  static DiagnosticsJson diagnostics(ColumnFit column) {
    Residuals.Summary summary = column.summary();
    return DiagnosticsJson.builder()
        .column(column.heading())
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
  static PriceSeriesJson series(History history, ColumnFit column) {
    double[] prices = column.prices();
    int stretch = prices.length <= MOST_PLOTTED ? 1 : 2 * prices.length / MOST_PLOTTED + 1;
    Comparator<Integer> byPrice = Comparator.comparingDouble(i -> prices[i]);
    NavigableSet<Integer> kept = new TreeSet<>(List.of(0, prices.length - 1));
    for (int start = 0; start < prices.length; start += stretch) {
      int end = Math.min(start + stretch, prices.length);
      IntStream.range(start, end).boxed().min(byPrice).ifPresent(kept::add);
      IntStream.range(start, end).boxed().max(byPrice).ifPresent(kept::add);
    }
    return PriceSeriesJson.builder()
        .column(column.heading())
        .dates(kept.stream().map(history::label).toList())
        .prices(kept.stream().map(i -> prices[i]).toList())
        .build();
  }
}
