package io.snell.pricing;

import static io.snell.web.support.Requests.put;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.engine.Execution;
import io.snell.engine.Monitor;
import io.snell.request.input.Json;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PublishedTest {
  private static final String REQUEST =
      put(
              "/method = {type: 'published', paths: 2000, lowerPaths: 2000, upperPaths: 500, steps: 12, quantiles: 8, refinement: 1}",
              "/referencePrice = true")
          .toString();

  @Test
  void itMeetsItsTargetByRunningAtFullSize() {
    JsonNode result = price(Monitor.PATIENT);
    assertThat(result.at("/published/paths").asInt()).isEqualTo(2000);
    assertThat(result.required("toleranceMet").asBoolean()).isTrue();
  }

  @Test
  void itMissesItsTargetWhenTimeCutsItsSizes() {
    JsonNode result =
        price(
            new Monitor() {
              @Override
              public double secondsLeft() {
                return 0;
              }
            });
    assertThat(result.at("/published/paths").asInt()).isLessThan(2000);
    assertThat(result.required("toleranceMet").asBoolean()).isFalse();
    assertThat(result.required("reference").required("toleranceMet").asBoolean()).isFalse();
  }

  private static JsonNode price(Monitor monitor) {
    Priced priced =
        new RequestPricer()
            .price(REQUEST, maxSeconds -> new Execution(Runnable::run, 1, 1 << 28, monitor));
    return Json.MAPPER.readTree(priced.result());
  }
}
