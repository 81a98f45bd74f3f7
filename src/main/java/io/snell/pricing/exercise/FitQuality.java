package io.snell.pricing.exercise;

import io.snell.api.AdaptiveMethodJson;
import io.snell.api.IntervalJson;
import io.snell.api.SizesJson;
import io.snell.request.Resolved;
import io.snell.request.input.Json;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ObjectReader;

/**
 * How far advice from a job's fit can be trusted. It is read from the result, so the jobs of
 * earlier releases are judged too.
 *
 * @param missing whether the time ran out before any fit was complete
 * @param warnings for every answer that rests on the fit
 */
public record FitQuality(boolean missing, List<String> warnings) {
  public static final String NO_FIT =
      "The time ran out before any fit was complete, so this job has true bounds but no policy. Price its request again with a larger maxSeconds.";

  /** An interval of more than this many times the allowed width has missed it by far. */
  private static final double FAR = 2;

  /** The part of a result that is read. Its deltas can be many, and are skipped. */
  private record Headline(
      double estimate, IntervalJson interval, boolean toleranceMet, SizesJson sizes) {}

  private static final ObjectReader READER =
      Json.MAPPER
          .readerFor(Headline.class)
          .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  public static FitQuality of(String storedResult, Resolved job) {
    Headline result = READER.readValue(storedResult);
    if (result.sizes().basisFunctions() == 0 && result.sizes().timeSteps() > 0) {
      return new FitQuality(true, List.of(NO_FIT));
    }
    // The published method has no tolerance, so one that was cut short is held to the usual one.
    AdaptiveMethodJson asked =
        job.method() instanceof AdaptiveMethodJson own ? own : AdaptiveMethodJson.builder().build();
    double allowed =
        Math.max(asked.tolerance() * Math.abs(result.estimate()), asked.absoluteTolerance());
    double width = result.interval().high() - result.interval().low();
    if (result.toleranceMet() || width <= FAR * allowed) {
      return new FitQuality(false, List.of());
    }
    return new FitQuality(
        false,
        List.of(
            String.format(
                Locale.ROOT,
                "This rests on a fit that missed its tolerance by far: the price's interval is %s wide, where %s was asked for. Following it may give up that much. The result's warnings say what would help.",
                roughly(width),
                roughly(allowed))));
  }

  private static String roughly(double amount) {
    return new BigDecimal(amount).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
