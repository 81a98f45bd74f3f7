package io.snell.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import io.snell.client.ApiClient;
import io.snell.client.ApiException;
import io.snell.client.CalibrationsApi;
import io.snell.client.model.Calibration;
import io.snell.client.model.CalibrationRequest;
import io.snell.client.model.HistoryPoint;
import io.snell.history.Calibrator;
import io.snell.history.Simulated;
import io.snell.history.SimulatedCurves;
import io.snell.history.file.FileLimits;
import io.snell.request.table.Workbooks;
import io.snell.testing.RawHttp;
import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Http;
import io.snell.web.support.Spec;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@ExtendWith(SnellExtension.class)
final class CalibrationRoutesTest {
  private static final Path EXAMPLE = Path.of("examples/simulated-history.csv");

  private final Snell snell;
  private final Http http;

  CalibrationRoutesTest(Snell snell) {
    this.snell = snell;
    http = new Http(snell);
  }

  private Http.Answer send(String query, String type) throws IOException {
    return http.send(
        "POST", "/calibrations" + query, Files.readAllBytes(EXAMPLE), "Content-Type", type);
  }

  @Test
  void theExampleGivesBackItsParametersAndTheAnswerCanBePriced() throws IOException {
    JsonNode answer = send("?series=true&column=", "text/csv").json();
    Map<String, Double> truth =
        Map.of(
            "/model/factors/0/meanReversion", 15.0,
            "/model/factors/0/volatility", 0.8,
            "/model/factors/1/volatility", 0.25,
            "/model/spikes/0/meanReversion", 150.0,
            "/model/spikes/0/intensity", 6.0,
            "/model/spikes/0/size/mean", 0.3);
    assertThat(answer.required("parameters"))
        .hasSize(6)
        .allSatisfy(
            fitted ->
                assertThat(fitted.required("value").asDouble())
                    .isCloseTo(
                        truth.get(fitted.required("pointer").asString()),
                        within(4 * fitted.required("standardError").asDouble())));
    assertThat(answer.at("/series/0/prices")).hasSize(2191);

    String request =
        """
        {"model": %s, "ambiguity": %s, "method": {"type": "adaptive", "tolerance": 0.2}, "contract": {
         "payoff": {"type": "put", "strike": 200}, "exercise": {"type": "times", "times": [0.02]}}}
        """
            .formatted(answer.get("model"), answer.get("ambiguity"));
    assertThat(http.price(request).at("/result/estimate").asDouble()).isPositive();
  }

  /** The reference is Black's formula, with the variance that the simulated market has. */
  @Test
  void aModelFromCurvesMeansTheSameInARequest() {
    byte[] file = new SimulatedCurves(1, 2).exact().file(9).getBytes(StandardCharsets.UTF_8);
    JsonNode answer = http.send("POST", "/calibrations", file, "Content-Type", "text/csv").json();
    assertThat(answer.at("/hedge/factors")).hasSize(3);
    ObjectNode model = (ObjectNode) answer.required("model");
    model.remove("spot");
    model.set("forwardCurve", answer.at("/curves/last"));
    double speed = model.at("/factors/0/meanReversion").asDouble();
    LocalDate today = LocalDate.parse(answer.at("/curves/to").asString());
    for (int point : new int[] {1, 6}) {
      LocalDate expiry = today.plusMonths(point + 1);
      double years = ChronoUnit.DAYS.between(today, expiry) / 365.0;
      double angle = 2 * Math.PI * ChronoUnit.DAYS.between(SimulatedCurves.PEAK, expiry) / 365.25;
      double[] weights = {1, 1, Math.cos(angle)};
      double variance = 0;
      for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
          double decay = (i == 0 ? speed : 0) + (j == 0 ? speed : 0);
          variance +=
              model.at("/correlation/" + i + "/" + j).asDouble()
                  * (weights[i] * model.at("/factors/" + i + "/volatility").asDouble())
                  * (weights[j] * model.at("/factors/" + j + "/volatility").asDouble())
                  * (decay == 0 ? years : (1 - Math.exp(-decay * years)) / decay);
        }
      }
      double forward = model.at("/forwardCurve/" + point + "/price").asDouble();
      double black = forward * Erf.erf(Math.sqrt(variance / 8));
      String request =
          """
          {"valuationDate": "%s", "model": %s, "contract": {"payoff": {"type": "put", "strike": %s},
           "exercise": {"type": "dates", "dates": ["%s"]}}}
          """
              .formatted(today, model, forward, expiry);
      assertThat(http.price(request).at("/result/estimate").asDouble())
          .isCloseTo(black, within(0.005 * black));
    }
  }

  /** The reference is Margrabe's formula for the right to exchange fuel for power. */
  @Test
  void aPlantIsPricedOnSeveralColumnsAsTheyCome() {
    double[][] x =
        Simulated.factors(
            new Random(1),
            300,
            Simulated.DAY,
            new double[] {30, 20},
            new double[] {1, 0.8},
            new double[][] {{1, 0.7}, {0.7, 1}});
    for (double[] path : x) {
      // Both end at 50, so the plant is at the money.
      Arrays.setAll(path, i -> path[i] - path[path.length - 1]);
    }
    byte[] file =
        Simulated.daily(Simulated.prices(x[0]), Simulated.prices(x[1]))
            .getBytes(StandardCharsets.UTF_8);
    String path = "/calibrations?column=A&column=B&name=power&name=fuel&factors=1&spikes=false";
    JsonNode answer = http.send("POST", path, file, "Content-Type", "text/csv").json();
    JsonNode model = answer.required("model");
    double[] forwards = new double[2];
    double variance = 0;
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        JsonNode one = model.at("/prices/" + i + "/factors/0");
        JsonNode other = model.at("/prices/" + j + "/factors/0");
        double decay = one.get("meanReversion").asDouble() + other.get("meanReversion").asDouble();
        double covariance =
            model.at("/correlation/" + i + "/" + j).asDouble()
                * one.get("volatility").asDouble()
                * other.get("volatility").asDouble()
                * (1 - Math.exp(-decay * 0.1))
                / decay;
        variance += i == j ? covariance : -covariance;
        if (i == j) {
          forwards[i] = model.at("/prices/" + i + "/spot").asDouble() * Math.exp(covariance / 2);
        }
      }
    }
    double d = (Math.log(forwards[0] / forwards[1]) + variance / 2) / Math.sqrt(variance);
    NormalDistribution normal = new NormalDistribution();
    double margrabe =
        forwards[0] * normal.cumulativeProbability(d)
            - forwards[1] * normal.cumulativeProbability(d - Math.sqrt(variance));
    String request =
        """
        {"model": %s, "ambiguity": %s, "method": {"type": "adaptive", "tolerance": 0.02}, "plant": {
         "loads": [{"power": 1, "efficiency": 1}], "hoursPerDate": 1,
         "exercise": {"type": "times", "times": [0.1]}}}
        """;
    assertThat(
            http.price(request.formatted(model, "{\"type\": \"none\"}"))
                .at("/result/estimate")
                .asDouble())
        .isCloseTo(margrabe, within(0.02 * margrabe));
    assertThat(
            http.price(request.formatted(model, answer.get("ambiguity")))
                .at("/result/estimate")
                .asDouble())
        .isGreaterThan(1.1 * margrabe);
  }

  @Test
  void aGeneratedClientSendsPointsOrAFilesText() throws IOException, ApiException {
    CalibrationRequest points = new CalibrationRequest().spikes(false).seasonal(false);
    Files.readAllLines(EXAMPLE).stream()
        .skip(3)
        .map(line -> line.split(",", 2))
        .map(cells -> new HistoryPoint().date(cells[0]).price(Double.valueOf(cells[1])))
        .forEach(points::addHistoryItem);
    CalibrationRequest text =
        new CalibrationRequest().spikes(false).seasonal(false).csv(Files.readString(EXAMPLE));

    Calibration answer = calibrate(points);
    assertThat(answer.getHistory().getObservations()).isEqualTo(2191);
    assertThat(answer.getModel().getMeanRevertingModel())
        .isEqualTo(calibrate(text).getModel().getMeanRevertingModel());
  }

  private Calibration calibrate(CalibrationRequest request) throws ApiException {
    ApiClient client = new ApiClient();
    client.updateBaseUri(snell.url() + "/api/v1");
    return new CalibrationsApi(client)
        .calibrate(
            request, null, null, null, null, null, null, null, null, null, null, null, null, null,
            null, null, null, null, null, null);
  }

  @Test
  void aWorkbookIsKnownByItsBytes() {
    String path = "/calibrations?where=Hub%3DA";
    JsonNode answer =
        http.send("POST", path, Workbooks.twoHubs(), "Content-Type", "text/csv").json();
    assertThat(answer.at("/history/to").asString()).isEqualTo("2024-02-09");
  }

  @Test
  void aFaultPointsAtItsParameterOrItsField() throws IOException {
    assertThat(send("?column=Bid,Ask", "text/csv").faults()).containsExactly("column");
    assertThat(send("?spkes=true", "text/csv").faults()).containsExactly("spkes");
    assertThat(send("?line%0Abreak=1", "text/csv").status()).isEqualTo(400);
    assertThat(send("", "text/plain").text()).contains("415", "text/csv");
    assertThat(http.post("/calibrations", "{}").faults()).containsExactly("/history");
    assertThat(http.post("/calibrations", "{\"timeZone\": \"Mars\"}").faults())
        .containsExactly("/timeZone");
    assertThat(http.post("/calibrations?factors=1", "{\"factors\": 2}").faults())
        .containsExactly("factors");
    assertThat(http.post("/calibrations", "{\"history\": [{\"date\": \"soon\"}]}").faults())
        .containsExactly("/history/0");
    assertThat(http.post("/jobs", "{}", "Content-Type", "text/csv").status()).isEqualTo(415);
  }

  @Test
  void uploadsBeyondTheRoomForThemAreTurnedAwayUntilItIsFree() throws IOException {
    String[] headers = {"Content-Type: text/csv", "Content-Length: " + FileLimits.MOST_BYTES};
    String nearlyAll = " ".repeat(FileLimits.MOST_BYTES - 100);
    try (RawHttp first = new RawHttp(snell.port());
        RawHttp second = new RawHttp(snell.port())) {
      first.head("POST /api/v1/calibrations", headers).send(nearlyAll);
      second.head("POST /api/v1/calibrations", headers).send(nearlyAll);
      // A call that comes too soon would take the room itself, and turn an upload away.
      await().until(() -> stalledUploads() == 2);
      assertThat(http.post("/calibrations", "{}").status()).isEqualTo(429);
    }
    await().until(() -> http.post("/calibrations", "{}").status() == 422);
  }

  /** The server runs in this process, so its threads show which bodies it is waiting for. */
  private static long stalledUploads() {
    return Thread.getAllStackTraces().values().stream()
        .map(Arrays::toString)
        .filter(
            stack -> stack.contains(FileLimits.class.getName()) && stack.contains("Object.wait"))
        .count();
  }

  @Test
  void aCalibrationStopsWhenItsThreadIsInterrupted() throws IOException {
    byte[] file = Files.readAllBytes(EXAMPLE);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Calibrator.ofFile(file, null, Map.of()))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void theExamplesOfTheOpenApiFileAreAnswered() {
    String example = "/post/requestBody/content/application~1json/example";
    JsonNode fitted =
        http.post("/calibrations", Spec.FILE.at("/paths/~1calibrations" + example)).json();
    assertThat(fitted.at("/history/to").asString()).isEqualTo("2026-12-01");
    JsonNode read = http.post("/readings", Spec.FILE.at("/paths/~1readings" + example)).json();
    assertThat(read.at("/rows/1").toString())
        .isEqualTo("{\"period\":\"Sum-27\",\"values\":[29.1]}");
  }
}
