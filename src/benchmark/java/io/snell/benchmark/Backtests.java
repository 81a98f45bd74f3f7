package io.snell.benchmark;

import io.snell.engine.ReferenceCase;
import io.snell.testing.Pricings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.SplittableRandom;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Times back-tests beside their pricings alone. */
final class Backtests {
  private Backtests() {}

  static void print() throws IOException {
    System.out.println(
        "| Back-test | Pricing alone, seconds | With the back-test |\n| --- | ---: | ---: |");
    ObjectNode store = Pricings.json("%s", Files.readString(Path.of("examples", "gas-store.json")));
    store.withObject("model").remove("correlation");
    store
        .withObject("model")
        .set(
            "factors",
            ReferenceCase.named("storage/ratchets-three-factors").request().at("/model/factors"));
    store
        .putObject("backtest")
        .put("csv", Files.readString(Path.of("examples", "backtest", "prices.csv")))
        .put("curvesCsv", Files.readString(Path.of("examples", "backtest", "curves.csv")))
        .put("reprice", "monthly")
        .put("hedging", "deltas");
    Pricings.backtest(store);
    row("The example store on three factors, monthly with deltas", store);
    for (int days : new int[] {91, 365}) {
      row("A battery, hourly for " + days + " days", battery(days));
    }
  }

  private static ObjectNode battery(int days) {
    ObjectNode request = LargeCases.hourlyBattery();
    request.withObject("/storage/exercise").put("to", LocalDate.ofYearDay(2027, days).toString());
    SplittableRandom random = new SplittableRandom(1);
    for (JsonNode point : request.at("/model/forwardCurve")) {
      request
          .withArray("/backtest/history")
          .addObject()
          .put("date", point.get("date").asString())
          .put("price", point.get("price").asDouble() + 25 * random.nextGaussian());
    }
    return request;
  }

  private static void row(String name, ObjectNode request) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f | %.1f |%n",
        name,
        seconds(request.deepCopy().without("backtest")),
        seconds(request));
  }

  private static double seconds(ObjectNode request) {
    long start = System.nanoTime();
    Pricings.result(request);
    return (System.nanoTime() - start) / 1e9;
  }
}
