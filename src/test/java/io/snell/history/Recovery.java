package io.snell.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.api.AmbiguityJson;
import io.snell.api.CalibrationJson;
import io.snell.api.FittedParameterJson;
import io.snell.api.ModelJson;
import io.snell.api.PricingRequestJson;
import io.snell.request.RequestChecks;
import io.snell.request.input.BodyReader;
import io.snell.request.input.Json;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tools.jackson.databind.JsonNode;

/** Judges an answer by the values that its prices were simulated with. */
final class Recovery {
  private static final BodyReader<PricingRequestJson> REQUESTS =
      new BodyReader<>(PricingRequestJson.class, RequestChecks::check);

  private Recovery() {}

  /** Returns each estimate's miss, in its own standard errors. */
  static Map<String, Double> misses(CalibrationJson answer, Map<String, Double> truth) {
    JsonNode tree = Json.MAPPER.valueToTree(answer);
    Map<String, Double> misses = new HashMap<>();
    for (FittedParameterJson estimate : answer.parameters()) {
      JsonNode field = tree.at(estimate.pointer());
      assertThat(
              field.isString()
                  ? LocalDate.parse(field.asString()).getDayOfYear()
                  : field.asDouble())
          .isEqualTo(estimate.value());
      double miss = estimate.value() - Objects.requireNonNull(truth.get(estimate.pointer()));
      misses.put(estimate.pointer(), miss / Objects.requireNonNull(estimate.standardError()));
    }
    assertThat(misses).containsOnlyKeys(truth.keySet());
    return misses;
  }

  static void assertRecovered(CalibrationJson answer, Map<String, Double> truth) {
    assertThat(misses(answer, truth))
        .allSatisfy((pointer, miss) -> assertThat(miss).as(pointer).isBetween(-4.0, 4.0));
  }

  /**
   * Of n honest intervals of 1.96 standard errors, a share of 0.95 ± √(0.0475 / n) covers, and the
   * misses' root mean square is 1 ± 1 / √(2n). Both are allowed four such deviations.
   */
  static void assertHonest(List<Double> misses) {
    double count = misses.size();
    assertThat(misses.stream().filter(miss -> Math.abs(miss) < 1.96).count() / count)
        .isGreaterThan(0.95 - 4 * Math.sqrt(0.0475 / count));
    assertThat(Math.sqrt(misses.stream().mapToDouble(miss -> miss * miss).sum() / count))
        .isCloseTo(1, within(4 / Math.sqrt(2 * count)));
  }

  /** Asserts that a request of nearly two years takes the model and each alternative. */
  static void assertAccepted(CalibrationJson answer) {
    assertAccepted(answer.model(), answer.ambiguity());
    Objects.requireNonNull(answer.alternatives())
        .forEach(other -> assertAccepted(other.model(), answer.ambiguity()));
  }

  private static void assertAccepted(ModelJson model, AmbiguityJson ambiguity) {
    String request =
        """
        {"valuationDate": "2026-12-31", "model": %s, "ambiguity": %s, "contract": {
         "payoff": {"type": "call", "strike": 50},
         "exercise": {"type": "dates", "dates": ["2027-01-04", "2028-12-01"]}}}
        """
            .formatted(Json.MAPPER.valueToTree(model), Json.MAPPER.valueToTree(ambiguity));
    assertThat(REQUESTS.read(request.getBytes(UTF_8), null).ambiguity()).isNotNull();
  }
}
