package io.snell.web.exercise;

import static io.snell.web.support.Requests.json;
import static io.snell.web.support.Requests.swing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Http;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Decisions from a price that leaves the factors open. */
@ExtendWith(SnellExtension.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class InferredFactorsTest {
  private Http http;
  private String power;

  @BeforeAll
  void priceCallsOnPowerWithSpikes(Snell snell) {
    http = new Http(snell);
    power =
        http.priced(
            json(
                """
                {valuationDate: '2026-12-31', method: {type: 'adaptive', tolerance: 0.02},
                 model: {type: 'meanReverting', factors: [{meanReversion: 8, volatility: 1.2}],
                         spikes: [{meanReversion: 150, intensity: 5, size: {type: 'exponential', mean: 0.2}}],
                         forwardCurve: [{date: '2027-01-01', price: 90}, {date: '2027-01-11', price: 103.5}]},
                 contract: {payoff: {type: 'call', strike: 90},
                            exercise: {type: 'calendar', from: '2027-01-04', to: '2027-01-29', frequency: 'weekdays'}}}
                """));
  }

  @Test
  void aPriceFarAboveTheCurveIsASpikeAndIsTaken() {
    JsonNode spike = decide("price: 220");
    assertThat(spike.required("exercise").asInt()).isOne();
    assertThat(spike.required("spikeProbability").asDouble()).isGreaterThan(0.95);
    assertThat(spike.at("/factors/1").asDouble()).isGreaterThan(spike.at("/factors/0").asDouble());
    JsonNode calm = decide("price: 93");
    assertThat(calm.required("exercise").asInt()).isZero();
    assertThat(calm.required("spikeProbability").asDouble()).isLessThan(0.1);
  }

  @Test
  void thePolicyUsesTheSameRuleAndSaysSo() {
    JsonNode policy = http.get(power + "/policy").json();
    assertThat(policy.required("slice").asString()).contains("given the price");
    JsonNode regions = policy.at("/dates/4/states/0/regions");
    assertThat(regions).hasSize(1);
    double boundary = regions.at("/0/low").asDouble();
    assertThat(decide("price: " + (boundary - 0.01)).at("/exercise").asInt()).isZero();
    assertThat(decide("price: " + (boundary + 0.01)).at("/exercise").asInt()).isOne();
  }

  @Test
  void earlierPricesTellAClimbFromASpike() {
    JsonNode climb = decide("price: 150, history: " + week(97, 104, 112, 120, 127, 135, 143));
    JsonNode leap = decide("price: 150, history: " + week(90, 91, 89, 90, 92, 90, 91));
    assertThat(climb.required("spikeProbability").asDouble()).isLessThan(0.3);
    assertThat(climb.required("action").asString()).isEqualTo("hold");
    assertThat(leap.required("spikeProbability").asDouble()).isGreaterThan(0.99);
    assertThat(leap.required("action").asString()).isEqualTo("exercise");
  }

  @Test
  void pricesThatCannotInformTheDecisionAreLeftOutWithAWarning() {
    JsonNode padded =
        decide(
            "price: 150, history: [{date: '2027-01-09', price: 300}, {date: '2026-12-01', price: 50}]");
    assertThat(padded.required("choices")).isEqualTo(decide("price: 150").required("choices"));
    assertThat(padded.required("warnings").toString())
        .contains("up to the valuation date", "from the date of this decision on");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      price: 90, history: [{date: '2027-01-02', price: 0}]                                   | /history/0/price
      price: 90, history: [{date: '2027-01-02', price: 90}, {date: '2027-01-02', price: 91}] | /history/1/date
      factors: [0, 0], history: [{date: '2027-01-02', price: 90}]                            | /history
      """)
  void aFaultyHistoryIsRefusedAtItsField(String market, String pointer) {
    assertThat(ask(market).faults()).containsExactly(pointer);
  }

  @Test
  void twoFactorsAreThoseOfTheNormalLawGivenTheirSum() {
    String job =
        http.priced(
            swing(
                "/method = {type: 'adaptive', tolerance: 0.05}",
                "/model/factors = [{meanReversion: 40, volatility: 1}, {meanReversion: 0, volatility: 0.3}]"));
    double time = 25 / 365.0;
    double fast = (1 - Math.exp(-80 * time)) / 80;
    double slow = 0.09 * time;
    double sum = Math.log(36 / 32.0) + (fast + slow) / 2;
    JsonNode decision = http.post(job + "/decisions", json("{dateIndex: 3, price: 36}")).json();
    assertThat(decision.has("spikeProbability")).isFalse();
    double mean = sum * slow / (fast + slow);
    assertThat(decision.at("/factors/1").asDouble()).isCloseTo(mean, within(1e-9));

    // The trapezoid rule over the slow factor's law, with decisions from known factors.
    double deviation = Math.sqrt(fast * slow / (fast + slow));
    double expected = 0;
    for (int z = -4; z <= 4; z++) {
      double x = mean + z * deviation;
      JsonNode known = json("{dateIndex: 3, factors: [%s, %s]}", sum - x, x);
      expected +=
          Math.exp(-z * z / 2.0)
              / Math.sqrt(2 * Math.PI)
              * http.post(job + "/decisions", known)
                  .json()
                  .at("/choices/0/continuation")
                  .asDouble();
    }
    assertThat(decision.at("/choices/0/continuation").asDouble())
        .isCloseTo(expected, within(0.005 * Math.abs(expected)));
  }

  /** Writes prices from 1 January on, the latest first. */
  private static String week(int... prices) {
    StringBuilder history = new StringBuilder();
    for (int day = prices.length; day > 0; day--) {
      history
          .append(",{date: '2027-01-0")
          .append(day)
          .append("', price: ")
          .append(prices[day - 1])
          .append('}');
    }
    return "[" + history.substring(1) + "]";
  }

  private Http.Answer ask(String market) {
    return http.post(power + "/decisions", json("{date: '2027-01-08', %s}", market));
  }

  private JsonNode decide(String market) {
    Http.Answer answer = ask(market);
    assertThat(answer.status()).as(answer.text()).isEqualTo(200);
    return answer.json();
  }
}
