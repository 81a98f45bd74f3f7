package io.snell.pricing;

import static io.snell.engine.Problems.assertBrackets;
import static io.snell.web.support.Requests.edit;
import static io.snell.web.support.Requests.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.snell.engine.problem.PreparedProblem;
import io.snell.reference.GridSolver;
import io.snell.testing.Pricings;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Prices with a hedge, against closed forms and the tests' grid. */
class HedgesTest {
  /** A call with two rights on four dates, whose cash rises with the price. */
  private static ObjectNode call(String... edits) {
    return edit(
        json(
            """
            {valuationDate: '2026-12-31',
             model: {type: 'meanReverting', rate: 0.03, factors: [{meanReversion: 2, volatility: 0.6}],
               forwardCurve: [{period: 'Jan-27', price: 34}, {period: 'Q1-27', price: 32}, {period: 'Q2-27', price: 27}]},
             contract: {payoff: {type: 'call', strike: 30}, rights: 2, quantity: 10, settlement: {dayOfNextMonth: 20},
               exercise: {type: 'dates', dates: ['2027-01-15', '2027-02-15', '2027-03-15', '2027-06-15']}},
             ambiguity: {type: 'ball', drift: 0.5}, method: {type: 'adaptive', tolerance: 0.005}}
            """),
        edits);
  }

  private static ObjectNode store(String... edits) {
    return edit(
        call(
            "/contract",
            "/model/factors/0/meanReversion = 0.3",
            "/model/forwardCurve = [{period: 'Q1-27', price: 20}, {period: 'Q2-27', price: 30}]",
            "/side = 'buyer'",
            "/storage = {capacity: 100, injection: {rate: 100, efficiency: 0.8}, withdrawal: {rate: 100}, exercise: {type: 'dates', dates: ['2027-03-15', '2027-06-15']}}"),
        edits);
  }

  /** The last forward delivers after both rights have most likely been used. */
  @ParameterizedTest
  @CsvSource({"seller, ball", "buyer, ball", "seller, box", "buyer, scenarios"})
  void forwardsBringBackTheModelsThatACallAloneRulesOut(String side, String set) {
    ObjectNode request =
        call(
            "/side = '" + side + "'",
            set.equals("scenarios")
                ? "/ambiguity = {type: 'scenarios', drifts: [[0.6], [-0.3]]}"
                : "/ambiguity/type = '" + set + "'");
    assertThat(PreparedProblem.of(Pricings.problem(request)).isAmbiguous()).isFalse();
    request =
        edit(
            request,
            "/hedge = {forwards: [{period: '2027-01', sold: 8}, {period: '2027-06', sold: 12}]}");

    GridSolver.Price price = GridSolver.extrapolated(request, 48);
    JsonNode result = Pricings.result(request);
    assertBrackets(Pricings.bounds(result), price.low(), price.high());
    assertThat(result.get("toleranceMet").asBoolean()).isTrue();
    assertThat(result.at("/estimates/valueByRights").findValues("rights"))
        .map(JsonNode::asInt)
        .containsExactly(1, 2);
  }

  @Test
  void anUnhedgedBuyerBelowIntrinsicIsToldWhyAndTheIntrinsicHedgeMendsIt() {
    double intrinsic = 3000 * Math.exp(-0.03 * 166 / 365) - 2500 * Math.exp(-0.03 * 74 / 365);
    JsonNode open = Pricings.result(store("/referencePrice = true"));
    assertThat(open.at("/estimates/intrinsicValue").asDouble()).isCloseTo(intrinsic, within(1e-6));
    assertThat(open.at("/interval/high").asDouble()).isLessThan(intrinsic);
    assertThat(open.at("/warnings/0").asString())
        .contains("below the intrinsic", "intrinsic\": true");
    assertThat(open.has("hedge")).isFalse();
    assertThat(
            open.at("/reference/flexibilityValue").asDouble()
                + open.at("/reference/ambiguityPremium").asDouble())
        .isCloseTo(open.get("estimate").asDouble() - intrinsic, within(1e-6));

    JsonNode hedged = Pricings.result(store("/hedge = {intrinsic: true}"));
    assertBrackets(
        Pricings.bounds(hedged), intrinsic, open.at("/reference/interval/high").asDouble());
    assertThat(hedged.get("warnings")).isEmpty();
    assertThat(sold(hedged)).isEqualTo(Map.of("Q1-27", -125.0, "Q2-27", 100.0));
    assertThat(spread(hedged.at("/hedge/cash/reference")))
        .isLessThan(0.1 * spread(hedged.at("/hedge/cashWithoutHedge/reference")));
  }

  /** Ten a date are sold in February and March: the quarter, less January's part of it. */
  @Test
  void theHedgeIsListedByQuoteAndTheDeltasShowWhatIsLeftOpen() {
    JsonNode result =
        Pricings.result(
            call(
                "/model/rate = 0",
                "/contract/payoff/type = 'forward'",
                "/contract/rights = 4",
                "/contract/minRights = 4",
                "/ambiguity",
                "/hedge = {forwards: [{period: 'Q1-27', sold: 30}, {period: 'Jan-27', sold: -10}]}"));
    assertThat(sold(result)).containsOnlyKeys("Jan-27", "Q1-27");
    assertThat(sold(result).get("Q1-27")).isCloseTo(20 * 90 / 59.0, within(1e-6));
    assertThat(sold(result).get("Jan-27")).isCloseTo(-20 * 31 / 59.0, within(1e-6));
    double[] open = {10, 0, 10};
    for (int quote = 0; quote < open.length; quote++) {
      assertThat(result.at("/estimates/deltas/" + quote + "/value").asDouble())
          .isCloseTo(open[quote], within(0.01));
    }
  }

  /** Only the part of the first asset's noise that the second does not explain keeps its drift. */
  @ParameterizedTest
  @CsvSource({"0.6, '[1]', 0.8", "0, '[1]', 1", "0.6, '[0]', 0", "0.6, '[1, 0]', 0"})
  void hedgingOneAssetRemovesAsMuchOfAnothersDriftAsIsCorrelated(
      double correlation, String factors, double left) {
    JsonNode request =
        json(
            """
            {model: {type: 'lognormal', correlation: [[1, %s], [%s, 1]],
               assets: [{spot: 100, volatility: 0.3}, {spot: 1e-6, volatility: 0.2}]},
             contract: {payoff: {type: 'forward', strike: 50, underlying: 'spread'}, minRights: 1, exercise: {type: 'times', times: [1]}},
             ambiguity: {type: 'ball', drift: 0.5}, side: 'buyer', hedge: {factors: %s}}
            """,
            correlation, correlation, factors);
    double price = 100 * Math.exp(-0.5 * 0.3 * left) - 50;
    JsonNode result = Pricings.result(request);
    assertBrackets(Pricings.bounds(result), price - 1e-5, price + 1e-5);
    assertThat(result.get("toleranceMet").asBoolean()).isTrue();
  }

  /** A price on the arithmetic scale is normal, and the hedge leaves √(1 − ρ²) of its deviation. */
  @Test
  void tradingAFactorRemovesItsShareOfTheSpreadOfCash() {
    JsonNode result =
        Pricings.result(
            json(
                """
                {model: {type: 'meanReverting', scale: 'arithmetic', spot: 100, correlation: [[1, 0.8], [0.8, 1]],
                   factors: [{meanReversion: 0, volatility: 10}, {meanReversion: 0.001, volatility: 0.01}]},
                 contract: {payoff: {type: 'forward', strike: 0}, minRights: 1, exercise: {type: 'times', times: [1]}},
                 hedge: {factors: [1]}}
                """));
    double width = 2 * 1.645 * 10;
    assertThat(spread(result.at("/hedge/cashWithoutHedge/reference")))
        .isCloseTo(width, withinPercentage(8));
    assertThat(spread(result.at("/hedge/cash/reference")))
        .isCloseTo(0.6 * width, withinPercentage(8));
  }

  /** Forwards on every asset of an average leave a certain amount, whatever the rival does. */
  @Test
  void aBasketIsHedgedAssetByAsset() {
    JsonNode result =
        Pricings.result(
            json(
                """
                {model: {type: 'lognormal', assets: [{spot: 90, volatility: 0.2}, {spot: 100, volatility: 0.3}, {spot: 110, volatility: 0.25}]},
                 contract: {payoff: {type: 'forward', strike: 80, underlying: 'average'}, quantity: 3, minRights: 1, exercise: {type: 'times', times: [1]}},
                 ambiguity: {type: 'box', drift: 0.3}, side: 'buyer',
                 hedge: {forwards: [{of: 0, sold: 1}, {of: '1', sold: 1}, {of: 2, sold: 1}]}}
                """));
    assertBrackets(Pricings.bounds(result), 60, 60);
    assertThat(result.get("relativeWidth").asDouble()).isLessThan(0.005);
    assertThat(result.at("/hedge/forwards").findValues("asset"))
        .map(JsonNode::asInt)
        .containsExactly(0, 1, 2);
  }

  private static Map<String, Double> sold(JsonNode result) {
    return result
        .at("/hedge/forwards")
        .valueStream()
        .collect(
            Collectors.toMap(
                quote -> quote.get("period").asString(), quote -> quote.get("sold").asDouble()));
  }

  private static double spread(JsonNode cash) {
    return cash.at("/quantiles/4/value").asDouble() - cash.at("/quantiles/0/value").asDouble();
  }
}
