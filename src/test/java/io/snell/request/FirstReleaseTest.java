package io.snell.request;

import static org.assertj.core.api.Assertions.assertThat;

import io.snell.api.PricingRequestJson;
import io.snell.request.input.FirstSchema;
import io.snell.request.input.Json;
import io.snell.web.support.Requests;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class FirstReleaseTest {
  @Test
  void theOldSchemaAloneJudgesFieldsAndKindsThatDoNotExistYet() {
    assertThat(unreadable("/hedge = {type: 'forwards'}", "/contract/fee = 1")).isEmpty();
    assertThat(unreadable("/contract", "/plant = {capacity: 400}")).containsExactly("contract");
    assertThat(unreadable("/model/type = 'severalPrices'")).containsExactly("model");
    assertThat(unreadable("/method = {type: 'exact'}")).containsExactly("method");
    assertThat(unreadable("/contract/exercise/intervals = 5000")).containsExactly("contract");
    assertThat(unreadable("/contract/exercise/intervals = 4999")).isEmpty();
  }

  private static List<String> unreadable(String... edits) {
    return FirstSchema.unreadableFields(Requests.put(edits));
  }

  @Test
  void aRequestThatHasLostOnlyItsAmbiguityCannotBePriced() {
    JsonNode sent =
        Requests.put(
            "/model/jumps = [{intensity: 1, size: {type: 'fixed', value: 0.1}}]",
            "/ambiguity = {type: 'scenarios', intensities: [[0]]}");
    PricingRequestJson shown =
        FirstRelease.readable(Json.MAPPER.treeToValue(sent, PricingRequestJson.class));
    assertThat(FirstSchema.unreadableFields(Json.MAPPER.valueToTree(shown))).isEmpty();
    assertThat(Reading.refusal(Json.MAPPER.writeValueAsString(shown)))
        .hasMessageContaining("fullRequest");
  }
}
