package io.snell.pricing;

import static io.snell.engine.Problems.assertBrackets;
import static io.snell.web.support.Requests.edit;
import static io.snell.web.support.Requests.indexed;
import static io.snell.web.support.Requests.json;
import static io.snell.web.support.Requests.plant;
import static io.snell.web.support.Requests.store;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.snell.engine.problem.PreparedProblem;
import io.snell.reference.GridSolver;
import io.snell.reference.PlantRules;
import io.snell.reference.RandomPlants;
import io.snell.testing.Pricings;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The results of plants and indexed strikes, against closed forms and the tests' own programmes.
 */
class SeveralPricesTest {
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  /** Returns a field of each entry by its price's name and its period. */
  private static Map<String, Double> byQuote(JsonNode entries, String field) {
    return entries
        .valueStream()
        .collect(
            Collectors.toMap(
                entry ->
                    (entry.path("of").asString("") + " " + entry.path("period").asString(""))
                        .strip(),
                entry -> entry.get(field).asDouble(),
                Double::sum));
  }

  private static void assertNear(
      Map<String, Double> found, Map<String, Double> expected, double share) {
    assertThat(found).containsOnlyKeys(expected.keySet());
    expected.forEach(
        (key, value) ->
            assertThat(found.get(key))
                .as(key)
                .isCloseTo(value, within(share * Math.abs(value) + 1e-9)));
  }

  /** On one date, a plant that starts for nothing is Bachelier's call on the spark spread. */
  @Test
  void aPlantsSensitivitiesAndOutlookAreThoseOfACallOnItsSpread() {
    JsonNode result =
        Pricings.result(
            json(
                """
        {valuationDate: '2027-01-01', sensitivities: true, method: {type: 'adaptive', tolerance: 0.002},
         model: {type: 'meanReverting', correlation: [[1, 0.5], [0.5, 1]], prices: [
           {name: 'carbon', spot: 50},
           {name: 'fuel', scale: 'arithmetic', spot: 20, factors: [{meanReversion: 0, volatility: 3}]},
           {name: 'power', scale: 'arithmetic', spot: 65, factors: [{meanReversion: 0, volatility: 16}]}]},
         plant: {exercise: {type: 'dates', dates: ['2028-01-01']}, hoursPerDate: 10, emissions: 0.2,
                 loads: [{power: 100, efficiency: 0.5}]}}
        """));
    double deviation = Math.sqrt(16 * 16 + 6 * 6 - 16 * 6);
    double running = 1000 * NORMAL.cumulativeProbability(5 / deviation);
    double density = 1000 * NORMAL.density(5 / deviation);
    double price = 5 * running + deviation * density;
    assertBrackets(Pricings.bounds(result), price, price);
    assertThat(result.at("/estimates/intrinsicValue").asDouble()).isCloseTo(5000, within(1e-6));
    assertNear(
        byQuote(result.at("/estimates/deltas"), "value"),
        Map.of("power", running, "fuel", -2 * running, "carbon", -0.4 * running),
        0.03);
    double gamma = density / deviation;
    assertNear(
        byQuote(result.at("/estimates/gammas"), "value"),
        Map.of("power", gamma, "fuel", 4 * gamma, "carbon", 0.16 * gamma),
        0.05);
    assertNear(
        byQuote(result.at("/estimates/vegas"), "value"),
        Map.of("power", (16 - 3) * gamma, "fuel", 2 * (6 - 8) * gamma),
        0.05);
    assertNear(
        result
            .get("plant")
            .propertyStream()
            .collect(Collectors.toMap(Map.Entry::getKey, each -> each.getValue().asDouble())),
        Map.of(
            "hours",
            running / 100,
            "starts",
            running / 1000,
            "energy",
            running,
            "fuel",
            2 * running,
            "carbon",
            0.4 * running),
        0.03);
  }

  /** The plant runs from 06:00 to 11:00 and from 16:00 to 21:00, after two cold starts. */
  @Test
  void theIntrinsicHedgeSellsPowerAndBuysFuelAndCarbonAndLiftsTheBuyer() {
    ObjectNode open = plant("/side = 'buyer'", "/ambiguity = {type: 'ball', drift: 4}");
    PlantRules rules = new PlantRules(open);
    double intrinsic = rules.best(rules.forwards());
    JsonNode hedged = Pricings.result(edit(open, "/hedge = {intrinsic: true}"));
    assertThat(hedged.at("/estimates/intrinsicValue").asDouble())
        .isCloseTo(intrinsic, within(1e-6));
    assertNear(
        byQuote(hedged.at("/hedge/forwards"), "sold"),
        Map.of("power", 1000.0, "fuel", -2060.0, "carbon", -412.0),
        1e-9);
    assertThat(hedged.at("/interval/low").asDouble())
        .isGreaterThan(intrinsic)
        .isGreaterThan(Pricings.result(open).at("/interval/high").asDouble());
  }

  private static ObjectNode onOil(String... edits) {
    return edit(
        indexed(
            "/ambiguity",
            "/contract/rights = 9",
            "/contract/minRights = 9",
            "/contract/payoff/index = {of: 'oil', weight: 0.4, fixing: 'monthAhead'}",
            """
        /model = {type: 'meanReverting', prices: [
          {name: 'gas', factors: [{meanReversion: 4, volatility: 0.6}], forwardCurve: [{period: 'Q1-27', price: 32}]},
          {name: 'oil', factors: [{meanReversion: 1, volatility: 0.3}],
           forwardCurve: [{period: 'Jan-27', price: 70}, {period: 'Feb-27', price: 72}, {period: 'Mar-27', price: 75}]}]}
        """),
        edits);
  }

  /** January and February have four dates, and March has one. */
  @Test
  void theDeltasOfAMonthAheadIndexGoToTheQuotesOfItsMonth() {
    Map<String, Double> volumes =
        Map.of("gas Q1-27", 900.0, "oil Jan-27", -160.0, "oil Feb-27", -160.0, "oil Mar-27", -40.0);
    JsonNode result = Pricings.result(onOil());
    double price = 900 * 33 - 160 * (70 + 72) - 40 * 75;
    assertBrackets(Pricings.bounds(result), price, price);
    assertNear(byQuote(result.at("/estimates/deltas"), "value"), volumes, 0.01);
    JsonNode hedged =
        Pricings.result(
            onOil(
                "/hedge = {intrinsic: true}",
                "/side = 'buyer'",
                "/ambiguity = {type: 'ball', drift: 1}"));
    assertBrackets(Pricings.bounds(hedged), price, price);
    assertNear(byQuote(hedged.at("/hedge/forwards"), "sold"), volumes, 1e-9);
    assertThat(byQuote(hedged.at("/estimates/deltas"), "value").values())
        .allMatch(delta -> Math.abs(delta) < 0.01);
  }

  @Test
  void aMonthThatHasBegunHasItsGivenIndexAndNoDelta() {
    JsonNode result =
        Pricings.result(
            onOil("/valuationDate = '2027-01-02'", "/contract/payoff/index/value = 60"));
    double price = 900 * 33 - 160 * (60 + 72) - 40 * 75;
    assertBrackets(Pricings.bounds(result), price, price);
    assertNear(
        byQuote(result.at("/estimates/deltas"), "value"),
        Map.of("gas Q1-27", 900.0, "oil Jan-27", 0.0, "oil Feb-27", -160.0, "oil Mar-27", -40.0),
        0.01);
  }

  /** The price less its index is normal: what the index still moves after the fixing is 0. */
  @Test
  void aCallOnItsOwnIndexHasTheVegaOfTheDaysSinceTheFixingAndNoGamma() {
    JsonNode result =
        Pricings.result(
            json(
                """
        {valuationDate: '2027-01-01', sensitivities: true, method: {type: 'adaptive', tolerance: 0.002},
         model: {type: 'meanReverting', scale: 'arithmetic', spot: 30, factors: [{meanReversion: 0, volatility: 10}]},
         contract: {payoff: {type: 'call', strike: 0, index: {fixing: 'monthAhead'}},
                    exercise: {type: 'dates', dates: ['2027-06-20']}}}
        """));
    double vega = Math.sqrt(20 / 365.0) * NORMAL.density(0);
    assertBrackets(Pricings.bounds(result), 10 * vega, 10 * vega);
    assertThat(result.at("/estimates/vegas/0/value").asDouble())
        .isCloseTo(vega, withinPercentage(2));
    assertThat(result.at("/estimates/gammas")).hasSize(1);
    assertThat(result.at("/estimates/gammas/0/value").asDouble()).isCloseTo(0, within(1e-3));
    assertThat(result.at("/estimates/deltas/0/value").asDouble()).isCloseTo(0, within(0.01));
  }

  /** The other price is correlated and has spikes, but nothing depends on it. */
  @Test
  void aStoreTradesTheFirstOfSeveralPrices() {
    ObjectNode alone = store("/side = 'buyer'", "/method = {type: 'adaptive', tolerance: 0.01}");
    GridSolver.Price price = GridSolver.extrapolated(alone, 16);
    JsonNode result =
        Pricings.result(
            edit(
                alone,
                """
        /model = {type: 'meanReverting', correlation: [[1, 0.6], [0.6, 1]], prices: [
          {name: 'gas', factors: %s, forwardCurve: %s},
          {name: 'oil', spot: 70, factors: [{meanReversion: 1, volatility: 0.3}],
           spikes: [{meanReversion: 50, intensity: 4, size: {type: 'exponential', mean: 0.2}}]}]}
        """
                    .formatted(alone.at("/model/factors"), alone.at("/model/forwardCurve"))));
    assertBrackets(Pricings.bounds(result), price.low(), price.high());
    assertThat(result.get("toleranceMet").asBoolean()).isTrue();
    assertThat(byQuote(result.at("/estimates/deltas"), "value").get("oil")).isZero();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void atKnownPricesAPlantIsWorthItsBestSchedule(long seed) {
    ObjectNode request = RandomPlants.atKnownPrices(seed);
    PlantRules rules = new PlantRules(request);
    double best = rules.best(rules.forwards());
    JsonNode result = Pricings.result(request);
    assertThat(
            List.of(result.at("/interval/low").asDouble(), result.at("/interval/high").asDouble()))
        .allSatisfy(end -> assertThat(end).isCloseTo(best, within(1e-4 * Math.abs(best) + 1e-6)));
  }

  /** Rare spikes raise the standard errors by what they could move, which is gas alone. */
  @Test
  void theUnitOfAnIndexChangesNoAllowanceForSpikes() {
    double[] exposures =
        Stream.of("{of: 'oil', weight: 0.4}", "{of: 'oil', weight: 400}")
            .map(
                index ->
                    onOil(
                        "/contract/payoff/index = " + index,
                        "/model/prices/0/spikes = [{meanReversion: 50, intensity: 0.1, size: {type: 'fixed', value: 0.3}}]"))
            .map(request -> PreparedProblem.of(Pricings.problem(request)))
            .mapToDouble(prepared -> prepared.exposure(prepared.model().jumps().get(0)))
            .toArray();
    assertThat(exposures).containsExactly(new double[] {900 * 32, 900 * 32}, within(1e-6));
  }
}
