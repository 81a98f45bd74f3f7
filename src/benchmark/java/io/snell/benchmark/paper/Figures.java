package io.snell.benchmark.paper;

import io.snell.engine.Bracket;
import io.snell.engine.Estimate;
import io.snell.engine.published.PublishedResult;
import java.util.List;
import java.util.Locale;

/** The cells of one line of a table, as text; a figure that a source does not have is empty. */
public record Figures(
    String plain, String lower, String approximate, String tracking, String upper, String maximum) {

  public static Figures of(PublishedResult result) {
    return new Figures(
        text(result.lowerWithoutMartingale()),
        text(result.bounds().lower()),
        text(result.approximateUpperBound()),
        text(result.trackingError()),
        text(result.bounds().upper()),
        text(result.pathwiseMaximum()));
  }

  public static Figures of(Bracket bounds) {
    return new Figures("", text(bounds.lower()), "", "", text(bounds.upper()), "");
  }

  /** Returns the cells of a table with every column, or of one with only the middle four. */
  List<String> cells(boolean all) {
    return all
        ? List.of(plain, lower, approximate, tracking, upper, maximum)
        : List.of(lower, approximate, tracking, upper);
  }

  static String withError(String value, String standardError) {
    return value.isEmpty() ? "" : value + " (" + standardError + ")";
  }

  private static String text(Estimate estimate) {
    return withError(text(estimate.value()), text(estimate.standardError()));
  }

  private static String text(double value) {
    return String.format(Locale.ROOT, "%.4f", value);
  }
}
