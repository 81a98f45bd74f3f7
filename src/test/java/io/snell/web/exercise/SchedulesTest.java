package io.snell.web.exercise;

import static io.snell.web.support.Requests.json;
import static io.snell.web.support.Requests.store;
import static io.snell.web.support.Requests.swing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.testing.Pricings;
import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Http;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The routes for schedules at known prices, and for back-tests. */
@ExtendWith(SnellExtension.class)
class SchedulesTest {
  private final Http http;

  SchedulesTest(Snell snell) {
    http = new Http(snell);
  }

  private static ObjectNode battery() throws IOException {
    return (ObjectNode) json("%s", Files.readString(Path.of("examples/battery.json")));
  }

  private static ObjectNode hours(String day, double... prices) {
    ObjectNode question = (ObjectNode) json("{}");
    for (int hour = prices.length - 1; hour >= 0; hour--) {
      question
          .withArray("prices")
          .addObject()
          .put("date", day + "T%02d:00".formatted(hour))
          .put("price", prices[hour]);
    }
    return question;
  }

  @Test
  void schedulesAndDecisionsTakeTheCyclesAlreadyUsed() throws IOException {
    ObjectNode request = battery();
    request.withObject("storage").put("maxCyclesPerDay", 1).put("maxCycles", 2.5);
    String job = http.priced(Pricings.withTolerance(request, 0.2));
    ObjectNode question = hours("2027-06-12", 900, 900, 900).put("inventory", 20);

    assertThat(removed(job, question)).isCloseTo(20, within(1e-9));
    assertThat(removed(job, question.put("cyclesUsedToday", 0.25))).isCloseTo(15, within(1e-9));
    assertThat(removed(job, question.put("cyclesUsed", 2.3))).isCloseTo(4, within(1e-9));
    JsonNode decision =
        http.post(
                job + "/decisions",
                json("{date: '2027-06-12T19:00', price: 900, inventory: 20, cyclesUsedToday: 0.9}"))
            .json();
    assertThat(decision.required("volume").asDouble()).isCloseTo(-2, within(1e-9));
    assertThat(decision.required("power").asDouble()).isCloseTo(-2 * 0.94, within(1e-9));
    assertThat(
            http.post(job + "/schedules", question.put("cyclesUsed", 3))
                .json()
                .at("/errors/0/pointer")
                .asString())
        .isEqualTo("/cyclesUsed");
  }

  private double removed(String job, ObjectNode question) {
    return -http.post(job + "/schedules", question)
        .json()
        .required("dates")
        .valueStream()
        .mapToDouble(row -> row.get("volume").asDouble())
        .sum();
  }

  @Test
  void aBatteryBuysInTheCheapestHoursAndSellsInTheDearest() throws IOException {
    String job = http.priced(battery());
    double[] prices = new double[24];
    Arrays.fill(prices, 100);
    prices[3] = -5;
    prices[4] = 10;
    prices[18] = 400;
    prices[19] = 300;
    ObjectNode question = hours("2027-06-12", prices).put("inventory", 0);
    JsonNode schedule = http.post(job + "/schedules", question).json();

    JsonNode dates = schedule.required("dates");
    assertThat(dates).hasSize(24);
    assertThat(dates.at("/3/date").asString()).isEqualTo("2027-06-12T03:00");
    assertThat(dates.at("/3/power").asDouble()).isCloseTo(10, within(1e-9));
    assertThat(dates.at("/3/cash").asDouble()).isCloseTo(50, within(1e-9));
    assertThat(dates.at("/17/closingLevel").asDouble()).isEqualTo(20);
    assertThat(dates.at("/18/power").asDouble()).isCloseTo(-10.6 * 0.94, within(1e-9));
    assertThat(dates.at("/19/volume").asDouble()).isCloseTo(-9.4, within(1e-9));
    assertThat(schedule.required("continuation").asDouble()).isPositive();
    assertThat(http.post(job + "/schedules?format=csv", question).csv())
        .hasSize(24)
        .last()
        .satisfies(row -> assertThat(row.get("date")).endsWith("T23:00"));

    question.withArray("prices").remove(7);
    assertThat(http.post(job + "/schedules", question).json().at("/errors/0/detail").asString())
        .contains("2027-06-12T16:00", "consecutive");
    assertThat(
            http.post(job + "/schedules", hours("2027-07-01", 5))
                .json()
                .at("/errors/0/pointer")
                .asString())
        .isEqualTo("/prices/0/date");
    assertThat(
            http.post(job + "/schedules", hours("2027-06-12", 5).put("inventory", 99))
                .json()
                .at("/errors/0/pointer")
                .asString())
        .isEqualTo("/inventory");
  }

  @Test
  void theLastRightsGoToTheBestOfTheLastPrices() {
    String job = http.priced(swing("/contract/payoff/type = 'call'", "/contract/minRights = 0"));
    JsonNode schedule =
        http.post(
                job + "/schedules",
                json(
                    "{rightsLeft: 2, prices: [{date: '2027-02-08', price: 33}, {date: '2027-02-15', price: 20}, {date: '2027-02-22', price: 35}, {date: '2027-03-01', price: 34}]}"))
            .json();
    assertThat(schedule.findValues("rightsLeft")).map(JsonNode::asInt).containsExactly(2, 2, 1, 0);
    assertThat(schedule.required("cash").asDouble()).isEqualTo(900);
  }

  @Test
  void aBacktestMakesTheMovesThatTheDecisionsGive() throws IOException {
    ObjectNode request =
        store(
            "/model/factors = [{meanReversion: 20, volatility: 1}, {meanReversion: 0, volatility: 0.3}]",
            "/method = {type: 'adaptive', tolerance: 0.03}");
    ArrayNode history = request.putObject("backtest").putArray("history");
    double[] prices = {27, 36, 31, 25, 33, 24, 30, 38, 29};
    for (int date = 0; date < prices.length; date++) {
      history
          .addObject()
          .put("date", LocalDate.of(2027, 1, 4).plusWeeks(date).toString())
          .put("price", prices[date]);
    }
    JsonNode job = http.price(request);
    String path = "/jobs/" + job.required("id").asString();
    JsonNode report = http.get(path + "/backtest").json();
    assertThat(report.required("totals")).isEqualTo(job.at("/result/backtest"));
    assertThat(http.get(path + "/backtest?format=csv").csv())
        .hasSize(9)
        .allMatch(row -> !row.get("hindsight").isEmpty());

    double level = 35;
    for (JsonNode row : report.required("dates")) {
      ObjectNode question =
          (ObjectNode)
              json(
                  "{date: %s, price: %s, inventory: %s}", row.get("date"), row.get("price"), level);
      JsonNode decision = http.post(path + "/decisions", question.set("history", history)).json();
      assertThat(row.get("volume").asDouble())
          .isCloseTo(decision.required("volume").asDouble(), within(1e-6));
      level = row.get("closingLevel").asDouble();
    }
    assertThat(http.get(http.priced(store()) + "/backtest").status()).isEqualTo(409);
  }
}
