package io.snell.web.exercise;

import static io.snell.web.support.Requests.indexed;
import static io.snell.web.support.Requests.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Http;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Decisions, policies, schedules and coefficients under a month-ahead index. */
@ExtendWith(SnellExtension.class)
class IndicesTest {
  private final Http http;

  IndicesTest(Snell snell) {
    http = new Http(snell);
  }

  /**
   * Every date must be taken, at a price of 30 plus a factor that decays at a speed of 6. So what
   * is left is worth its forwards less the indices: this month's as given, and the next one's from
   * the factor.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2026-12-20 | 2027-01-10T00:00 2027-01-20T00:00 2027-01-31T00:00 2027-02-10T00:00
      2026-12-31 | 2027-01-10T00:00 2027-01-20T00:00 2027-01-30T00:00
      2026-12-20 | 2027-01-31T00:00 2027-02-01T00:00 2027-02-20T00:00
      2026-12-20 | 2027-01-30T22:00 2027-01-31T05:00 2027-01-31T23:00 2027-02-01T03:00 2027-02-20T00:00
      2027-01-05 | 2027-01-10T00:00 2027-01-20T00:00 2027-02-10T00:00
      """)
  void whatIsLeftOfCertainVolumesIsWorthItsForwardsLessItsIndices(String today, String listed) {
    List<LocalDateTime> dates = Stream.of(listed.split(" ")).map(LocalDateTime::parse).toList();
    boolean timed = dates.get(0).getHour() > 0;
    ObjectNode request =
        indexed(
            "/ambiguity",
            "/valuationDate = '" + today + "'",
            "/contract/rights",
            "/contract/minRights",
            "/contract/quantity",
            "/contract/volumes = {minPerDate: 1, maxPerDate: 1}",
            "/contract/exercise = {type: 'dates'}",
            "/model = {type: 'meanReverting', scale: 'arithmetic', spot: 30, factors: [{meanReversion: 6, volatility: 15}]}");
    dates.forEach(
        date ->
            request
                .withArray("/contract/exercise/dates")
                .add(timed ? date.toString() : date.toLocalDate().toString()));
    if (today.startsWith("2027")) {
      request.withObject("/contract/payoff/index").put("value", 31);
    }
    ToDoubleFunction<LocalDateTime> forward =
        date -> 30 + 3 * Math.exp(-6 * Duration.between(dates.get(0), date).toHours() / 8760.0);
    double february =
        Stream.iterate(
                LocalDateTime.of(2027, 2, 1, 0, 0),
                date -> date.getMonthValue() == 2,
                date -> date.plusHours(timed ? 1 : 24))
            .mapToDouble(forward)
            .average()
            .orElseThrow();
    double left =
        dates.stream()
            .skip(1)
            .mapToDouble(
                date ->
                    forward.applyAsDouble(date) + 1 - (date.getMonthValue() == 1 ? 31 : february))
            .sum();
    JsonNode decision =
        http.post(http.priced(request) + "/decisions", json("{dateIndex: 0, prices: [33, 31]}"))
            .json();
    assertThat(decision.required("spread").asDouble()).isEqualTo(2);
    assertThat(decision.at("/choices/0/cash").asDouble()).isCloseTo(3, within(1e-9));
    assertThat(decision.at("/choices/0/continuation").asDouble()).isCloseTo(left, within(0.02));
  }

  @Test
  void thePolicyTheDecisionsTheSchedulesAndTheCoefficientsAgree() {
    String job = http.priced(indexed("/model/factors/0/meanReversion = 20"));
    JsonNode date = http.get(job + "/policy?rightsLeft=3").json().at("/dates/4");
    assertThat(date.get("forwardPrice").asDouble()).isCloseTo(0, within(1e-9));
    double spread = date.requiredAt("/states/0/regions/0/low").asDouble();
    for (int side = 0; side < 2; side++) {
      JsonNode question =
          json(
              "{dateIndex: 4, prices: [%s, 29], rightsLeft: 3}", 29 + spread + 0.02 * (side - 0.5));
      assertThat(http.post(job + "/decisions", question).json().required("exercise").asInt())
          .isEqualTo(side);
    }

    JsonNode decision =
        http.post(job + "/decisions", json("{dateIndex: 5, prices: [31, 30], rightsLeft: 2}"))
            .json();
    assertThat(decision.get("payoff").asDouble()).isCloseTo(2, within(1e-9));
    double[] x = decision.get("factors").valueStream().mapToDouble(JsonNode::asDouble).toArray();
    JsonNode again =
        http.post(
                job + "/decisions",
                json("{dateIndex: 5, factors: %s, rightsLeft: 2}", Arrays.toString(x)))
            .json();
    assertThat(again.required("spread").asDouble()).isCloseTo(1, within(1e-6));
    JsonNode step = http.get(job + "/coefficients?limit=1&dateIndex=5").json().at("/steps/0");
    int row =
        step.get("states").findValues("rightsLeft").stream()
            .map(JsonNode::asInt)
            .toList()
            .indexOf(2);
    assertThat(decision.at("/choices/0/continuation").asDouble())
        .isCloseTo(JsonFit.value(step, row, x), withinPercentage(0.01));

    JsonNode schedule =
        http.post(
                job + "/schedules",
                json(
                    """
        {rightsLeft: 2, prices: [{date: '2027-02-15', prices: [33, 30]}, {date: '2027-02-22', prices: [31, 30]},
          {date: '2027-03-01', prices: [28, 24]}]}"""))
            .json();
    assertThat(schedule.required("cash").asDouble()).isCloseTo(100 * (4 + 5), within(1e-9));
    assertThat(http.post(job + "/decisions", json("{dateIndex: 5, price: 31}")).faults())
        .containsExactly("/price");
  }
}
