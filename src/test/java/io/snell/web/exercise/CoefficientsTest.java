package io.snell.web.exercise;

import static io.snell.web.support.Requests.json;
import static io.snell.web.support.Requests.put;
import static io.snell.web.support.Requests.store;
import static io.snell.web.support.Requests.swing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.client.ApiClient;
import io.snell.client.model.Coefficients;
import io.snell.engine.control.ContractState;
import io.snell.engine.fit.basis.Axis;
import io.snell.engine.fit.basis.Basis;
import io.snell.engine.fit.basis.Block;
import io.snell.engine.fit.basis.Coordinate;
import io.snell.engine.fit.basis.FitStep;
import io.snell.pricing.exercise.CoefficientPages;
import io.snell.pricing.exercise.StoredPolicy;
import io.snell.request.input.Json;
import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Http;
import io.snell.web.support.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@ExtendWith(SnellExtension.class)
class CoefficientsTest {
  private static final String LOOSE = "/method = {type: 'adaptive', tolerance: 0.05}";

  private final Http http;

  CoefficientsTest(Snell snell) {
    http = new Http(snell);
  }

  /** Contracts with two rights and no minimum, and the number of their factors. */
  static Stream<Arguments> contracts() {
    String rights = "/contract/rights = 2";
    return Stream.of(
        Arguments.of(put(rights, "/ambiguity = {type: 'ball', drift: 0.1}"), 1),
        Arguments.of(
            put(
                rights,
                "/method = {type: 'published', paths: 2000, lowerPaths: 100, upperPaths: 100, steps: 12, quantiles: 8, refinement: 1}"),
            1),
        Arguments.of(
            put(
                rights,
                LOOSE,
                "/model/assets = [{spot: 36, volatility: 0.2}, {spot: 40, volatility: 0.3}]",
                "/contract/payoff/underlying = 'min'"),
            2),
        Arguments.of(
            put(
                rights,
                LOOSE,
                "/model/assets = [{spot: 36, volatility: 0.2}, {spot: 40, volatility: 0.3}, {spot: 38, volatility: 0.2}]",
                "/contract/payoff/underlying = 'min'"),
            3),
        Arguments.of(
            swing(
                rights,
                LOOSE,
                "/contract/minRights",
                "/model/spikes = [{meanReversion: 50, intensity: 2, size: {type: 'fixed', value: 0.2}}]"),
            2));
  }

  @ParameterizedTest
  @MethodSource("contracts")
  void theirJsonAloneGivesTheValuesBehindADecision(JsonNode request, int factors) {
    String job = http.priced(request);
    JsonNode step = stepOn(job, 2);
    List<String> rightsLeft = step.required("states").findValuesAsString("rightsLeft");
    Random random = new Random(1);
    for (int trial = 0; trial < 12; trial++) {
      // The last few lie far outside the fitted range.
      double[] x =
          random.doubles(factors, -1, 1).map(trial < 8 ? u -> 0.2 * u : u -> 2 * u).toArray();
      JsonNode decision =
          http.post(job + "/decisions", json("{dateIndex: 2, factors: %s}", Arrays.toString(x)))
              .json();
      for (int used = 0; used <= 1; used++) {
        double value = JsonFit.value(step, rightsLeft.indexOf(String.valueOf(2 - used)), x);
        assertThat(decision.at("/choices/" + used + "/continuation").asDouble())
            .isCloseTo(value, within(1e-4 * (1 + Math.abs(value))));
      }
    }
  }

  @Test
  void aStoresJsonAloneGivesTheValuesBehindADecision() {
    String job = http.priced(store("/storage/loss = 0.01"));
    JsonNode step = stepOn(job, 1);
    assertThat(step.at("/levels/rank").asInt()).isLessThan(step.at("/levels/nodes").size());
    Random random = new Random(3);
    for (int trial = 0; trial < 12; trial++) {
      double[] x = {random.nextDouble(-0.3, 0.3)};
      double opening = random.nextDouble(100);
      JsonNode question = json("{dateIndex: 1, factors: [%s], inventory: %s}", x[0], opening);
      for (JsonNode choice : http.post(job + "/decisions", question).json().required("choices")) {
        double closing = 0.99 * opening + choice.required("volume").asDouble();
        assertThat(choice.required("continuation").asDouble())
            .isCloseTo(JsonFit.valueAtLevel(step, closing, x), within(0.01));
      }
    }
  }

  @Test
  void aLowRankSwingHasARowForEachStateUnlessItIsAskedToBeCompact() {
    String job =
        http.priced(
            swing(
                LOOSE,
                "/contract/exercise/frequency = 'daily'",
                "/contract/rights = 40",
                "/contract/minRights = 20"));
    JsonNode step = stepOn(job, 2);
    JsonNode compact =
        http.get(job + "/coefficients?limit=1&dateIndex=2&compact=true").json().at("/steps/0");
    assertThat(step.at("/terms/0/coefficients")).hasSameSizeAs(step.required("states"));
    assertThat(compact.at("/terms/0/coefficients")).hasSizeLessThan(20);
    int row = step.required("states").findValuesAsString("rightsLeft").indexOf("39");
    double[] x = {0.05};
    double value =
        http.post(job + "/decisions", json("{dateIndex: 2, factors: [0.05]}"))
            .json()
            .at("/choices/1/continuation")
            .asDouble();
    assertThat(JsonFit.value(step, row, x)).isCloseTo(value, within(0.01));
    assertThat(JsonFit.mixture(compact, compact.required("stateWeights"), row, x))
        .isCloseTo(value, within(0.01));
  }

  @Test
  void aSeasonalFactorEntersThePriceWithItsWeight() {
    String job =
        http.priced(
            swing(
                LOOSE,
                "/model/factors = [{meanReversion: 4, volatility: 0.6}, {meanReversion: 0, volatility: 0.2, seasonalPeak: '2026-11-01'}]"));
    JsonNode step = stepOn(job, 2);
    // From 1 November to 18 January.
    double weight = Math.cos(2 * Math.PI * 78 / 365.25);
    assertThat(step.at("/factorWeights/1").asDouble()).isCloseTo(weight, within(1e-9));
    JsonNode decision =
        http.post(job + "/decisions", json("{dateIndex: 2, factors: [0.1, 0.05]}")).json();
    assertThat(Math.log(decision.required("price").asDouble()))
        .isCloseTo(step.at("/priceLevels/0").asDouble() + 0.1 + 0.05 * weight, within(1e-9));
    assertThat(http.get(job + "/coefficients?dateIndex=8").faults()).containsExactly("dateIndex");
  }

  @Test
  void aPriceIsItsLevelPlusItsFactors() {
    String job = http.priced(swing());
    double x = Math.log(31) - stepOn(job, 2).at("/priceLevels/0").asDouble();
    JsonNode byFactor =
        http.post(job + "/decisions", json("{dateIndex: 2, factors: [%s]}", x)).json();
    assertThat(byFactor.required("price").asDouble()).isCloseTo(31, within(1e-9));
  }

  @Test
  void everyKindOfCoordinateAndAxisMeansWhatTheFileSays() {
    double[] offsets = {0.1, -0.2};
    List<Coordinate> coordinates =
        List.of(
            new Coordinate.Linear(new double[] {1, -0.5}, 0.1),
            new Coordinate.Exponential(new double[] {0.3, 0.2}, -0.1),
            new Coordinate.LogSum(2, offsets),
            new Coordinate.SmoothExtreme(offsets, new double[] {0.5, 0.7}),
            new Coordinate.SmoothExtreme(offsets, new double[] {-0.5, -0.7}));
    Axis cubic = new Axis.Cubic(new double[] {1, 0, 0.5, -0.3, 0.2}, -0.5, 0.25, 4, 0.7);
    Axis hats = new Axis.Hats(new double[] {0, 1, 0, 0.4, 0.6}, new double[] {0.5, 1, 1.2});
    Basis basis =
        new Basis(
            coordinates,
            List.of(
                new Block(List.of()), new Block(List.of(cubic, hats)), new Block(List.of(cubic))));
    Random random = new Random(2);
    float[] coefficients = new float[basis.size()];
    for (int i = 0; i < coefficients.length; i++) {
      coefficients[i] = random.nextFloat();
    }
    FitStep step =
        new FitStep(
            0,
            1,
            0,
            basis,
            List.of(new ContractState(1, 0)),
            List.of(new FitStep.Term(FitStep.VALUE, new float[][] {coefficients})));
    StoredPolicy job =
        StoredPolicy.of(
            """
            {"model": {"type": "lognormal", "assets": [{"spot": 1, "volatility": 0.2}, {"spot": 1, "volatility": 0.2}]},
             "contract": {"payoff": {"type": "call", "strike": 1, "underlying": "max"}, "exercise": {"type": "times", "times": [1]}}}
            """);
    String text =
        Json.MAPPER.writeValueAsString(
            CoefficientPages.page(List.of(step), 0, 1, job, false).build());

    // By way of the generated client, which must lose nothing.
    var client = ApiClient.createDefaultObjectMapper();
    JsonNode page =
        JsonMapper.shared()
            .readTree(client.writeValueAsString(client.readValue(text, Coefficients.class)));
    assertThat(Spec.violations(Spec.FILE.at("/components/schemas/Coefficients"), page)).isEmpty();
    for (int trial = 0; trial < 100; trial++) {
      double[] x = random.doubles(2, -1, 1).toArray();
      assertThat(JsonFit.value(page.at("/steps/0"), 0, x))
          .isCloseTo(basis.at(x).dot(coefficients), within(1e-5));
    }
  }

  @Test
  void pagesHoldEveryStepOnce() {
    String path = http.priced(put()) + "/coefficients?limit=3";
    JsonNode page = http.get(path).json();
    List<JsonNode> steps = new ArrayList<>(page.required("steps").values());
    while (page.has("nextCursor")) {
      page = http.get(path + "&cursor=" + page.required("nextCursor").asString()).json();
      steps.addAll(page.required("steps").values());
    }
    assertThat(steps)
        .map(step -> step.required("index").asInt())
        .hasSizeGreaterThan(3)
        .isEqualTo(IntStream.range(0, page.required("totalSteps").asInt()).boxed().toList());
    assertThat(http.get(path + "&cursor=-1").faults()).containsExactly("cursor");
  }

  private JsonNode stepOn(String job, int date) {
    JsonNode step = http.get(job + "/coefficients?limit=1&dateIndex=" + date).json().at("/steps/0");
    assertThat(step.required("dateIndex").asInt()).isEqualTo(date);
    return step;
  }
}
