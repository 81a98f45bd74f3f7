package io.snell.web.exercise;

import static io.snell.engine.Problems.assertBrackets;
import static io.snell.web.support.Requests.json;
import static io.snell.web.support.Requests.plant;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.snell.reference.KnownPrice;
import io.snell.reference.PlantRules;
import io.snell.testing.Pricings;
import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Http;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A plant's policy, decisions, schedules and coefficients. */
@ExtendWith(SnellExtension.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PlantsTest {
  /** What fuel and carbon cost for a unit of power at full load, at their forwards. */
  private static final double BURNT = (22 + 0.2 * 60) / 0.5;

  private final Http http;
  private final ObjectNode request =
      plant("/side = 'buyer'", "/ambiguity = {type: 'ball', drift: 1}");
  private final String job;

  PlantsTest(Snell snell) {
    http = new Http(snell);
    job = http.priced(request);
  }

  private JsonNode decide(String path, String question, Object... values) {
    Http.Answer answer = http.post(path + "/decisions", json(question, values));
    assertThat(answer.status()).as(answer.text()).isEqualTo(200);
    return answer.json();
  }

  @Test
  void decisionsSwitchAtTheSpreadsThatThePolicyGives() {
    int switches = 0;
    for (JsonNode date : http.get(job + "/policy?firstDateIndex=5&stride=6").json().get("dates")) {
      for (JsonNode row : date.get("dispatch")) {
        boolean running = row.get("running").asBoolean();
        double spread = row.required(running ? "stopBelow" : "startAbove").asDouble();
        for (int side = -1; side <= 1; side += 2) {
          JsonNode decision =
              decide(
                  job,
                  "{dateIndex: %s, prices: [22, %s, 60], running: %s, hours: %s, startsLeft: %s}",
                  date.get("dateIndex"),
                  BURNT + spread + 0.02 * side,
                  running,
                  row.get("hours"),
                  row.get("startsLeft"));
          assertThat(decision.get("action").asString())
              .as("%s on %s", row, date.get("dateIndex"))
              .isEqualTo(side > 0 ? (running ? "run" : "start") : (running ? "stop" : "hold"));
          assertThat(decision.get("spread").asDouble())
              .isCloseTo(spread + 0.02 * side, within(1e-6));
        }
        switches++;
      }
    }
    assertThat(switches).isEqualTo(4 * 2 * 3);
  }

  /** On the last date, a start must pay for itself in one hour at full load. */
  @Test
  void theLastDatesSpreadsAreWhatItsHourCosts() throws IOException {
    List<CSVRecord> rows =
        http.get(job + "/policy?firstDateIndex=23&startsLeft=1,0&format=csv").csv();
    assertThat(rows)
        .map(
            row ->
                row.get("startsLeft")
                    + " "
                    + row.get("running")
                    + " "
                    + Double.valueOf(row.get("hours")))
        .containsExactly(
            "0 true 3.0", "0 false 2.0", "0 false 4.0", "1 true 3.0", "1 false 2.0", "1 false 4.0");
    assertThat(rows.get(1).get("startAbove")).isEmpty();
    assertThat(Double.valueOf(rows.get(3).get("stopBelow"))).isCloseTo(2, within(0.01));
    assertThat(Double.valueOf(rows.get(4).get("startAbove")))
        .isCloseTo(2 + (500 + 10 * 34) / 100.0, within(0.01));
    assertThat(Double.valueOf(rows.get(5).get("startAbove")))
        .isCloseTo(2 + (1200 + 30 * 34) / 100.0, within(0.01));
    assertThat(Double.valueOf(rows.get(5).get("forwardPrice"))).isCloseTo(50 - BURNT, within(1e-9));
  }

  @Test
  void theOutlookAddsUpTheDatesAndTheIntrinsicScheduleIsTheBest() {
    JsonNode policy = http.get(job + "/policy").json();
    assertThat(policy.at("/plant/hours").asDouble())
        .isCloseTo(sum(policy.get("dates"), "probability"), withinPercentage(0.01));
    assertThat(policy.at("/plant/energy").asDouble())
        .isCloseTo(sum(policy.get("dates"), "expectedVolume"), withinPercentage(0.01));
    assertThat(policy.at("/plant/starts").asDouble()).isBetween(1.0, 2.0);
    PlantRules rules = new PlantRules(request);
    assertThat(rules.earned(rules.forwards(), column(policy.get("dates"), "intrinsicVolume")))
        .isCloseTo(rules.best(rules.forwards()), within(1e-6));
  }

  private static double[] column(JsonNode rows, String field) {
    return rows.valueStream().mapToDouble(row -> row.required(field).asDouble()).toArray();
  }

  private static double sum(JsonNode rows, String field) {
    return Arrays.stream(column(rows, field)).sum();
  }

  @Test
  void theLeastTimesAndTheLimitOnStartsBind() {
    JsonNode forced =
        decide(
            job,
            "{date: '2027-01-04T09:00', prices: [25, -20, 70], running: true, hours: 2, startsLeft: 1}");
    assertThat(forced.get("action").asString()).isEqualTo("run");
    assertThat(forced.get("power").asDouble()).isEqualTo(40);
    assertThat(forced.get("fuel").asDouble()).isEqualTo(100);
    assertThat(forced.at("/choices/0/cash").asDouble())
        .isCloseTo(Math.exp(-0.05 * 81 / 8760) * (40 * -22 - 100 * 39), within(1e-6));
    for (String position : List.of("hours: 1, startsLeft: 2", "startsLeft: 0")) {
      assertThat(
              decide(job, "{dateIndex: 9, prices: [22, 130, 60], running: false, %s}", position)
                  .get("choices"))
          .hasSize(1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      price: 80 | /price
      prices: [22, 80] | /prices
      prices: [0, 80, 60] | /prices
      prices: [22, 80, 60], hours: 2 | /running
      prices: [22, 80, 60], startsLeft: 3 | /startsLeft
      prices: [22, 80, 60], inventory: 3 | /inventory
      """)
  void aQuestionsFaultIsNamed(String fields, String pointer) {
    assertThat(http.post(job + "/decisions", json("{dateIndex: 3, %s}", fields)).faults())
        .containsExactly(pointer);
  }

  @ParameterizedTest
  @ValueSource(strings = {"startsLeft", "rightsLeft", "levels"})
  void soIsThatOfAPolicy(String parameter) {
    assertThat(http.get(job + "/policy?" + parameter + "=3").faults()).containsExactly(parameter);
  }

  @Test
  void aScheduleToTheEndIsTheBestFromAnyCondition() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 6; round++) {
      ObjectNode question =
          (ObjectNode) json("{running: %s, hours: %s}", round % 2 == 0, 1 + round);
      ObjectNode same = request.deepCopy();
      same.withObject("plant").put("maxStarts", round % 3).set("initial", question.deepCopy());
      question.put("startsLeft", round % 3);
      double[][] prices = new double[24][];
      for (int hour = 0; hour < 24; hour++) {
        prices[hour] =
            new double[] {random.nextInt(-10, 160), random.nextInt(18, 26), random.nextInt(50, 70)};
        question
            .withArray("prices")
            .add(
                json(
                    "{date: '2027-01-04T%02d:00', prices: [%s, %s, %s]}",
                    hour, prices[hour][1], prices[hour][0], prices[hour][2]));
      }
      JsonNode schedule = http.post(job + "/schedules", question).json();
      PlantRules rules = new PlantRules(same);
      assertThat(schedule.required("cash").asDouble())
          .isCloseTo(rules.best(prices), within(1e-6))
          .isCloseTo(rules.earned(prices, column(schedule.get("dates"), "power")), within(1e-6));
      assertThat(http.post(job + "/schedules?format=csv", question).csv())
          .map(row -> Double.valueOf(row.get("fuel")))
          .containsExactlyElementsOf(
              Arrays.stream(column(schedule.get("dates"), "fuel")).boxed().toList());
    }
  }

  @Test
  void theCoefficientsGiveADecisionsContinuation() {
    JsonNode page = http.get(job + "/coefficients?limit=1&dateIndex=7").json();
    assertThat(page.get("prices"))
        .isEqualTo(
            json(
                """
        [{name: 'fuel', scale: 'log', factors: [0]}, {name: 'power', scale: 'arithmetic', factors: [1]},
         {name: 'carbon', scale: 'log', factors: []}]"""));
    JsonNode step = page.at("/steps/0");
    double[] x = {
      Math.log(23) - step.at("/priceLevels/0").asDouble(), 90 - step.at("/priceLevels/1").asDouble()
    };
    JsonNode choices =
        decide(job, "{dateIndex: 7, prices: [23, 90, 60], running: false, hours: 2, startsLeft: 2}")
            .get("choices");
    List<String> states =
        step.get("states")
            .valueStream()
            .map(
                state ->
                    state.get("running")
                        + " "
                        + state.get("hours").asInt()
                        + " "
                        + state.get("rightsLeft"))
            .toList();
    assertThat(choices.at("/0/continuation").asDouble())
        .isCloseTo(JsonFit.value(step, states.indexOf("false 3 2"), x), withinPercentage(0.01));
    assertThat(choices.at("/2/continuation").asDouble())
        .isCloseTo(JsonFit.value(step, states.indexOf("true 1 1"), x), withinPercentage(0.01));
  }

  /** The prices call for a start on every other date, which is more than the limit allows. */
  @Test
  void withAFeeForEachStartNoAdvicePassesTheLimit() {
    KnownPrice known = KnownPrice.Family.MANY_STARTS.draw(1);
    ObjectNode many = Pricings.withTolerance(known.request(), 0.05);
    ArrayNode prices = many.withArray("/model/forwardCurve").deepCopy();
    prices.forEach(
        point -> ((ObjectNode) point).put("price", point.get("price").asDouble() > 50 ? 85 : 15));
    many.putObject("backtest").set("history", prices);
    JsonNode priced = http.price(many);
    String path = "/jobs/" + priced.get("id").asString();
    int most = many.at("/plant/maxStarts").asInt();
    assertBrackets(Pricings.bounds(priced.get("result")), known.low(), known.high());
    assertThat(priced.at("/result/plant/startFee").asDouble()).isPositive();
    assertThat(priced.at("/result/plant/starts").asDouble()).isBetween(most / 2.0, (double) most);
    JsonNode schedule =
        http.post(path + "/schedules", json("{prices: %s, startsLeft: 7}", prices)).json();
    assertThat(schedule.findValues("start").stream().filter(JsonNode::asBoolean)).hasSize(7);
    assertThat(
            http.get(path + "/backtest").json().findValues("start").stream()
                .filter(JsonNode::asBoolean))
        .hasSizeBetween(most - 2, most);
    String question = "{dateIndex: 61, price: 70, running: false, hours: 24, startsLeft: %s}";
    assertThat(decide(path, question, 0).get("action").asString()).isEqualTo("hold");
    assertThat(decide(path, question, 20).get("action").asString()).isEqualTo("start");
    assertThat(
            http.get(path + "/policy?firstDateIndex=9&lastDateIndex=9")
                .json()
                .findValues("startAbove"))
        .hasSize(2);
  }

  /** A spike in power is told from its factor alike, wherever power is listed. */
  @Test
  void theOrderOfThePricesChangesNoInference() {
    ObjectNode second =
        plant(
            "/method/tolerance = 0.2",
            "/plant/exercise = {type: 'dates', dates: ['2027-01-04T07:00', '2027-01-04T08:00']}",
            "/plant/hoursPerDate = 1",
            "/model/prices/1/spikes = [{meanReversion: 2000, intensity: 50, size: {type: 'exponential', mean: 100}}]");
    ObjectNode first = second.deepCopy();
    ArrayNode prices = first.withArray("/model/prices");
    prices.insert(0, prices.remove(1));
    JsonNode one = decide(http.priced(first), "{dateIndex: 0, prices: [135, 26, 60]}");
    JsonNode other = decide(http.priced(second), "{dateIndex: 0, prices: [26, 135, 60]}");
    assertThat(other.get("spikeProbability").asDouble())
        .isCloseTo(one.get("spikeProbability").asDouble(), within(1e-6));
    assertThat(other.at("/factors/2").asDouble())
        .isCloseTo(one.at("/factors/2").asDouble(), within(1e-6));
    assertThat(other.at("/factors/0").asDouble())
        .isCloseTo(one.at("/factors/1").asDouble(), within(1e-6));
  }
}
