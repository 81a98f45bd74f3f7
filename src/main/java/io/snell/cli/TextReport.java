package io.snell.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.BiConsumer;
import tools.jackson.databind.JsonNode;

/** Writes a short summary of each result, for a person to read. */
final class TextReport implements Report {
  private final PrintWriter out;
  private boolean first = true;

  TextReport(PrintWriter out) {
    this.out = out;
  }

  @Override
  public void add(RequestEntry entry, Answer answer) {
    if (!first) {
      out.println();
    }
    first = false;
    String label = entry.submission().label();
    out.println(
        Terminal.printable(
            label == null || label.isBlank() ? entry.name() : label + " (" + entry.name() + ")"));
    if (answer instanceof Answer.Success success) {
      summarise(success.result());
    } else if (answer instanceof Answer.Unpriced failure) {
      line("Failed", failure.detail());
    }
  }

  private void summarise(JsonNode result) {
    Money money = Money.suiting(result);
    long confidence = Math.round(100 * result.at("/interval/confidence").asDouble());
    line("Worst-case price", money.interval(result) + ", with " + confidence + "% confidence");
    line("Estimate", money.amount(result.required("estimate")));
    line("Lower bound", money.bound(result.required("lowerBound")));
    line("Upper bound", money.bound(result.required("upperBound")));
    line("Width", width(result));
    if (result.has("reference")) {
      line("Without ambiguity", money.interval(result.required("reference")));
      line("Ambiguity premium", money.amount(result.at("/reference/ambiguityPremium")));
    }
    if (result.path("estimates").has("intrinsicValue")) {
      line("Intrinsic value", money.amount(result.at("/estimates/intrinsicValue")));
    }
    if (result.has("plant")) {
      line(
          "Expected to run",
          String.format(
              Locale.ROOT,
              "%,.0f hours, with %,.1f starts",
              result.at("/plant/hours").asDouble(),
              result.at("/plant/starts").asDouble()));
    }
    if (result.has("backtest")) {
      backtest(result.required("backtest"), money);
    }
    line("Time", String.format(Locale.ROOT, "%.1f s", result.required("seconds").asDouble()));
    result.required("warnings").forEach(warning -> line("Warning", warning.asString()));
  }

  private void backtest(JsonNode test, Money money) {
    BiConsumer<String, String> amount =
        (name, field) -> {
          if (test.has(field)) {
            line(name, money.amount(test.required(field)));
          }
        };
    line("Back-test to", test.required("lastDate").asString());
    amount.accept("  Policy", "policy");
    amount.accept("  Hedges", "hedges");
    amount.accept("  What is left", "remainingValue");
    amount.accept("  Total", "total");
    amount.accept("  Fixed schedule", "intrinsicSchedule");
    amount.accept("  Rolling schedule", "rollingIntrinsic");
    amount.accept("  Hindsight", "hindsight");
    line(
        "  Percentile",
        Math.round(100 * test.required("percentile").asDouble())
            + " of the policy's forecast cash");
  }

  private static String width(JsonNode result) {
    double percent = 100 * result.required("relativeWidth").asDouble();
    String width = String.format(Locale.ROOT, "%.2f%% of the estimate", percent);
    if (result.has("published")) {
      return width; // That method has no tolerance.
    }
    boolean met = result.required("toleranceMet").asBoolean();
    return width + (met ? ", within the tolerance" : ", wider than the tolerance");
  }

  private void line(String name, String value) {
    out.println(String.format(Locale.ROOT, "  %-18s %s", name, Terminal.printable(value)));
  }
}
