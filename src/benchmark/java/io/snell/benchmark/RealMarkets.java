package io.snell.benchmark;

import io.snell.api.CalibrationRequestJson;
import io.snell.engine.math.Moments;
import io.snell.history.Calibrator;
import io.snell.history.CurveInput;
import io.snell.history.file.History;
import io.snell.history.file.Options;
import io.snell.history.file.PriceFile;
import io.snell.request.input.Json;
import io.snell.request.text.DeliveryPeriod;
import io.snell.testing.Pricings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Back-tests stores on real prices, whose files are not part of the project. */
@Command(name = "real-markets", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class RealMarkets implements Callable<Integer> {
  private static final List<String> FIGURES =
      List.of(
          "/estimates/intrinsicValue",
          "/estimate",
          "/totals/total",
          "/totals/policy",
          "/totals/rollingIntrinsic",
          "/totals/hindsight");

  @Option(names = "--spot", required = true, description = "Henry Hub's daily prices.")
  Path spot;

  @Option(names = "--strips", required = true, description = "NYMEX gas by nearby month.")
  Path strips;

  @Option(names = "--expiries", required = true, description = "Those months' last trade dates.")
  Path expiries;

  @Option(names = "--first", description = "The year in which the first storage year starts.")
  int first = 2010;

  @Option(names = "--last", description = "That in which the last one does.")
  int last = 2023;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new RealMarkets()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    Map<Integer, List<JsonNode>> byDaysToFill = new TreeMap<>();
    for (int year = first; year <= last; year++) {
      ObjectNode request = request(LocalDate.of(year, 3, 31));
      for (int days : new int[] {100, 20}) {
        request.withObject("/storage/injection").put("rate", 1e6 / days);
        request.withObject("/storage/withdrawal").put("rate", 2e6 / days);
        JsonNode report = Pricings.backtest(request);
        byDaysToFill.computeIfAbsent(days, key -> new ArrayList<>()).add(report);
        System.out.printf(
            "%d, %d days, %s s: %s%n",
            year,
            days,
            report.get("seconds"),
            FIGURES.stream().map(figure -> Math.round(report.at(figure).asDouble())).toList());
      }
    }
    byDaysToFill.forEach(RealMarkets::summarise);
    return 0;
  }

  /** Gives each figure's mean in thousands, with its standard error about the price. */
  private static void summarise(int days, List<JsonNode> years) {
    System.out.printf("| %d, %d |", days, days / 2);
    for (String figure : FIGURES) {
      double mean =
          years.stream().mapToDouble(year -> year.at(figure).asDouble()).average().orElseThrow();
      double error =
          Moments.of(
                  years.stream()
                      .mapToDouble(
                          year -> year.at(figure).asDouble() - year.get("estimate").asDouble())
                      .toArray())
              .standardError();
      System.out.printf(
          Locale.ROOT,
          figure.startsWith("/totals") ? " %,.0f ± %,.0f |" : " %,.0f |",
          mean / 1000,
          error / 1000);
    }
    System.out.println();
  }

  /** The model is fitted to the three years of futures up to the valuation date. */
  private ObjectNode request(LocalDate today) throws IOException {
    ObjectNode files =
        Json.MAPPER
            .createObjectNode()
            .put("curvesCsv", Files.readString(strips))
            .put("expiriesCsv", Files.readString(expiries));
    ObjectNode window =
        files.deepCopy().put("from", today.minusYears(3).toString()).put("to", today.toString());
    ObjectNode request =
        Pricings.json(
            """
            {"valuationDate": "%s", "method": {"type": "adaptive", "tolerance": 0.02},
             "storage": {"capacity": 1e6, "injection": {"cost": 0.01, "efficiency": 0.99}, "withdrawal": {"cost": 0.01},
               "end": {"maxInventory": 0}, "exercise": {"type": "dates"}}}
            """,
            today);
    ObjectNode model =
        Json.MAPPER.valueToTree(
            Calibrator.ofJson(Json.MAPPER.writeValueAsBytes(window), null, Map.of()).model());
    request.set("model", model.without(List.of("spot", "forwardCurve")));
    CalibrationRequestJson stated = Json.MAPPER.treeToValue(window, CalibrationRequestJson.class);
    Map<DeliveryPeriod, Double> latest = new LinkedHashMap<>();
    new CurveInput(stated, null, null, true)
        .read(Options.ofPrices(stated, ""), false)
        .curves()
        .forEach(curve -> latest.putAll(curve.prices()));
    latest.keySet().removeIf(month -> !month.first().isAfter(today));
    latest.forEach(
        (month, price) ->
            model
                .withArray("forwardCurve")
                .addObject()
                .put("period", month.toString())
                .put("price", price));

    String prices = Files.readString(spot);
    History days =
        PriceFile.read(
            prices,
            "",
            Options.ofPrices(
                CalibrationRequestJson.builder()
                    .from(today.plusDays(1))
                    .to(today.plusYears(1))
                    .build(),
                ""));
    IntStream.range(0, days.size())
        .forEach(day -> request.withArray("/storage/exercise/dates").add(days.label(day)));
    request.set(
        "backtest", files.put("csv", prices).put("reprice", "monthly").put("hedging", "deltas"));
    return request;
  }
}
