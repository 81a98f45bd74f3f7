package io.snell.engine.estimate;

import static io.snell.engine.Problems.lognormal;
import static io.snell.engine.Problems.seller;
import static io.snell.engine.Problems.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.snell.engine.Estimate;
import io.snell.engine.Monitor;
import io.snell.engine.Problems;
import io.snell.engine.adaptive.AdaptiveResult;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.market.Underlying;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Payoff.Shape;
import io.snell.reference.GridSolver;
import io.snell.testing.Pricings;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Deltas within 0.5%, and gammas and vegas within 3%, of values from outside the engine. */
class HedgesTest {
  private static void assertHedges(AdaptiveResult result, double delta, double gamma, double vega) {
    Estimate found = result.deltas().get(0);
    assertThat(found.value()).as("delta").isCloseTo(delta, withinPercentage(0.5));
    assertThat(found.value()).isCloseTo(delta, within(4 * found.standardError() + 1e-5 * delta));
    assertThat(result.sensitivities().gammas().get(0))
        .as("gamma")
        .isCloseTo(gamma, withinPercentage(3));
    assertThat(result.sensitivities().vegas().get(0))
        .as("vega")
        .isCloseTo(vega, withinPercentage(3));
  }

  /** Without dividends a call is never exercised early, and the seller's worst drift is +radius. */
  @ParameterizedTest
  @CsvSource({
    "93, 0.25, 4, 200, 0",
    "160, 0.2, 1, 12, 0",
    "100, 0.8, 10, 40, 0",
    "100, 1.5, 10, 1, 0",
    "100, 0.2, 1, 12, 0.1"
  })
  void aCallHasTheHedgesOfBlackAndScholes(
      double strike, double volatility, double life, int intervals, double radius) {
    double lift = Math.exp(radius * volatility * life);
    Cases.Black black =
        Cases.Black.call(100 * lift, strike * Math.exp(-0.01 * life), volatility * Math.sqrt(life));
    Problem problem =
        seller(
            lognormal(0.01, 100, volatility, 0),
            Cases.call(strike, uniform(life, intervals), 1),
            new Ambiguity.Ball(radius, 0));
    assertHedges(
        Cases.price(problem, 1, true),
        lift * black.delta(),
        lift * lift * black.gamma(),
        black.vega() * Math.sqrt(life) + 100 * lift * radius * life * black.delta());
  }

  @ParameterizedTest
  @CsvSource({"0, 1.5, 10, 1", "10, 0.6, 1, 120", "0.5, 0.6, 1, 12"})
  void aStripOnACurveHasTheHedgesOfItsCalls(
      double speed, double volatility, double life, int dates) {
    double[] times = Arrays.copyOfRange(uniform(life, dates), 1, dates + 1);
    double[] sums = new double[3];
    for (double time : times) {
      double perVolatility =
          Math.sqrt(speed == 0 ? time : -Math.expm1(-2 * speed * time) / (2 * speed));
      Cases.Black black = Cases.Black.call(30, 31, volatility * perVolatility);
      sums[0] += black.delta();
      sums[1] += black.gamma();
      sums[2] += black.vega() * perVolatility;
    }
    Problem problem =
        seller(Cases.curve(30, speed, volatility), Cases.call(31, times, dates), Cases.NONE);
    assertHedges(Cases.price(problem, 1, true), sums[0], sums[1], sums[2]);
  }

  @Test
  void anExchangeOptionHasMargrabesHedges() {
    double deviation = Math.sqrt(0.09 + 0.04 - 2 * 0.3 * 0.3 * 0.2);
    Cases.Black black = Cases.Black.call(100, 100, deviation);
    Problem problem =
        seller(
            Problems.basket(0.02, 0, 0.3, List.of(), 0.3, 0.2),
            Problems.european(Shape.CALL, 0, Underlying.SPREAD, 1),
            Cases.NONE);
    assertHedges(
        Cases.price(problem, 1, true),
        black.delta(),
        black.gamma(),
        black.vega() * (0.3 - 0.3 * 0.2) / deviation);
  }

  /** A one-year call at 100 on the best of three independent assets; two are at 100 with 25%. */
  private static double bestOfThree(double spot, double volatility) {
    double sum = 0;
    double width = 0.002;
    for (double u = width / 2; u < 2.5; u += width) {
      double first =
          Cases.NORMAL.cumulativeProbability(
              (u - Math.log(spot / 100)) / volatility + volatility / 2);
      double other = Cases.NORMAL.cumulativeProbability(u / 0.25 + 0.125);
      sum += 100 * Math.exp(u) * width * (1 - first * other * other);
    }
    return sum;
  }

  @Test
  void aBasketHasTheHedgesOfItsIntegral() {
    Problem problem =
        seller(
            Problems.basket(0, 0, 0, List.of(), 0.25, 0.25, 0.25),
            Problems.european(Shape.CALL, 100, Underlying.MAX, 1),
            Cases.NONE);
    double up = bestOfThree(100.5, 0.25);
    double down = bestOfThree(99.5, 0.25);
    assertHedges(
        Cases.price(problem, 1, true),
        up - down,
        4 * (up + down - 2 * bestOfThree(100, 0.25)),
        (bestOfThree(100, 0.251) - bestOfThree(100, 0.249)) / 0.002);
  }

  private static double grid(JsonNode request) {
    return GridSolver.extrapolated(request, 32).value();
  }

  /**
   * The values are central differences of {@link GridSolver#extrapolated}, which would take minutes
   * here. Each quote is moved by 0.1 and the volatility by 0.03, at a resolution of 32. A gamma is
   * a tiny part of the price, so both quotes are moved by 2, at a resolution of 64.
   */
  @ParameterizedTest
  @CsvSource({
    "seller, -53.9921, 81.0991, 274.275, 0.05530",
    "buyer, -46.2523, 71.5192, 203.397, 0.05484"
  })
  void aStoreHasTheHedgesOfBumpedGrids(
      String side, double firstDelta, double secondDelta, double vega, double gamma) {
    AdaptiveResult result = Cases.price(Pricings.problem(Cases.store(20, 21, 0.6, side)), 1, true);
    double[] bumped = {firstDelta, secondDelta};
    for (int point = 0; point < 2; point++) {
      Estimate delta = result.deltas().get(point);
      assertThat(delta.value()).isCloseTo(bumped[point], within(4 * delta.standardError()));
      assertThat(delta.standardError()).isLessThan(0.01 * Math.abs(bumped[point]));
    }
    assertThat(result.sensitivities().vegas().get(0)).isCloseTo(vega, withinPercentage(3));
    assertThat(result.sensitivities().gammas().get(0)).isCloseTo(gamma, withinPercentage(3));
  }

  private static JsonNode spikySwing(double price) {
    return Pricings.json(
        """
        {"valuationDate": "2027-01-01",
         "model": {"type": "meanReverting", "rate": 0.03, "factors": [{"meanReversion": 4, "volatility": 0.7}],
           "spikes": [{"meanReversion": 20, "intensity": 3, "size": {"type": "fixed", "value": 0.3}}],
           "forwardCurve": [{"date": "2027-01-01", "price": 30}, {"date": "2027-02-15", "price": %s}]},
         "contract": {"payoff": {"type": "call", "strike": 30}, "rights": 2,
           "exercise": {"type": "times", "times": [0.05, 0.1, 0.15, 0.2]}},
         "ambiguity": {"type": "box", "drift": 0.2, "intensity": 1}}
        """,
        price);
  }

  private static JsonNode withDividend(double spot) {
    return Pricings.json(
        """
        {"valuationDate": "2027-01-01",
         "model": {"type": "lognormal", "rate": 0.03,
           "assets": [{"spot": %s, "volatility": 0.25, "dividends": [{"date": "2027-08-01", "amount": 6}]}]},
         "contract": {"payoff": {"type": "call", "strike": 95},
           "exercise": {"type": "uniform", "maturity": 1, "intervals": 4}}}
        """,
        spot);
  }

  /** The mean square of 12 honest scores is above 3.3 once in 10,000 times. */
  private static void assertCovers(DoubleFunction<JsonNode> request, double quote, int index) {
    double truth =
        (grid(request.apply(quote * 1.01)) - grid(request.apply(quote * 0.99))) / (0.02 * quote);
    Problem problem = Pricings.problem(request.apply(quote));
    double[] scores =
        LongStream.range(0, 12)
            .mapToObj(seed -> Cases.price(problem, seed, false).deltas().get(index))
            .mapToDouble(delta -> (delta.value() - truth) / delta.standardError())
            .toArray();
    assertThat(Matrices.dot(scores, scores) / scores.length)
        .as(Arrays.toString(scores))
        .isLessThan(3.3);
  }

  @Test
  void aCurveDeltasErrorCoversWithSpikesAndAmbiguity() {
    assertCovers(HedgesTest::spikySwing, 29, 1);
  }

  @Test
  void aSpotDeltasErrorCoversWithACashDividend() {
    assertCovers(HedgesTest::withDividend, 100, 0);
  }

  @Test
  void theResultNamesEachSensitivityOnlyIfAsked() {
    ObjectNode request = Cases.store(20, 21, 0.6, "seller");
    assertThat(Pricings.result(request).get("estimates").has("vegas")).isFalse();
    JsonNode estimates = Pricings.result(request.put("sensitivities", true)).get("estimates");
    assertThat(estimates.at("/gammas/0").propertyNames()).containsExactly("value");
    assertThat(estimates.at("/vegas/0").propertyNames()).containsExactly("factor", "value");
  }

  @Test
  void sensitivitiesAreLeftOutWithAWarningOnceTheTimeIsUp() {
    Monitor late =
        new Monitor() {
          @Override
          public double secondsLeft() {
            return -1;
          }
        };
    JsonNode result =
        Pricings.result(Cases.store(20, 21, 0.6, "seller").put("sensitivities", true), late);
    assertThat(result.get("estimates").has("gammas")).isFalse();
    assertThat(result.get("warnings").toString()).contains("gammas and vegas are left out");
  }
}
