package io.snell.pricing.backtest;

import static io.snell.web.support.Requests.edit;
import static io.snell.web.support.Requests.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.testing.Pricings;
import java.time.LocalDateTime;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The right to buy at 100 in the hours of Sunday 31 January and Monday 1 February, with certain
 * prices. The shape puts Monday's first four peak hours 12 below their quote, and its other eight 6
 * above.
 */
class ShapedBacktestTest {
  private static ObjectNode call(String... edits) {
    return edit(
        json(
            """
            {valuationDate: '2027-01-30', timeZone: 'Europe/Berlin',
             model: {type: 'meanReverting', factors: [{meanReversion: 5000, volatility: 0}],
               peakHours: {days: ['monday']}, shape: {form: 'additive', profiles: [{values: [0, 18]}]},
               forwardCurve: [{period: '2027-01-31', price: 50}, {period: 'Feb-27', price: 60},
                 {period: 'Feb-27', block: 'peak', price: 100}]},
             contract: {payoff: {type: 'forward', strike: 100}, volumes: {maxPerDate: 2},
               exercise: {type: 'calendar', from: '2027-01-31', to: '2027-02-01', frequency: 'hourly'}}}
            """),
        edits);
  }

  @Test
  void deltasAndHedgesComeByBlockAndInMegawatts() {
    JsonNode result = Pricings.result(call("/hedge = {intrinsic: true}"));
    assertThat(result.get("estimate").asDouble()).isCloseTo(2 * 8 * 6, within(1e-6));
    JsonNode sold = result.at("/hedge/forwards");
    assertThat(sold).hasSize(1);
    JsonNode delta = Pricings.result(call()).at("/estimates/deltas/2");
    assertThat(delta.get("value").asDouble()).isCloseTo(16, within(1e-6));
    assertThat(sold.at("/0/sold").asDouble()).isCloseTo(16, within(1e-6));
    for (JsonNode quote : new JsonNode[] {delta, sold.get(0)}) {
      assertThat(quote.get("period").asString()).isEqualTo("Feb-27");
      assertThat(quote.get("block").asString()).isEqualTo("peak");
      // February has four Mondays.
      assertThat(quote.get("power").asDouble()).isCloseTo(16 / 48.0, within(1e-6));
    }
  }

  /**
   * The later quote lifts the morning to 104, so the plan that had locked in 96 sells those hours
   * too. Flat they would be at 116, and with the shape twice at 92.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "curves: [{date: '2027-01-31', points: [{period: 'Feb-27', price: 60}, {period: 'Peak Feb-27', price: 116}]}]",
        "curvesCsv: 'Date,Contract,Price\\n2027-01-31,Feb-27 Base,60\\n2027-01-31,Feb-27 Peak,116'",
        "curvesCsv: 'Date,Feb-27,Peak Feb-27,Peak Mar-27\\n2027-01-31,60,116,90'"
      })
  void aLaterCurveIsShapedOnce(String curves) {
    LocalDateTime start = LocalDateTime.parse("2027-01-31T00:00");
    JsonNode report =
        Pricings.backtest(
            call(
                "/backtest = {reprice: 'monthly', %s, history: %s}"
                    .formatted(
                        curves,
                        IntStream.range(0, 48)
                            .mapToObj(i -> "{date: '%s', price: 50}".formatted(start.plusHours(i)))
                            .toList())));
    assertThat(report.at("/totals/rollingIntrinsic").asDouble())
        .isCloseTo(96 + 2 * 4 * 4, within(1e-6));
    // The value is a fit's, which is close but not exact. With the shape twice it would be 448.
    assertThat(report.at("/pricings/1/value").asDouble())
        .isCloseTo(2 * (4 * 4 + 8 * 22), within(1e-3));
  }
}
