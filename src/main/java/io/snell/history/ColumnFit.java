package io.snell.history;

import io.snell.api.CalibrationRequestJson;
import io.snell.engine.market.Scale;
import io.snell.history.file.History;
import io.snell.history.file.Options;
import io.snell.history.fit.Comparison;
import io.snell.history.fit.Fitted;
import io.snell.history.fit.FittedSeries;
import io.snell.history.fit.ObservedSeries;
import io.snell.history.fit.Residuals;
import io.snell.history.fit.Shapes;
import io.snell.history.fit.Spacing;
import io.snell.request.input.Refusal;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;

/**
 * Everything that was estimated from one column of prices.
 *
 * @param shapes the patterns that were removed first
 */
record ColumnFit(
    String heading,
    Part part,
    double[] prices,
    List<String> shapes,
    Comparison comparison,
    FittedSeries series,
    Residuals.Summary summary) {

  /** Moves that are smaller than this, in the root mean square, are only rounding. */
  static final double SMALLEST_MOVE = 1e-6;

  /**
   * Fits a column, or throws a {@link Refusal} if it cannot be.
   *
   * @param series its prices on the model's scale, or their distances from the curves
   */
  static ColumnFit of(
      History history, int column, Part part, double[] series, Spacing spacing, Options options) {
    CalibrationRequestJson given = options.given();
    Scale scale = options.scale();
    double[] prices = history.prices()[column];
    String heading = history.columns().get(column);
    double[] values = series;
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
              .formatted(
                  heading,
                  part == Part.DISTANCE
                      ? " apart from the curves"
                      : removed.isEmpty() ? "" : " but for a fixed pattern"));
    }
    requireMonths(sample, options);
    Boolean spikes = history.columns().size() > 1 ? Boolean.FALSE : given.spikes();
    Integer factors = part == Part.DISTANCE ? Integer.valueOf(1) : given.factors();
    Comparison comparison =
        Comparison.of(sample, options.isLognormal(), factors, spikes, given.seasonal());
    FittedSeries fitted = new FittedSeries(sample, comparison.chosen());
    return new ColumnFit(
        heading, part, prices, removed, comparison, fitted, fitted.residuals().summary());
  }

  /** Refuses a volatility by month that was asked for, if a month has too few prices. */
  static void requireMonths(ObservedSeries sample, Options options) {
    for (int month = 0; month < 12 && Boolean.TRUE.equals(options.given().seasonal()); month++) {
      if (sample.movesIn(month).length < ObservedSeries.FEWEST_MOVES) {
        throw options.refusal(
            "seasonal",
            "Needs at least %s prices in every month of the year, but %s has %s."
                .formatted(
                    ObservedSeries.FEWEST_MOVES, monthName(month), sample.movesIn(month).length));
      }
    }
  }

  /** Names a month, from 0. */
  static String monthName(int month) {
    return Month.of(month + 1).getDisplayName(TextStyle.FULL, Locale.US);
  }

  Residuals residuals() {
    return series.residuals();
  }

  Fitted chosen() {
    return comparison.chosen();
  }
}
