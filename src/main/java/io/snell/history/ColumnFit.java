package io.snell.history;

import io.snell.api.CalibrationRequestJson;
import io.snell.engine.model.Scale;
import io.snell.history.file.History;
import io.snell.history.file.Options;
import io.snell.history.fit.Comparison;
import io.snell.history.fit.Estimated;
import io.snell.history.fit.Fitted;
import io.snell.history.fit.ObservedSeries;
import io.snell.history.fit.Residuals;
import io.snell.history.fit.Shapes;
import io.snell.history.fit.Spacing;
import io.snell.request.input.Refusal;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Everything that was estimated from one column of prices.
 *
 * @param shapes the patterns that were removed first
 */
record ColumnFit(
    String heading,
    double[] prices,
    List<String> shapes,
    Comparison comparison,
    List<Estimated> estimates,
    Residuals residuals,
    Residuals.Summary summary) {

  /** Moves that are smaller than this, in the root mean square, are only rounding. */
  private static final double SMALLEST_MOVE = 1e-6;

  /** Fits a column, or throws a {@link Refusal} if it cannot be. */
  static ColumnFit of(History history, int column, Spacing spacing, Options options) {
    CalibrationRequestJson given = options.given();
    Scale scale = options.scale();
    double[] prices = history.prices()[column];
    String heading = history.columns().get(column);
    double[] values = Arrays.stream(prices).map(scale::fromPrice).toArray();
    List<String> removed = List.of();
    // A traded asset has no forward curve to carry a shape.
    if (!options.isLognormal()) {
      Shapes shapes = new Shapes(values, spacing);
      values = shapes.values();
      removed = shapes.removed();
    }
    ObservedSeries sample = new ObservedSeries(values, spacing, scale == Scale.LOG);
    if (!(sample.usualMove() >= SMALLEST_MOVE)) {
      throw Refusal.field(
          "",
          "The prices in \"%s\" do not move%s, so they have no volatility to estimate."
              .formatted(heading, removed.isEmpty() ? "" : " but for a fixed pattern"));
    }
    for (int month = 0; month < 12 && Boolean.TRUE.equals(given.seasonal()); month++) {
      if (sample.movesIn(month).length < ObservedSeries.FEWEST_MOVES) {
        throw options.refusal(
            "seasonal",
            "Needs at least %s prices in every month of the year, but %s has %s."
                .formatted(
                    ObservedSeries.FEWEST_MOVES, monthName(month), sample.movesIn(month).length));
      }
    }
    Boolean spikes = history.columns().size() > 1 ? Boolean.FALSE : given.spikes();
    Comparison comparison =
        Comparison.of(sample, options.isLognormal(), given.factors(), spikes, given.seasonal());
    Residuals residuals = Residuals.of(sample, comparison.chosen());
    List<Estimated> estimates = comparison.chosen().estimates();
    return new ColumnFit(
        heading, prices, removed, comparison, estimates, residuals, residuals.summary());
  }

  /** Names a month, from 0. */
  static String monthName(int month) {
    return Month.of(month + 1).getDisplayName(TextStyle.FULL, Locale.US);
  }

  Fitted chosen() {
    return comparison.chosen();
  }

  double lastPrice() {
    return prices[prices.length - 1];
  }
}
