package io.snell.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snell.api.PricingRequestJson;
import io.snell.engine.Bracket;
import io.snell.engine.Estimate;
import io.snell.engine.Execution;
import io.snell.engine.Monitor;
import io.snell.engine.problem.Problem;
import io.snell.pricing.Priced;
import io.snell.pricing.RequestPricer;
import io.snell.pricing.Submissions;
import io.snell.pricing.exercise.StoredProfile;
import io.snell.request.Resolved;
import io.snell.request.input.BodyReader;
import io.snell.request.input.Json;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Checks and prices requests as the service does, but with no server or database. */
public final class Pricings {
  private static final BodyReader<PricingRequestJson> READER =
      new BodyReader<>(PricingRequestJson.class, Submissions::check);

  private Pricings() {}

  /** Reads a request, or a part of one, after filling in its format specifiers. */
  public static ObjectNode json(String template, Object... values) {
    return (ObjectNode) Json.MAPPER.readTree(String.format(Locale.ROOT, template, values));
  }

  public static Problem problem(JsonNode request) {
    return Resolved.open(accepted(request)).toPrice();
  }

  /** Returns a copy of a request that asks the default method for a tolerance. */
  public static ObjectNode withTolerance(ObjectNode request, double tolerance) {
    ObjectNode copy = request.deepCopy();
    copy.putObject("method").put("type", "adaptive").put("tolerance", tolerance);
    return copy;
  }

  /** Returns the result, however long it takes, so that it depends on the request alone. */
  public static JsonNode result(JsonNode request) {
    return result(request, Monitor.PATIENT);
  }

  public static JsonNode result(JsonNode request, Monitor monitor) {
    return result(request, 1L << 30, monitor);
  }

  public static JsonNode result(JsonNode request, long bytes, Monitor monitor) {
    return Json.MAPPER.readTree(priced(request, bytes, monitor).result());
  }

  /** Returns a request's back-test by date, with a few fields of its result added. */
  public static ObjectNode backtest(JsonNode request) {
    Priced priced = priced(request, 1L << 30, Monitor.PATIENT);
    ObjectNode report = Json.MAPPER.valueToTree(StoredProfile.open(priced.profile()).backtest());
    return report.setAll(
        ((ObjectNode) Json.MAPPER.readTree(priced.result()))
            .retain("estimate", "estimates", "warnings", "seconds"));
  }

  private static Priced priced(JsonNode request, long bytes, Monitor monitor) {
    int cores = Runtime.getRuntime().availableProcessors();
    Execution execution = new Execution(ForkJoinPool.commonPool(), cores, bytes, monitor);
    return new RequestPricer().price(accepted(request), seconds -> execution);
  }

  public static Bracket bounds(JsonNode result) {
    return new Bracket(estimate(result.get("lowerBound")), estimate(result.get("upperBound")));
  }

  private static Estimate estimate(JsonNode bound) {
    return new Estimate(bound.get("value").asDouble(), bound.get("standardError").asDouble());
  }

  private static String accepted(JsonNode request) {
    return Submissions.of(READER.read(request.toString().getBytes(UTF_8), UTF_8)).request();
  }
}
