package io.snell.benchmark;

import io.snell.api.CalibrationRequestJson;
import io.snell.engine.math.Moments;
import io.snell.history.Calibrator;
import io.snell.history.file.History;
import io.snell.history.file.Options;
import io.snell.history.file.PriceFile;
import io.snell.request.input.Json;
import io.snell.testing.Pricings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Back-tests a battery on German day-ahead prices, whose files are not part of the project. */
@Command(name = "real-battery", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class RealBattery implements Callable<Integer> {
  private static final String ZONE = "Europe/Berlin";

  @Option(names = "--before", required = true, description = "Hourly prices of the year before.")
  Path before;

  @Option(names = "--prices", required = true, description = "Those of the year itself.")
  Path prices;

  @Option(names = "--column", description = "Their heading.")
  String column = "Deutschland/Luxemburg";

  @Option(names = "--year")
  int year = 2024;

  private final Map<String, List<Double>> byMonth = new LinkedHashMap<>();

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new RealBattery()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    ObjectNode options =
        Pricings.json(
                """
                {"timeZone": "%s", "scale": "arithmetic", "factors": 1, "spikes": false}
                """,
                ZONE)
            .put("csv", Files.readString(before));
    JsonNode fitted =
        Json.MAPPER.valueToTree(
            Calibrator.ofJson(Json.MAPPER.writeValueAsBytes(options), null, Map.of()));
    for (int month = 1; month <= 12; month++) {
      ObjectNode request = request(YearMonth.of(year, month), fitted);
      JsonNode report = Pricings.backtest(request);
      request.withObject("backtest").put("foresight", "day");
      add("Hindsight", report.at("/totals/hindsight"));
      add("Price", report.at("/estimate"));
      add("Policy", report.at("/totals/policy"));
      add("Intrinsic schedule", report.at("/totals/intrinsicSchedule"));
      add("Each day known", Pricings.backtest(request).at("/totals/policy"));
    }
    byMonth.forEach(this::summarise);
    return 0;
  }

  private void add(String name, JsonNode figure) {
    byMonth.computeIfAbsent(name, key -> new ArrayList<>()).add(figure.asDouble());
  }

  /** Gives a total, and its share of hindsight with the standard error of a ratio over months. */
  private void summarise(String name, List<Double> months) {
    List<Double> best = byMonth.get("Hindsight");
    double total = months.stream().mapToDouble(month -> month).sum();
    double most = best.stream().mapToDouble(month -> month).sum();
    double[] residuals =
        IntStream.range(0, 12)
            .mapToDouble(month -> months.get(month) - total / most * best.get(month))
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "| %s | %,.0f | %.1f%% ± %.1f |%n",
        name,
        total / 1000,
        100 * total / most,
        100 * 12 * Moments.of(residuals).standardError() / most);
  }

  /** A month is quoted at the base price that it turned out to have. */
  private ObjectNode request(YearMonth month, JsonNode fitted) throws IOException {
    String text = Files.readString(prices);
    CalibrationRequestJson window =
        CalibrationRequestJson.builder()
            .column(List.of(column))
            .timeZone(ZONE)
            .from(month.atDay(1))
            .to(month.atEndOfMonth())
            .build();
    History hours = PriceFile.read(text, "", Options.ofPrices(window, ""));
    ObjectNode request =
        Pricings.json(
            """
            {"valuationDate": "%s", "timeZone": "%s", "method": {"type": "adaptive", "tolerance": 0.01},
             "model": {"type": "meanReverting", "scale": "arithmetic", "factors": %s, "shape": %s,
               "forwardCurve": [{"period": "%s", "price": %s}]},
             "storage": {"capacity": 20, "injection": {"rate": 10, "efficiency": 0.94},
               "withdrawal": {"rate": 10, "efficiency": 0.94, "cost": 4},
               "exercise": {"type": "calendar", "frequency": "hourly", "from": "%s", "to": "%s"}}}
            """,
            month.atDay(1).minusDays(1),
            ZONE,
            fitted.at("/model/factors"),
            fitted.get("shape"),
            month,
            Arrays.stream(hours.prices()[0]).average().orElseThrow(),
            month.atDay(1),
            month.atEndOfMonth());
    request.putObject("backtest").put("csv", text).putArray("column").add(column);
    return request;
  }
}
