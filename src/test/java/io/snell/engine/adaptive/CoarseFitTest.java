package io.snell.engine.adaptive;

import static io.snell.engine.Problems.assertBrackets;
import static io.snell.testing.Pricings.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.engine.Bracket;
import io.snell.engine.Problems;
import io.snell.engine.bound.BoundSample;
import io.snell.engine.fit.Fit;
import io.snell.engine.fit.Resolution;
import io.snell.engine.problem.PreparedProblem;
import io.snell.reference.GridSolver;
import io.snell.reference.RandomRequests;
import io.snell.reference.RandomRequests.Feature;
import io.snell.testing.Pricings;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The bounds are for the problem as it was stated, in continuous time and volume, however few
 * steps, nodes and components the fit has. Each bound may be four standard errors on the wrong
 * side, so the whole class raises a false alarm less than once in 100 changes of the random
 * streams.
 */
class CoarseFitTest {
  private static final Resolution ONE_STEP = Resolution.of(0.25);

  /**
   * Fine in time and price, so that little noise hides an error; of rank 1, with about two cells.
   */
  private static final Resolution FEW_LEVELS = new Resolution(2, 2, 2, 0.01);

  private static Bracket bounds(JsonNode request, Resolution resolution, long seed) {
    PreparedProblem prepared = PreparedProblem.of(Pricings.problem(request));
    Fit fit =
        AdaptivePricer.fitter(prepared).fit(resolution, seed, Problems.onAllCores(), share -> {});
    BoundSample sample = new BoundSample(prepared, fit, resolution.dualCells(), 0, 256, seed + 1);
    sample.grow(8, 8, Problems.onAllCores(), share -> {});
    return sample.summary(0).bounds();
  }

  private static Bracket assertTrueBounds(
      JsonNode request, Resolution resolution, GridSolver.Price price) {
    Bracket bounds = bounds(request, resolution, 1);
    assertBrackets(bounds, price.low(), price.high());
    return bounds;
  }

  /** Draws requests that the grid prices quickly. */
  private static Stream<Arguments> random(
      int count, Predicate<String> wanted, Feature... features) {
    return LongStream.iterate(1000, seed -> seed + 1)
        .mapToObj(seed -> RandomRequests.draw(seed, EnumSet.of(Feature.TERM_STRUCTURES, features)))
        .filter(drawn -> drawn.divergence() <= 1 && wanted.test(drawn.request().toString()))
        .map(RandomRequests.Drawn::request)
        .filter(request -> new GridSolver(request, 12).seconds() < 0.04)
        .limit(count)
        .map(request -> Arguments.argumentSet("seed " + request.get("seed"), request));
  }

  static Stream<Arguments> changingVolatilities() {
    return random(15, text -> text.contains("volatilities") || text.contains("ByMonth"));
  }

  static Stream<Arguments> volumesAndStores() {
    return random(
        40,
        text -> text.contains("storage") || text.contains("volumes"),
        Feature.VOLUMES,
        Feature.STORES);
  }

  @ParameterizedTest
  @MethodSource("changingVolatilities")
  void theFewestStepsBoundAPriceWithChangingVolatility(JsonNode request) {
    assertTrueBounds(request, ONE_STEP, GridSolver.extrapolated(request, 12));
  }

  @ParameterizedTest
  @MethodSource("volumesAndStores")
  void veryFewNodesAndRankOneBoundThePriceOfAContinuousVolume(JsonNode request) {
    assertTrueBounds(request, FEW_LEVELS, GridSolver.extrapolated(request, 12));
  }

  /** Periods of one length would share their steps, were it not for the volatility. */
  @ParameterizedTest
  @CsvSource({"seller, 0.2, 1.2", "seller, 1.2, 0.2", "buyer, 0.2, 1.2", "buyer, 1.2, 0.2"})
  void equalPeriodsEachHaveTheirOwnVolatility(String side, double before, double after) {
    JsonNode request =
        json(
            """
            {"valuationDate": "2027-01-01", "side": "%s", "ambiguity": {"type": "ball", "drift": 0.4},
             "model": {"type": "meanReverting", "spot": 30, "factors": [{"meanReversion": 6, "volatilities": [
               {"date": "2027-01-01", "volatility": %s}, {"date": "2027-02-01", "volatility": %s}]}]},
             "contract": {"payoff": {"type": "call", "strike": 30}, "rights": 3,
               "exercise": {"type": "calendar", "from": "2027-01-08", "to": "2027-03-05", "frequency": "weekly"}}}
            """,
            side, before, after);
    GridSolver.Price price = GridSolver.extrapolated(request, 32);

    assertThat(assertTrueBounds(request, Resolution.of(1), price).width())
        .isLessThan(0.15 * price.value());
  }

  /**
   * With almost no noise, a recursion on the nodes alone would put the upper bound below the price.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.37, 0.93, 1.71, 2.39})
  void aNearlyCertainStoreIsBoundedBetweenItsNodes(double rate) {
    JsonNode request =
        json(
            """
            {"valuationDate": "2027-01-01",
             "model": {"type": "meanReverting", "factors": [{"meanReversion": 5, "volatility": 0.02}],
               "forwardCurve": [{"date": "2027-01-01", "price": 20}, {"date": "2027-01-04", "price": 23},
                 {"date": "2027-01-06", "price": 17}, {"date": "2027-01-09", "price": 26}, {"date": "2027-01-12", "price": 21}]},
             "storage": {"capacity": 10, "inventory": 1.3, "loss": 0.01, "injection": {"rate": %s}, "withdrawal": {"rate": 1.13},
               "exercise": {"type": "calendar", "from": "2027-01-02", "to": "2027-01-13", "frequency": "daily"}}}
            """,
            rate);

    assertTrueBounds(request, FEW_LEVELS, GridSolver.extrapolated(request, 16));
  }

  /**
   * The other assets are too cheap ever to be the maximum, so the grid prices the same contract.
   */
  @Test
  void aBasketFollowsVolatilityCurvesZeroRatesAndDividends() {
    ObjectNode single =
        json(
            """
            {"valuationDate": "2027-01-01", "ambiguity": {"type": "ball", "drift": 0.2},
             "model": {"type": "lognormal",
               "zeroRates": [{"date": "2027-03-31", "rate": 0.01}, {"date": "2027-12-31", "rate": 0.06}],
               "assets": [{"spot": 100, "dividends": [{"date": "2027-08-10", "amount": 7}], "volatilities": [
                 {"date": "2027-01-01", "volatility": 0.5}, {"date": "2027-05-10", "volatility": 0.15}]}]},
             "contract": {"payoff": {"type": "call", "strike": 100},
               "exercise": {"type": "dates", "dates": ["2027-04-01", "2027-06-30", "2027-09-28", "2027-12-27"]}}}
            """);
    ObjectNode basket = single.deepCopy();
    ArrayNode assets = basket.withArray("/model/assets");
    assets.insert(0, json("{\"spot\": 5, \"volatility\": 0.2}"));
    assets.insert(0, json("{\"spot\": 4, \"volatility\": 0.3}"));
    basket
        .withObject("/model")
        .setAll(json("{\"correlation\": [[1, 0.3, 0.5], [0.3, 1, 0.2], [0.5, 0.2, 1]]}"));
    basket.withObject("/contract/payoff").put("underlying", "max");
    GridSolver.Price price = GridSolver.extrapolated(single, 64);

    assertTrueBounds(basket, ONE_STEP, price);
    assertThat(assertTrueBounds(basket, Resolution.of(6), price).width())
        .isLessThan(0.03 * price.value());
  }

  static Stream<Arguments> meanRevertingModels() {
    return LongStream.iterate(1, seed -> seed + 1)
        .mapToObj(
            seed ->
                RandomRequests.draw(
                        seed, EnumSet.of(Feature.TERM_STRUCTURES, Feature.SEVERAL_FACTORS))
                    .request())
        .filter(
            request ->
                request.get("model").has("factors")
                    && request.toString().matches(".*(volatilities|ByMonth|Peak).*"))
        .limit(6)
        .map(request -> Arguments.argumentSet("seed " + request.get("seed"), request.get("model")));
  }

  /**
   * Taking one unit on every day of a quarter earns its quote, at no interest. The martingale has
   * mean zero, so both bounds are estimates of the simulated prices' mean.
   */
  @ParameterizedTest
  @MethodSource("meanRevertingModels")
  void simulatedPricesAverageToTheQuotes(ObjectNode model) {
    model.remove(List.of("spot", "zeroRates", "rate"));
    model.setAll(
        json(
            """
            {"forwardCurve": [{"period": "Q1-27", "price": 30}, {"period": "Feb-27", "price": 36}]}
            """));
    JsonNode request =
        json(
            """
            {"valuationDate": "2026-12-31", "model": %s,
             "contract": {"payoff": {"type": "forward", "strike": 0}, "rights": 90, "minRights": 90,
               "exercise": {"type": "calendar", "from": "2027-01-01", "to": "2027-03-31", "frequency": "daily"}}}
            """,
            model);

    Bracket bounds = assertTrueBounds(request, ONE_STEP, new GridSolver.Price(90 * 30, 1e-6));

    assertThat(bounds.width()).isLessThan(0.001 * 90 * 30);
  }
}
