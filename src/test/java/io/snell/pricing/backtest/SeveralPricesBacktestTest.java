package io.snell.pricing.backtest;

import static io.snell.web.support.Requests.edit;
import static io.snell.web.support.Requests.indexed;
import static io.snell.web.support.Requests.json;
import static io.snell.web.support.Requests.plant;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.reference.PlantRules;
import io.snell.testing.Pricings;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Back-tests of plants and of indexed strikes. */
class SeveralPricesBacktestTest {
  private static final LocalDate FIRST = LocalDate.of(2027, 1, 4);
  private static final int DAYS = 21;

  /** Returns power, which is often negative, fuel and carbon by day. */
  private static double[][] prices() {
    SplittableRandom random = new SplittableRandom(4);
    return Stream.generate(
            () ->
                new double[] {
                  random.nextInt(-40, 190), random.nextInt(18, 27), random.nextInt(55, 66)
                })
        .limit(DAYS)
        .toArray(double[][]::new);
  }

  private static ObjectNode daily(String... edits) {
    ObjectNode request =
        plant(
            "/plant/exercise = {type: 'calendar', from: '2027-01-04', to: '2027-01-24', frequency: 'daily'}",
            "/plant/minUpHours = 48",
            "/plant/starts/1/afterHours = 72",
            "/plant/maxStarts = 3",
            "/plant/initial = {running: true, hours: 10}",
            "/model/prices/1/factors = [{meanReversion: 200, volatility: 800}]",
            "/model/prices/1/forwardCurve = [{date: '2027-01-01', price: 75}]",
            "/method/tolerance = 0.05");
    StringBuilder file = new StringBuilder("Date,Power,EUA,Gas\n");
    double[][] prices = prices();
    for (int day = 0; day < DAYS; day++) {
      file.append(
          "%s,%s,%s,%s\n"
              .formatted(FIRST.plusDays(day), prices[day][0], prices[day][2], prices[day][1]));
    }
    request
        .putObject("backtest")
        .put("csv", file.toString())
        .putArray("column")
        .add("Gas")
        .add("Power")
        .add("EUA");
    return edit(request, edits);
  }

  private static JsonNode assertKeepsTheTerms(ObjectNode request) {
    JsonNode report = Pricings.backtest(request);
    PlantRules rules = new PlantRules(request);
    double[] powers =
        report.get("dates").valueStream().mapToDouble(row -> row.get("power").asDouble()).toArray();
    assertThat(report.at("/totals/policy").asDouble())
        .isCloseTo(rules.earned(prices(), powers), within(1e-3));
    assertThat(report.at("/totals/hindsight").asDouble())
        .isCloseTo(rules.best(prices()), within(1e-3));
    assertThat(report.get("dates").findValues("price"))
        .map(JsonNode::asDouble)
        .containsExactlyElementsOf(Arrays.stream(prices()).map(day -> day[0]).toList());
    return report;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/backtest/foresight = 'none'",
        "/backtest/foresight = 'day'",
        "/plant/maxStarts = 100000"
      })
  void aPlantKeepsItsTermsThroughAFileOfSeveralColumns(String change) {
    assertThat(assertKeepsTheTerms(daily(change)).at("/totals/policy").asDouble()).isPositive();
  }

  /**
   * From 10 January fuel is so dear that the plan is to stop for good, as soon as the plant may.
   */
  @ParameterizedTest
  @ValueSource(strings = {"intrinsic", "deltas"})
  void aLaterCurveIsForThePriceThatItNames(String hedging) {
    JsonNode report =
        assertKeepsTheTerms(
            daily(
                "/backtest/reprice = 'weekly'",
                "/backtest/hedging = '" + hedging + "'",
                """
        /backtest/curves = [{date: '2027-01-10', of: 'fuel', points: [{period: 'Jan-27', price: 200}]},
          {date: '2027-01-17', of: 'fuel', points: [{period: 'Jan-27', price: 20}]},
          {date: '2027-01-17', points: [{period: 'Jan-27', price: 400}]}]
        """));
    JsonNode pricings = report.get("pricings");
    assertThat(pricings.findValuesAsString("date"))
        .containsExactly("2027-01-01", "2027-01-03", "2027-01-10", "2027-01-17");
    assertThat(pricings.at("/2/sold").asDouble()).isBetween(-1.0, 961.0);
    assertThat(pricings.at("/3/sold").asDouble()).isCloseTo(7 * 2400, within(50.0));
  }

  /**
   * Every date must be taken, so a pricing is worth what its curve says. The months begin on days
   * without an exercise date, and March has a price of its own for its second half.
   */
  @ParameterizedTest
  @ValueSource(strings = {"monthly", "weekly"})
  void aLaterIndexIsTheMeanOverItsWholeMonth(String reprice) {
    ObjectNode request =
        indexed(
            "/ambiguity",
            "/contract/rights = 9",
            "/contract/minRights = 9",
            "/contract/exercise/from = '2027-01-06'",
            "/contract/exercise/to = '2027-03-03'",
            """
        /backtest = {reprice: '%s', hedging: 'intrinsic', curves: [{date: '2027-01-29', points:
          [{date: '2027-02-01', price: 40}, {date: '2027-03-01', price: 20}, {date: '2027-03-17', price: 51}]}]}
        """
                .formatted(reprice));
    double[] indices = {33, 40.5, 36};
    double cash = 0;
    for (int week = 0; week < 9; week++) {
      request
          .withArray("/backtest/history")
          .add(
              json(
                  "{date: '%s', prices: [%s, %s]}",
                  LocalDate.of(2027, 1, 6).plusWeeks(week), 30 + week, indices[week / 4]));
      cash += 100 * (30 + week + 1 - indices[week / 4]);
    }
    JsonNode report = Pricings.backtest(request);
    assertThat(report.at("/totals/policy").asDouble()).isCloseTo(cash, within(1e-6));
    JsonNode pricing =
        report
            .get("pricings")
            .valueStream()
            .filter(row -> row.get("date").asString().equals("2027-01-31"))
            .findAny()
            .orElseThrow();
    assertThat(pricing.get("value").asDouble()).isCloseTo(500 + 100 * (20 - 35), within(5.0));
    // The forwards lock in the first day's value, which is the strike of -1 on each unit.
    assertThat(report.at("/totals/total").asDouble()).isCloseTo(900, within(1e-6));
    assertThat(report.at("/totals/rollingIntrinsic").asDouble()).isCloseTo(900, within(1e-6));
  }
}
