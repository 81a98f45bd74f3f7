package io.snell.history;

import io.snell.api.SkippedRowsJson;
import io.snell.history.file.History;
import io.snell.history.fit.Estimated;
import io.snell.history.fit.Form;
import io.snell.history.fit.Parameter;
import io.snell.history.fit.Parameter.Role;
import io.snell.history.fit.Residuals;
import io.snell.history.fit.Spacing;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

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

  private final List<String> warnings = new ArrayList<>();
  private final Spacing spacing;

  /** What leads a warning about the column in hand. */
  private String prefix = "";

  private Cautions(Spacing spacing) {
    this.spacing = spacing;
  }

  static List<String> of(History history, Spacing spacing, List<ColumnFit> columns) {
    Cautions cautions = new Cautions(spacing);
    cautions.warnings.addAll(history.notes());
    cautions.ofRows(history);
    for (ColumnFit column : columns) {
      cautions.prefix = columns.size() > 1 ? column.heading() + ": " : "";
      cautions.ofPrices(column.prices());
      cautions.ofForm(column);
      column.estimates().forEach(estimate -> cautions.ofEstimate(estimate, column.chosen().form()));
      cautions.ofResiduals(column.summary(), column.chosen().form(), history.size());
    }
    cautions.prefix = "";
    cautions.ofWhatIsLeftToGive(columns);
    return cautions.warnings;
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

  private void ofRows(History history) {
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

  private void ofForm(ColumnFit column) {
    Form form = column.chosen().form();
    int jumps = column.residuals().jumps().size();
    if (form.spikes() && jumps < FEW_JUMPS) {
      warn(
          "The history has only %s clear %s%s, so the estimates of their size and intensity are rough.",
          jumps, form.lognormal() ? "jump" : "spike", jumps == 1 ? "" : "s");
    }
    if (form.seasonal() && spacing.years() < FEW_YEARS_FOR_MONTHS) {
      warn("Each month's volatility rests on under three years, and may not repeat.");
    } else if (!form.seasonal() && column.comparison().fits().get(0).form().seasonal()) {
      warn(
          "A volatility by month has a lower BIC, but was not chosen, because the same months are not the volatile ones from year to year. Set seasonal to true to have it.");
    }
  }

  private void ofEstimate(Estimated estimate, Form form) {
    Parameter parameter = estimate.parameter();
    String name = FittedModels.name(parameter, form.lognormal());
    String value = rough(estimate.value());
    Double error = estimate.standardError();
    String meaning =
        parameter.role() == Role.SPEED ? " The history does not show that the price reverts." : "";
    if (parameter.isAtHighest(estimate.value())) {
      warn("The %s was held at its upper limit, %s. %s", name, value, whyNoHigher(parameter));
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

  private static String whyNoHigher(Parameter parameter) {
    return switch (parameter.role()) {
      case SPEED, SPIKE_SPEED -> "A higher speed can be seen only in more frequent prices.";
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

  private void ofWhatIsLeftToGive(List<ColumnFit> columns) {
    ColumnFit first = columns.get(0);
    if (first.chosen().form().lognormal()) {
      warn("The rate and the dividend yields are not estimated. Put in today's.");
    } else {
      warn(
          "The model reverts to the last price, given as spot. Replace spot with today's forward curve%s, and put in today's rate.",
          first.shapes().isEmpty()
              ? ""
              : ", which must carry the patterns taken out of the history ("
                  + String.join(", ", first.shapes())
                  + ")");
    }
    if (columns.stream().anyMatch(column -> column.chosen().form().seasonal())) {
      warn("A volatility by month needs a valuationDate in the request.");
    }
  }
}
