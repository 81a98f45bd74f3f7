package io.snell.web.exercise;

import static io.snell.web.support.Requests.json;
import static io.snell.web.support.Requests.put;
import static io.snell.web.support.Requests.swing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Http;
import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

@ExtendWith(SnellExtension.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PolicyTest {
  private Http http;
  private String swing;

  @BeforeAll
  void priceASwing(Snell snell) {
    http = new Http(snell);
    swing = http.priced(swing());
  }

  @Test
  void decisionsChangeAtTheBoundariesOfThePolicy() {
    JsonNode date = http.get(swing + "/policy?rightsLeft=4,1").json().at("/dates/3");
    assertThat(date.required("date").asString()).isEqualTo("2027-01-25");
    assertThat(date.required("forwardPrice").asDouble()).isEqualTo(32);
    assertThat(date.required("states").findValuesAsString("rightsLeft")).containsExactly("1", "4");
    for (JsonNode state : date.required("states")) {
      double boundary = state.at("/regions/0/low").asDouble();
      String question = "{date: '2027-01-25', price: %s, rightsLeft: %s}";
      assertThat(
              decide(question, boundary - 0.01, state.get("rightsLeft")).at("/volume").asDouble())
          .isZero();
      assertThat(
              decide(question, boundary + 0.01, state.get("rightsLeft")).at("/volume").asDouble())
          .isEqualTo(100);
    }
  }

  @Test
  void theProfileRespectsTheMinimumAndAgreesWithTheStoppingTimes() {
    JsonNode policy = http.get(swing + "/policy").json();
    List<Double> never =
        policy.required("stoppingTimes").findValues("never").stream()
            .map(JsonNode::doubleValue)
            .toList();
    assertThat(never).hasSize(5).isSorted().startsWith(0.0, 0.0, 0.0);
    double volume =
        policy.findValues("expectedVolume").stream().mapToDouble(JsonNode::doubleValue).sum();
    assertThat(volume).isCloseTo(100 * (5 - never.get(3) - never.get(4)), within(1e-3));
  }

  @Test
  void aMinimumForcesExerciseAtALoss() {
    JsonNode decision = decide("{date: '2027-03-01', price: 25, rightsLeft: 3}");
    assertThat(decision.required("payoff").asDouble()).isEqualTo(-5);
    assertThat(decision.required("choices")).hasSize(1);
    assertThat(decision.at("/choices/0/value").asDouble()).isCloseTo(-500, within(1e-9));
  }

  @Test
  void aMarketOutsideTheFittedRangeGetsAWarning() {
    assertThat(decide("{dateIndex: 3, price: 31}").required("warnings")).isEmpty();
    JsonNode far = decide("{dateIndex: 3, price: 3100}");
    assertThat(far.required("inRange").asBoolean()).isFalse();
    assertThat(far.at("/warnings/0").asString()).contains("outside the fitted range");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {date: '2027-01-26', price: 30}              | /date         | The nearest is 2027-01-25
      {time: 5, price: 30}                         | /time         | The nearest is 2027-03-01
      {dateIndex: 9, price: 30}                    | /dateIndex    | the last is 8
      {dateIndex: 1, time: 0.03, price: 30}        | /date         | exactly one
      {dateIndex: 1}                               | /price        | exactly one
      {dateIndex: 1, price: -3}                    | /price        | above 0
      {dateIndex: 1, prices: [30, 31]}             | /prices       | has 1
      {dateIndex: 1, factors: [0, 0]}              | /factors      | has 1
      {dateIndex: 1, factors: [1e9]}               | /factors      | too far
      {dateIndex: 1, price: 30, rightsLeft: 6}     | /rightsLeft   | only 5
      {dateIndex: 8, price: 30, rightsLeft: 5}     | /rightsLeft   | no longer be met
      {dateIndex: 1, price: 30, blockedDates: 1}   | /blockedDates | refraction is 0
      {dateIndex: 1, price: 30, inventory: 1}      | /inventory    | by rightsLeft
      {dateIndex: 1, price: 30, rights: 1}         | /rights       | Did you mean rightsLeft?
      """)
  void aQuestionThatCannotBeAnsweredIsRefusedAtItsField(
      String question, String pointer, String words) {
    Http.Answer answer = http.post(swing + "/decisions", json(question));
    assertThat(answer.faults()).containsExactly(pointer);
    assertThat(answer.text()).contains(words);
  }

  @ParameterizedTest
  @CsvSource({
    "rightsLeft=6, rightsLeft",
    "levels=1, levels",
    "firstDateIndex=9, firstDateIndex",
    "firstDateIndex=-1, firstDateIndex",
    "firstDateIndex=3&lastDateIndex=2, lastDateIndex",
    "stride=0, stride"
  })
  void aPolicyThatTheContractLacksIsRefused(String query, String parameter) {
    assertThat(http.get(swing + "/policy?" + query).faults()).containsExactly(parameter);
  }

  @Test
  void aWindowHasTheSameDatesAndKeepsEveryChanceWithinIt() {
    JsonNode whole = http.get(swing + "/policy").json();
    JsonNode part = http.get(swing + "/policy?firstDateIndex=1&lastDateIndex=6&stride=4").json();
    assertThat(part.required("dates")).containsExactly(whole.at("/dates/1"), whole.at("/dates/5"));
    assertThat(part.required("totalDates").asInt()).isEqualTo(9);
    double used = 0;
    for (int date = 1; date <= 6; date++) {
      used += whole.at("/dates/" + date + "/expectedRights").asDouble();
    }
    assertThat(
            part.findValues("probabilities").stream()
                .flatMap(JsonNode::valueStream)
                .mapToDouble(JsonNode::doubleValue)
                .sum())
        .isCloseTo(used, within(1e-5));
  }

  @Test
  void theIntrinsicScheduleTakesTheFourDatesOfJanuary() {
    assertThat(http.get(swing + "/policy").json().findValues("intrinsicVolume"))
        .map(JsonNode::asInt)
        .containsExactly(100, 100, 100, 100, 0, 0, 0, 0, 0);
  }

  @Test
  void anAfternoonBelongsToItsOwnDay() {
    assertThat(decide("{date: '2027-01-25T18:00', price: 31}").at("/dateIndex").asInt())
        .isEqualTo(3);
  }

  @Test
  void theReleasedColumnsComeFirst() {
    assertThat(http.get(swing + "/policy?format=csv").text())
        .startsWith(
            "dateIndex,time,date,forwardPrice,probability,expectedVolume,rightsLeft,exercise,low,high,");
  }

  @Test
  void aStraddleHasTwoRowsForADateInTheCsv() throws IOException {
    String job =
        http.priced(
            put(
                "/contract/payoff = {type: 'straddle', strike: 36}",
                "/model/assets/0/dividendYield = 0.08"));
    List<CSVRecord> rows =
        http.get(job + "/policy", "Accept", "text/csv").csv().stream()
            .filter(row -> row.get("time").equals("0.75"))
            .toList();
    assertThat(rows).hasSize(2);
    assertThat(rows.get(0).get("low") + rows.get(1).get("high")).isEmpty();
    assertThat(36.0)
        .isStrictlyBetween(
            Double.valueOf(rows.get(0).get("high")), Double.valueOf(rows.get(1).get("low")));
  }

  @Test
  void anotherNodeDecidesTheSameFromTheDatabase(Snell snell) {
    JsonNode question = json("{dateIndex: 2, price: 31.5, rightsLeft: 4}");
    try (Snell fresh = snell.sibling("snell.role=api")) {
      assertThat(new Http(fresh).post(swing + "/decisions", question).text())
          .isEqualTo(http.post(swing + "/decisions", question).text())
          .contains("continuation");
    }
  }

  private JsonNode decide(String question, Object... values) {
    Http.Answer answer = http.post(swing + "/decisions", json(question, values));
    assertThat(answer.status()).as(answer.text()).isEqualTo(200);
    return answer.json();
  }
}
