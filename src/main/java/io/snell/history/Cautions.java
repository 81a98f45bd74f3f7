package io.snell.history;

import io.snell.api.SkippedRowsJson;
import io.snell.history.curves.VolatilityTable.Row;
import io.snell.history.file.History;
import io.snell.history.fit.Comparison;
import io.snell.history.fit.Estimated;
import io.snell.history.fit.Fitted;
import io.snell.history.fit.Form;
import io.snell.history.fit.Parameter;
import io.snell.history.fit.Parameter.Role;
import io.snell.history.fit.Residuals;
import io.snell.history.fit.Spacing;
import io.snell.history.fit.SpikeSeason;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says in plain words what a history cannot support, and where its model fits badly. */
final class Cautions {
  private static final int FEW_JUMPS = 10;
  private static final int FEW_PRICES = 100;
  private static final double FEW_YEARS_FOR_MONTHS = 3;

  /** A gap is named if it is this share of the whole history, and this many ordinary steps. */
  private static final double LONG_GAP_SHARE = 0.05;

  private static final double LONG_GAP_STEPS = 10;
  private static final double MANY_UNCHANGED = 0.2;

  /** In a long history every test fails, so a misfit must also be large to be worth a warning. */
  private static final double SIGNIFICANT = 0.001;

  private static final double FAT_TAILS = 1;
  private static final double LOPSIDED = 0.5;
  private static final double CORRELATED = 0.1;

  /** A fitted volatility is poor if it is this many times the realised one, or the reverse. */
  private static final double POOR_RATIO = 4.0 / 3;

  /** A distance from the curves at this speed takes two months to halve. */
  private static final double SLOW_DISTANCE = 4;

  private final List<String> warnings = new ArrayList<>();

  /** What leads a warning about the prices in hand. */
  private String prefix = "";

  void ofSpot(SpotFit spot) {
    History history = spot.history();
    Spacing spacing = spot.spacing();
    prefix = "";
    warnings.addAll(history.notes());
    ofRows(history, spacing);
    for (ColumnFit column : spot.columns()) {
      boolean several = spot.columns().size() > 1 || column.part() == Part.DISTANCE;
      prefix = several ? column.heading() + ": " : "";
      ofPrices(column.prices());
      ofJumps(column, spacing);
      ofFit(column.comparison(), column.part(), spacing);
      ofResiduals(column.summary(), column.chosen().form(), history.size());
    }
  }

  void ofCurves(
      FuturesFit futures, Residuals.Summary summary, List<Row> rows, @Nullable SpotFit spot) {
    warnings.addAll(futures.read().notes());
    prefix = "Curves: ";
    ofRows(futures.front(), futures.spacing());
    ofFit(futures.fit().comparison(), Part.CURVES, futures.spacing());
    ofResiduals(summary, futures.chosen().form(), futures.front().size());
    ofVolatilities(rows, "single periods", row -> !row.isSpread());
    ofVolatilities(rows, "spreads to the next period", Row::isSpreadToNext);
    ofVolatilities(rows, "spreads over six months", row -> row.isSpread() && !row.isSpreadToNext());
    prefix = "";
    if (spot == null) {
      warn(
          "Futures do not show a fast factor or spikes, so this model understates how the spot moves from day to day. Give a spot history too.");
    } else if (spot.first().chosen().value(Role.SPEED) < SLOW_DISTANCE) {
      warn("The spot strays from the curves for months. Check that both are of the same market.");
    }
  }

  /** Writes a number to three digits. */
  static String rough(double number) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(3))
        .stripTrailingZeros()
        .toPlainString();
  }

  private void warn(String message, Object... values) {
    warnings.add(prefix + String.format(Locale.ROOT, message, values));
  }

  private void ofRows(History history, Spacing spacing) {
    for (SkippedRowsJson rows : history.skipped()) {
      if (!rows.reason().equals(History.OUTSIDE_THE_WINDOW)) {
        String count = rows.rows() == 1 ? "1 row was" : rows.rows() + " rows were";
        warn("%s skipped, from %s on: %s.", count, rows.first(), rows.reason());
      }
    }
    if (spacing.years() < 0.95 || history.size() < FEW_PRICES) {
      warn(
          "The history has only %s prices over %s years. It may not show how the market behaves at other times.",
          history.size(), rough(spacing.years()));
    }
    int after =
        IntStream.range(1, history.size())
            .boxed()
            .max(Comparator.comparingDouble(spacing::length))
            .orElseThrow();
    if (spacing.length(after)
        > Math.max(LONG_GAP_SHARE * spacing.years(), LONG_GAP_STEPS * spacing.usualStep())) {
      warn(
          "There is no price between %s and %s. The gap counts towards the history's length, so check those dates.",
          history.label(after - 1), history.label(after));
    }
  }

  private void ofPrices(double[] prices) {
    long unchanged =
        IntStream.range(1, prices.length).filter(i -> prices[i] == prices[i - 1]).count();
    if (unchanged > MANY_UNCHANGED * prices.length) {
      warn(
          "%s of the prices are the same as the one before. If they only fill days without trading, remove them: they make the other moves look like jumps.",
          unchanged);
    }
  }

  private void ofJumps(ColumnFit column, Spacing spacing) {
    Form form = column.chosen().form();
    int jumps = column.residuals().jumps().size();
    if (form.spikes() && jumps < FEW_JUMPS) {
      warn(
          "The history has only %s clear %s%s, so the estimates of their size and intensity are rough.",
          jumps, form.lognormal() ? "jump" : "spike", jumps == 1 ? "" : "s");
    }
    if (form.spikes() && !form.lognormal()) {
      SpikeSeason.of(spacing, column.residuals())
          .ifPresent(
              season ->
                  warn(
                      "Spikes cluster in a season: %s%% of the weeks that have one lie from %s to %s. The model spreads them over the year, so it has too few in those months and too many in the others.",
                      Math.round(100 * season.share()),
                      ColumnFit.monthName(season.firstMonth()),
                      ColumnFit.monthName((season.firstMonth() + SpikeSeason.MONTHS - 1) % 12)));
    }
    if (column.chosen().hasSlowSpikes()) {
      warn("The history's jumps do not fade as spikes do. Leave spikes out, or set it to false.");
    } else if (column.comparison().passedOver().anyMatch(Fitted::hasSlowSpikes)) {
      warn("Spikes have a lower BIC, but were not chosen, because the jumps do not fade.");
    }
  }

  /** Compares the root mean squares over all the moves of some rows. */
  private void ofVolatilities(List<Row> rows, String what, Predicate<Row> among) {
    List<Row> taken = rows.stream().filter(among).toList();
    double fitted = taken.stream().mapToDouble(r -> r.moves() * r.fitted() * r.fitted()).sum();
    double real = taken.stream().mapToDouble(r -> r.moves() * r.realised() * r.realised()).sum();
    double ratio = Math.sqrt(fitted / real);
    if (real > 0 && (ratio > POOR_RATIO || ratio < 1 / POOR_RATIO)) {
      warn(
          "The model gives %s %s%% of the volatility that they had, and so %sstates what a contract earns from them.",
          what, Math.round(100 * ratio), ratio < 1 ? "under" : "over");
    }
  }

  private void ofFit(Comparison comparison, Part part, Spacing spacing) {
    ofMonths(comparison, spacing);
    comparison.chosen().estimates().forEach(estimate -> ofEstimate(estimate, part));
  }

  private void ofMonths(Comparison comparison, Spacing spacing) {
    Form form = comparison.chosen().form();
    if (form.seasonal() && spacing.years() < FEW_YEARS_FOR_MONTHS) {
      warn("Each month's volatility rests on under three years, and may not repeat.");
    } else if (!form.seasonal()
        && comparison.passedOver().anyMatch(fit -> fit.form().equals(form.byMonth()))) {
      warn(
          "A volatility by month has a lower BIC, but was not chosen, because the same months are not the volatile ones from year to year. Set seasonal to true to have it.");
    }
  }

  private void ofEstimate(Estimated estimate, Part part) {
    Parameter parameter = estimate.parameter();
    String name = part.name(parameter);
    String value = rough(estimate.value());
    Double error = estimate.standardError();
    String meaning =
        parameter.role() == Role.SPEED ? " The history does not show that the price reverts." : "";
    if (parameter.role() == Role.SEASONAL_PEAK) {
      if (error == null) {
        warn("The history does not determine the %s.", name);
      }
    } else if (parameter.isAtHighest(estimate.value())) {
      warn("The %s was held at its upper limit, %s. %s", name, value, whyNoHigher(parameter, part));
    } else if (parameter.isAtLowest(estimate.value())) {
      warn("The %s fell to its lower limit, %s.%s", name, value, meaning);
    } else if (error == null) {
      warn("The history does not determine the %s, given as %s.%s", name, value, meaning);
    } else if (parameter.lowest() > 0 && estimate.value() < 2 * error) {
      warn(
          "The %s, %s ± %s, is within two standard errors of 0.%s",
          name, value, rough(error), meaning);
    }
  }

  private static String whyNoHigher(Parameter parameter, Part part) {
    return switch (parameter.role()) {
      case SPEED, SPIKE_SPEED ->
          part == Part.CURVES
              ? "A higher speed can be seen only in the spot."
              : "A higher speed can be seen only in more frequent prices.";
      case SHORT_LONG_CORRELATION, SHORT_SEASONAL_CORRELATION, LONG_SEASONAL_CORRELATION ->
          "The two factors can hardly be told apart.";
      case INTENSITY -> "Jumps that are more frequent are better treated as volatility.";
      case JUMP_MEAN, JUMP_DEVIATION ->
          "The history's jumps are larger than the model can hold. Try the arithmetic scale.";
      default -> "Look for a mistyped price.";
    };
  }

  private void ofResiduals(Residuals.Summary summary, Form form, int prices) {
    if (summary.normalityP() < SIGNIFICANT
        && (summary.excessKurtosis() > FAT_TAILS || Math.abs(summary.skewness()) > LOPSIDED)) {
      warn(
          "The model fits badly in the tails: large moves are more common than it says (excess kurtosis %s, skewness %s).%s",
          rough(summary.excessKurtosis()),
          rough(summary.skewness()),
          form.spikes() && !form.lognormal() ? " It has no spikes downwards." : "");
    }
    if (summary.independenceP() < SIGNIFICANT && Math.abs(summary.autocorrelation()) > CORRELATED) {
      warn(
          "The model misses a pattern in time: one residual predicts the next (autocorrelation %s).%s",
          rough(summary.autocorrelation()),
          summary.autocorrelation() > 0
              ? " Prices that are averages do this, and understate the volatility."
              : "");
    }
    if (summary.squaredAutocorrelation() > Math.max(CORRELATED, 4 / Math.sqrt(prices))) {
      warn(
          "Volatility comes in spells, which the model lacks (autocorrelation of squares %s). The ambiguity does not cover that, so also price at a higher and a lower volatility.",
          rough(summary.squaredAutocorrelation()));
    }
  }

  /** Adds what is left for the user to give, and returns all the warnings. */
  List<String> finish(@Nullable SpotFit spot, @Nullable FuturesFit futures) {
    prefix = "";
    List<ColumnFit> columns = spot == null ? List.of() : spot.columns();
    List<String> shapes = spot == null ? List.of() : spot.first().shapes();
    if (spot != null && spot.first().part() == Part.ASSET) {
      warn("The rate and the dividend yields are not estimated. Put in today's.");
    } else {
      warn(
          "The model reverts to the last price, given as spot. Replace spot with today's forward curve%s, and put in today's rate.",
          shapes.isEmpty()
              ? ""
              : ", which must carry the patterns taken out of the history ("
                  + String.join(", ", shapes)
                  + ")");
    }
    if (columns.stream().anyMatch(column -> column.chosen().form().seasonal())
        || (futures != null && futures.chosen().form().seasonal())) {
      warn("A volatility by month needs a valuationDate in the request.");
    } else if (futures != null && futures.chosen().form().factors() > 2) {
      warn("A seasonal factor needs a valuationDate in the request.");
    }
    return warnings;
  }
}
