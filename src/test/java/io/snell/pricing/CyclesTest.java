package io.snell.pricing;

import static io.snell.web.support.Requests.edit;
import static io.snell.web.support.Requests.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.reference.GridSolver;
import io.snell.reference.LimitedStores;
import io.snell.testing.Pricings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class CyclesTest {
  static LongStream seeds() {
    return LongStream.rangeClosed(1, 12);
  }

  /** Returns the example's battery over its first days. */
  private static ObjectNode battery(String... edits) throws IOException {
    JsonNode year = json("%s", Files.readString(Path.of("examples/year/battery.json")));
    return edit(
        edit(year, "/storage/exercise/to = '2027-01-04'", "/method/tolerance = 0.1"), edits);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theIntrinsicValueAndHindsightAreThoseOfAProgrammeThatCountsCycles(long seed) {
    ObjectNode request = Pricings.withTolerance(LimitedStores.draw(seed), 0.5);
    double exact =
        new GridSolver(edit(request, "/model/factors/0/volatility = 1e-9", "/ambiguity"), 4)
            .price();
    request.putObject("backtest").set("history", request.at("/model/forwardCurve"));

    JsonNode report = Pricings.backtest(request);

    assertThat(report.at("/estimates/intrinsicValue").asDouble()).isCloseTo(exact, within(1e-4));
    assertThat(report.at("/totals/hindsight").asDouble()).isCloseTo(exact, within(1e-4));
    assertThat(report.at("/totals/policy").asDouble()).isLessThan(exact + 1e-4);
  }

  @ParameterizedTest
  @CsvSource({"none, never, none", "day, never, intrinsic", "none, weekly, deltas"})
  void atWildPricesThePolicyUsesItsCyclesAndNeverPassesThem(
      String foresight, String reprice, String hedging) throws IOException {
    ObjectNode request =
        battery(
            "/storage/maxCyclesPerDay = 1.3",
            "/storage/maxCycles = 104.1",
            "/storage/cyclesUsed = 100",
            "/storage/loss = 0.001",
            "/storage/end = {maxInventory: 3}",
            "/backtest = {foresight: '%s', reprice: '%s', hedging: '%s'}"
                .formatted(foresight, reprice, hedging));
    request
        .withArray("/backtest/curves")
        .addObject()
        .put("date", "2027-01-03")
        .set("points", request.at("/model/forwardCurve"));
    SplittableRandom random = new SplittableRandom(1);
    for (int hour = 0; hour < 96; hour++) {
      request
          .withArray("/backtest/history")
          .addObject()
          .put("date", LocalDateTime.of(2027, 1, 1, 0, 0).plusHours(hour).toString())
          .put("price", random.nextDouble(-100, 400));
    }

    JsonNode dates = Pricings.backtest(request).get("dates");

    Map<String, Double> cycles =
        dates
            .valueStream()
            .collect(
                Collectors.groupingBy(
                    row -> row.get("date").asString().substring(0, 10),
                    Collectors.summingDouble(
                        row -> Math.max(-row.get("volume").asDouble(), 0) / 20)));
    assertThat(cycles.values()).hasSize(4).allMatch(used -> used < 1.3 + 1e-9);
    assertThat(cycles.values().stream().mapToDouble(used -> used).sum()).isBetween(3.0, 4.1 + 1e-9);
    assertThat(dates.at("/95/closingLevel").asDouble()).isLessThan(3 + 1e-9);
    assertThat(dates.findValues("power")).allMatch(power -> Math.abs(power.asDouble()) < 10 + 1e-9);
  }

  /** Each day offers a spread of 80 and one of 30, and half a cycle more would take the second. */
  @Test
  void oneMoreCycleIsWorthTheBestSpreadThatIsLeft() throws IOException {
    ObjectNode request =
        battery(
            "/model/factors/0/volatility = 0",
            "/model/forwardCurve = [{period: 'Jan-27', price: 50}]",
            "/model/shape = {form: 'additive', profiles: [{values: [0, 80, 0, 30]}]}",
            "/storage/injection = {power: 10}",
            "/storage/withdrawal = {power: 10}");

    JsonNode daily = Pricings.result(request);
    JsonNode inAll =
        Pricings.result(edit(request, "/storage/maxCyclesPerDay", "/storage/maxCycles = 3"));

    assertThat(daily.get("estimate").asDouble()).isCloseTo(4 * (20 * 80 + 10 * 30), within(1e-2));
    assertThat(daily.at("/cycles/expected").asDouble()).isCloseTo(6, within(1e-6));
    assertThat(daily.at("/cycles/valueOfOneMorePerDay").asDouble())
        .isCloseTo(4 * 20 * 30, within(1.0));
    assertThat(inAll.get("estimate").asDouble()).isCloseTo(3 * 20 * 80, within(1e-2));
    assertThat(inAll.at("/cycles/valueOfOneMore").asDouble()).isCloseTo(20 * 80, within(1.0));
  }
}
