package io.snell.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.snell.request.input.Refusal;
import io.snell.testing.Pricings;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class AdaptiveTest {
  private static JsonNode hugeBasket(int maxSeconds) {
    String assets =
        String.join(",", Collections.nCopies(50, "{\"spot\": 100, \"volatility\": 0.2}"));
    return Pricings.json(
        """
        {"model": {"type": "lognormal", "rate": 0.05, "assets": [%s]},
         "contract": {"payoff": {"type": "call", "strike": 100, "underlying": "max"},
           "exercise": {"type": "uniform", "maturity": 3, "intervals": 20000}},
         "method": {"type": "adaptive", "maxSeconds": %d}}
        """,
        assets, maxSeconds);
  }

  @Test
  void aTimeLimitThatAllowsNoBoundsIsRefusedWithTheTimeNeeded() {
    assertThatThrownBy(() -> Pricings.problem(hugeBasket(1)))
        .isInstanceOf(Refusal.class)
        .hasMessageMatching("/method/maxSeconds: .* need about \\d+ seconds .*");
    assertThat(Pricings.problem(hugeBasket(600)).product().dates()).isEqualTo(20001);
  }
}
