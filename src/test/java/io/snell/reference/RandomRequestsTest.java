package io.snell.reference;

import static io.snell.engine.Problems.assertBrackets;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.snell.engine.Bracket;
import io.snell.reference.RandomRequests.Feature;
import io.snell.testing.Pricings;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A small version of the benchmarks' sweep: random requests, from their JSON to their bounds. */
class RandomRequestsTest {
  private static final int REQUESTS = 18;
  private static final double TOLERANCE = 0.03;
  private static final int RESOLUTION = 16;
  private static final Set<Feature> ON_ONE_FACTOR =
      EnumSet.of(Feature.TERM_STRUCTURES, Feature.VOLUMES, Feature.STORES);

  /** The first requests that are not too ambiguous, and that the grid prices quickly. */
  static Stream<Arguments> requests() {
    return LongStream.iterate(1, seed -> seed + 1)
        .mapToObj(seed -> RandomRequests.draw(seed, ON_ONE_FACTOR))
        .filter(drawn -> drawn.divergence() <= 1)
        .map(RandomRequests.Drawn::request)
        .filter(request -> new GridSolver(request, RESOLUTION).seconds() < 0.15)
        .limit(REQUESTS)
        .map(request -> Arguments.argumentSet("seed " + request.get("seed"), request));
  }

  @ParameterizedTest
  @MethodSource("requests")
  void theBoundsLieCloseAroundThePriceOnAGrid(ObjectNode drawn) {
    GridSolver.Price price = GridSolver.extrapolated(drawn, RESOLUTION);
    ObjectNode request = Pricings.withTolerance(drawn, TOLERANCE);

    JsonNode result = Pricings.result(request);

    Bracket bounds = Pricings.bounds(result);
    assertBrackets(bounds, price.low(), price.high());
    assertThat(result.get("toleranceMet").asBoolean()).as("%s for %s", bounds, request).isTrue();
  }

  /** The same seed draws the same paths, so the two results differ by rounding alone. */
  @ParameterizedTest
  @ValueSource(longs = {3, 7, 9, 11})
  void flatTermStructuresGiveThePlainModelsBounds(long seed) {
    ObjectNode plain =
        Pricings.withTolerance(
            RandomRequests.draw(seed, EnumSet.of(Feature.SEVERAL_FACTORS)).request(), 0.1);
    ObjectNode flat = plain.deepCopy();
    ObjectNode model = flat.withObject("model");
    flatten(model, "rate", "zeroRates");
    for (JsonNode factor : model.get(model.has("assets") ? "assets" : "factors")) {
      flatten((ObjectNode) factor, "volatility", "volatilities");
    }

    Bracket expected = Pricings.bounds(Pricings.result(plain));
    Bracket found = Pricings.bounds(Pricings.result(flat));

    assertThat(found.low()).isCloseTo(expected.low(), withinPercentage(1e-4));
    assertThat(found.high()).isCloseTo(expected.high(), withinPercentage(1e-4));
  }

  private static void flatten(ObjectNode owner, String field, String curve) {
    JsonNode value = owner.remove(field);
    for (String date : List.of("2026-12-31", "2027-01-05", "2027-06-01")) {
      owner.withArray(curve).addObject().put("date", date).set(field, value);
    }
  }

  @Test
  void everyRandomRequestIsAccepted() {
    for (long seed = 1; seed <= 100; seed++) {
      JsonNode request = RandomRequests.draw(seed, EnumSet.allOf(Feature.class)).request();
      assertThatCode(() -> Pricings.problem(request)).as("%s", request).doesNotThrowAnyException();
    }
  }
}
