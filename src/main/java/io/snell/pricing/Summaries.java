package io.snell.pricing;

import io.snell.api.DeltasJson;
import io.snell.api.ResultJson;
import io.snell.api.ResultSummaryJson;
import io.snell.request.input.Json;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;

/** Reads parts of a stored result. */
public final class Summaries {
  /** It stops at the figure, which comes before the many deltas. */
  private static final ObjectReader INTRINSIC =
      Json.MAPPER
          .reader()
          .at("/estimates/intrinsicValue")
          .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private Summaries() {}

  public static ResultSummaryJson headline(String result) {
    JsonNode intrinsic = INTRINSIC.readTree(result);
    return Json.MAPPER.readValue(result, ResultSummaryJson.class).toBuilder()
        .intrinsicValue(intrinsic.isNumber() ? intrinsic.doubleValue() : null)
        .build();
  }

  public static DeltasJson deltas(String stored) {
    ResultJson result = Json.MAPPER.readValue(stored, ResultJson.class);
    return new DeltasJson(result.estimates().deltas(), result.unit());
  }
}
