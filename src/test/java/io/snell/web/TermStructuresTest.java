package io.snell.web;

import static io.snell.web.support.Requests.swing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Http;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

/** Prices whose values follow from the market data alone. */
@ExtendWith(SnellExtension.class)
class TermStructuresTest {
  private final Http http;

  TermStructuresTest(Snell snell) {
    http = new Http(snell);
  }

  @Test
  void flatCurvesGiveThePlainModelsBounds() {
    JsonNode plain = http.price(swing("/model/rate = 0.04")).required("result");
    JsonNode flat =
        http.price(
                swing(
                    "/model/zeroRates = [{date: '2027-01-10', rate: 0.04}, {date: '2027-02-10', rate: 0.04}]",
                    "/model/factors = [{meanReversion: 4, volatilityByMonth: [0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6]}]",
                    "/contract/payoff = {type: 'forward', strikeCurve: [{period: 'Q1-27', price: 30}]}"))
            .required("result");
    for (String bound : new String[] {"/lowerBound/value", "/upperBound/value"}) {
      assertThat(flat.at(bound).asDouble())
          .isCloseTo(plain.at(bound).asDouble(), withinPercentage(1e-4));
    }
  }

  @Test
  void takingEveryDayOfAQuarterIsWorthItsQuoteWhateverTheVolatilities() {
    JsonNode result =
        http.price(
                swing(
                    "/ambiguity",
                    "/model/forwardCurve = [{period: 'Q1-27', price: 32.5}, {period: 'Feb-27', price: 36}]",
                    "/model/factors = [{meanReversion: 2, seasonalPeak: '2027-01-15', volatilities: [{date: '2027-01-01', volatility: 1.2}, {date: '2027-02-10', volatility: 0.4}]}]",
                    "/contract/exercise = {type: 'calendar', from: '2027-01-01', to: '2027-03-31', frequency: 'daily'}",
                    "/contract/rights = 90",
                    "/contract/minRights = 90",
                    "/contract/quantity = 1"))
            .required("result");
    double value = 90 * (32.5 - 30);
    assertThat(result.required("toleranceMet").asBoolean()).isTrue();
    assertThat(value)
        .isBetween(
            moved(result.required("lowerBound"), -4), moved(result.required("upperBound"), 4));
  }

  private static double moved(JsonNode bound, int standardErrors) {
    return bound.required("value").asDouble()
        + standardErrors * bound.required("standardError").asDouble();
  }
}
