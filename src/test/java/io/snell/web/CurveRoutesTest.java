package io.snell.web;

import static io.snell.web.support.Requests.json;
import static io.snell.web.support.Requests.swing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Http;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

@ExtendWith(SnellExtension.class)
class CurveRoutesTest {
  private final Http http;

  CurveRoutesTest(Snell snell) {
    http = new Http(snell);
  }

  @Test
  void quotesComeBackAsStepsWithTheirGaps() {
    JsonNode quotes =
        json(
            """
            {timeZone: 'Europe/Berlin',
             points: [{period: '2027 Q1', price: 30}, {period: 'January 2027', price: 89},
                      {date: '2027-10-31T02:00+01:00', price: -5}]}
            """);
    assertThat(http.post("/curves", quotes).json().required("steps"))
        .isEqualTo(
            json(
                """
                [{from: '2027-01-01', until: '2027-02-01', price: 89.0, point: 1, period: 'Jan-27'},
                 {from: '2027-02-01', until: '2027-04-01', price: -1.0, point: 0, period: 'Q1-27'},
                 {from: '2027-10-31T02:00+01:00', price: -5.0, point: 2}]
                """));
  }

  @Test
  void aFaultPointsAtItsQuote() {
    Http.Answer answer =
        http.post("/curves", json("{points: [{period: 'Q1-27', price: 30}, {price: 1}]}"));
    assertThat(answer.status()).isEqualTo(422);
    assertThat(answer.faults()).containsExactly("/points/1/date");
  }

  @Test
  void aResultHasDeltasByTheQuotesAsGivenAndTheLabels() {
    // Every date must be taken, so each step's delta is its number of dates: 4, and then 5.
    JsonNode result =
        http.price(
                swing(
                    "/currency = 'EUR'",
                    "/unit = 'MWh'",
                    "/ambiguity",
                    "/model/factors/0/volatility = 0",
                    "/model/forwardCurve = [{period: 'Q1-27', price: 31}, {period: 'Jan-27', price: 32}]",
                    "/contract/quantity = 1",
                    "/contract/rights = 9",
                    "/contract/minRights = 9"))
            .required("result");
    JsonNode deltas = result.at("/estimates/deltas");
    assertThat(deltas.valueStream().map(delta -> delta.required("period").asString()))
        .containsExactly("Q1-27", "Jan-27");
    assertThat(deltas.at("/0/value").asDouble()).isCloseTo(5 * 90 / 59.0, within(1e-6));
    assertThat(deltas.at("/1/value").asDouble()).isCloseTo(4 - 5 * 31 / 59.0, within(1e-6));
    assertThat(result.required("currency").asString() + "/" + result.required("unit").asString())
        .isEqualTo("EUR/MWh");
  }
}
