package io.snell.web.exercise;

import static io.snell.web.support.Requests.batch;
import static io.snell.web.support.Requests.json;
import static io.snell.web.support.Requests.store;
import static io.snell.web.support.Requests.volumes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Http;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The policy and the decisions of stores and of swings by volume. */
@ExtendWith(SnellExtension.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LevelsTest {
  private Http http;
  private JsonNode result;
  private String store;

  @BeforeAll
  void priceAStore(Snell snell) {
    http = new Http(snell);
    JsonNode job = http.price(store());
    result = job.required("result");
    store = "/jobs/" + job.required("id").asString();
  }

  @Test
  void aStoresDecisionsChangeAtThePricesOfItsPolicy() {
    JsonNode thresholds =
        http.get(store + "/policy?levels=61.3,40").json().at("/dates/3/thresholds");
    assertThat(thresholds.findValuesAsString("level")).containsExactly("40.0", "61.3");
    for (JsonNode threshold : thresholds) {
      double below = threshold.required("injectBelow").asDouble();
      double above = threshold.required("withdrawAbove").asDouble();
      assertThat(List.of(below - 0.01, below + 0.01, above - 0.01, above + 0.01))
          .map(
              price ->
                  decide(
                      store,
                      "{dateIndex: 3, price: %s, inventory: %s}",
                      price,
                      threshold.get("level")))
          .map(decision -> decision.required("action").asString())
          .containsExactly("inject", "hold", "hold", "withdraw");
    }
  }

  @Test
  void aDecisionPaysWhatTheTermsSay() {
    JsonNode decision = decide(store, "{date: '2027-02-15', price: 18, inventory: 21.25}");
    assertThat(decision.required("volume").asDouble()).isEqualTo(17.5);
    assertThat(decision.required("closingLevel").asDouble()).isEqualTo(38.75);
    assertThat(decision.required("side").asString()).isEqualTo("seller");
    assertThat(decision.required("unit").asString()).isEqualTo("MWh");
    assertThat(decision.required("warnings")).isEmpty();
    JsonNode choices = decision.required("choices");
    assertThat(choices.findValuesAsString("volume")).containsExactly("-21.25", "0.0", "17.5");
    assertThat(choices.at("/0/cash").asDouble()).isCloseTo(21.25 * (18 - 0.1), within(1e-9));
    assertThat(choices.at("/2/cash").asDouble()).isCloseTo(-17.5 * (18 / 0.98 + 0.2), within(1e-9));
  }

  @Test
  void theEndTermsForceAnInjectionAtAnyPrice() {
    JsonNode decision = decide(store, "{dateIndex: 8, price: 50, inventory: 12}");
    assertThat(decision.required("volume").asDouble()).isEqualTo(8);
    JsonNode last = http.get(store + "/policy?levels=1,12&firstDateIndex=8").json();
    assertThat(last.at("/dates/0/thresholds"))
        .containsExactly(json("{level: 12.0, minVolume: 8.0, maxVolume: 17.5}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {dateIndex: 8, price: 30, inventory: 2}     | /inventory    | On 2027-03-01 they can be met from 2.5 to 100.
      {dateIndex: 1, price: 30, inventory: 101}   | /inventory    | more than the capacity, 100
      {dateIndex: 1, price: 30, volumeTaken: 1}   | /volumeTaken  | by inventory
      {dateIndex: 1, price: 30, rightsLeft: 1}    | /rightsLeft   | by inventory
      {dateIndex: 1, price: 30, blockedDates: 1}  | /blockedDates | by inventory
      """)
  void aPositionThatCannotBeAdvisedIsRefusedAtItsField(
      String question, String pointer, String words) {
    Http.Answer answer = http.post(store + "/decisions", json(question));
    assertThat(answer.faults()).containsExactly(pointer);
    assertThat(answer.text()).contains(words);
  }

  @Test
  void aPolicyIsAskedForByLevelsWithinTheCapacity() {
    assertThat(http.get(store + "/policy?rightsLeft=1").faults()).containsExactly("rightsLeft");
    assertThat(http.get(store + "/policy?levels=101").faults()).containsExactly("levels");
    assertThat(http.get(store + "/policy?levels=NaN").faults()).containsExactly("levels");
  }

  @Test
  void aLevelThatWasLeftOutOrLiesBeyondTheFitGetsAWarning() {
    assertThat(decide(store, "{dateIndex: 2, price: 30}").at("/warnings/0").asString())
        .contains("No inventory was given");
    String slow = http.priced(store("/storage/injection/rate = 1", "/storage/withdrawal/rate = 1"));
    JsonNode far = decide(slow, "{dateIndex: 2, price: 30, inventory: 80}");
    assertThat(far.required("inRange").asBoolean()).isFalse();
    assertThat(far.at("/warnings/0").asString()).contains("extrapolated");
    assertThat(
            http.post(slow + "/decisions", json("{dateIndex: 2, price: 30, inventory: 95}")).text())
        .contains("never lead above 44");
  }

  @Test
  void anInventoryThatBrokeYesterdaysLimitIsStillAdvised() {
    String job =
        http.priced(
            store("/storage/limits = [{from: '2027-01-11', to: '2027-01-18', minInventory: 40}]"));
    JsonNode decision = decide(job, "{date: '2027-01-18', price: 45, inventory: 38}");
    assertThat(decision.required("volume").asDouble()).isEqualTo(2);
  }

  @Test
  void theOutlookAddsUpAndTheIntrinsicScheduleEarnsTheIntrinsicValue() {
    JsonNode policy = http.get(store + "/policy").json();
    double mean = 35;
    double planned = 35;
    double cash = 0;
    for (JsonNode date : policy.required("dates")) {
      double move = date.required("intrinsicVolume").asDouble();
      double price = date.required("forwardPrice").asDouble();
      cash -= move * (move > 0 ? price / 0.98 + 0.2 : price - 0.1);
      planned += move;
      mean += date.required("expectedVolume").asDouble();
      JsonNode level = date.required("level");
      assertThat(level.required("intrinsic").asDouble()).isCloseTo(planned, within(1e-6));
      assertThat(level.required("mean").asDouble()).isCloseTo(mean, within(1e-2));
      assertThat(List.of("/min", "/quantiles/0/value", "/quantiles/4/value", "/max"))
          .map(pointer -> level.at(pointer).asDouble())
          .isSorted();
    }
    assertThat(cash).isCloseTo(result.at("/estimates/intrinsicValue").asDouble(), within(1e-6));
    assertThat(policy.at("/cash/worstCase/mean").asDouble())
        .isBetween(result.at("/interval/low").asDouble(), result.at("/interval/high").asDouble());
    assertThat(http.get(store + "/cash").json()).isEqualTo(policy.required("cash"));
  }

  @Test
  void theCsvHasWhatTheJsonHas() throws IOException {
    JsonNode policy = http.get(store + "/policy?levels=40").json();
    JsonNode date = policy.at("/dates/3");
    CSVRecord row = http.get(store + "/policy?levels=40&format=csv").csv().get(3);
    Map.of(
            "injectBelow", "/thresholds/0/injectBelow",
            "withdrawAbove", "/thresholds/0/withdrawAbove",
            "closingMean", "/level/mean",
            "closingP75", "/level/quantiles/3/value",
            "worstCasePrice", "/worstCasePrice",
            "intrinsicVolume", "/intrinsicVolume")
        .forEach(
            (column, pointer) ->
                assertThat(Double.parseDouble(row.get(column)))
                    .isEqualTo(date.at(pointer).asDouble()));
    List<CSVRecord> cash = http.get(store + "/cash?format=csv").csv();
    assertThat(cash).hasSize(6);
    assertThat(Double.parseDouble(cash.get(1).get("reference")))
        .isEqualTo(policy.at("/cash/reference/quantiles/0/value").asDouble());
  }

  @Test
  void labelsStayTextInEveryCsv() throws IOException {
    String id =
        http.post("/batches?wait=300", batch(store("/currency = '=1+1'", "/unit = '@t,\"x\"'")))
            .id();
    CSVRecord job = http.get("/batches/" + id + "?format=csv").csv().get(0);
    CSVRecord date = http.get("/jobs/" + job.get("id") + "/policy?format=csv").csv().get(0);
    for (CSVRecord row : List.of(job, date)) {
      assertThat(row.get("currency")).isEqualTo("'=1+1");
      assertThat(row.get("unit")).isEqualTo("'@t,\"x\"");
    }
  }

  @ParameterizedTest
  @CsvSource({"forward, takeAbove, 1", "put, takeBelow, -1"})
  void aSwingTakesMoreThanItMustBeyondItsPrice(String payoff, String field, int sign) {
    String job = http.priced(volumes("/contract/payoff/type = '" + payoff + "'"));
    JsonNode threshold = http.get(job + "/policy?levels=140").json().at("/dates/4/thresholds/0");
    assertThat(threshold.propertyNames()).containsExactly("level", "minVolume", "maxVolume", field);
    double price = threshold.required(field).asDouble();
    String question = "{dateIndex: 4, price: %s, volumeTaken: 140}";
    assertThat(decide(job, question, price - 0.01 * sign).at("/volume").asDouble()).isEqualTo(10);
    assertThat(decide(job, question, price + 0.01 * sign).at("/volume").asDouble())
        .isGreaterThan(10);
    assertThat(
            http.post(job + "/decisions", json("{dateIndex: 7, price: 30, volumeTaken: 100}"))
                .text())
        .contains("from 110 to 270");
  }

  @Test
  void hoursAreNamedInLocalTimeAndLongPoliciesAreThinnedAcrossTheDayExceptInAFile()
      throws IOException {
    String job =
        http.priced(
            store(
                "/valuationDate = '2027-10-29'",
                "/timeZone = 'Europe/Berlin'",
                "/storage/exercise = {type: 'calendar', from: '2027-10-30', to: '2027-11-20', frequency: 'quarterHourly'}",
                "/storage/injection/rate = 50",
                "/storage/withdrawal/rate = 50",
                "/storage/inventory = 50",
                "/storage/end",
                "/ambiguity",
                "/method = {type: 'adaptive', tolerance: 0.2}"));
    JsonNode second = decide(job, "{date: '2027-10-31T02:15+01:00', price: 29, inventory: 20}");
    assertThat(second.required("dateIndex").asInt()).isEqualTo(96 + 13);
    assertThat(second.required("dateTime").asString()).isEqualTo("2027-10-31T02:15+01:00");
    assertThat(http.post(job + "/decisions", json("{date: '2027-10-31T02:15', price: 29}")).text())
        .contains("comes twice");
    JsonNode policy = http.get(job + "/policy?levels=50").json();
    assertThat(policy.required("totalDates").asInt()).isEqualTo(22 * 96 + 4);
    assertThat(policy.required("stride").asInt()).isEqualTo(5);
    assertThat(policy.at("/dates/1/dateTime").asString()).isEqualTo("2027-10-30T01:15");

    Http.Answer file = http.get(job + "/policy?levels=50&format=csv");
    assertThat(file.csv())
        .map(row -> Integer.parseInt(row.get("dateIndex")))
        .isEqualTo(IntStream.range(0, 22 * 96 + 4).boxed().toList());
    assertThat(file.csv().get(2005).get("injectBelow"))
        .isEqualTo(
            http.get(job + "/policy?levels=50&format=csv&firstDateIndex=2005")
                .csv()
                .get(0)
                .get("injectBelow"));
    assertThat(
            http.get(job + "/policy?levels=50", "Accept", "application/json;q=0.5, text/*").text())
        .isEqualTo(file.text());
    assertThat(http.get(job + "/policy?levels=50", "Accept", "text/csv;q=0.5, */*").json())
        .isEqualTo(policy);
    assertThat(http.get(job + "/policy?levels=50&format=csv&stride=1000").csv())
        .map(row -> row.get("dateIndex"))
        .containsExactly("0", "1000", "2000");
  }

  private JsonNode decide(String job, String question, Object... values) {
    Http.Answer answer = http.post(job + "/decisions", json(question, values));
    assertThat(answer.status()).as(answer.text()).isEqualTo(200);
    return answer.json();
  }
}
