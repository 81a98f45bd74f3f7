package io.snell.engine.problem;

import static io.snell.testing.Pricings.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.ambiguity.Rivals;
import io.snell.testing.Pricings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.node.ObjectNode;

/** Which models are left in the running. The bounds that follow are tested with the engine's. */
class MonotonicityTest {
  private static final String BOX = "{\"type\": \"box\", \"drift\": 0.3, \"intensity\": 0.5}";

  private static Rivals rivals(String model, String payoff, String ambiguity, String side) {
    return PreparedProblem.of(
            Pricings.problem(
                json(
                    """
                    {"valuationDate": "2027-01-01", "model": %s, "ambiguity": %s, "side": "%s",
                     "contract": {"payoff": %s, "exercise": {"type": "times", "times": [0.1, 0.35, 0.6]}}}
                    """,
                    model, ambiguity, side, payoff)))
        .rivals();
  }

  private static String jumping(String size) {
    return json(
            """
            {"type": "lognormal", "assets": [{"spot": 100, "volatility": 0.2}],
             "jumps": [{"intensity": 2, "size": %s}]}
            """,
            size)
        .toString();
  }

  private static String pair(double correlation) {
    return json(
            """
            {"type": "lognormal", "correlation": [[1, %s], [%1$s, 1]],
             "assets": [{"spot": 100, "volatility": 0.2}, {"spot": 90, "volatility": 0.4}]}
            """,
            correlation)
        .toString();
  }

  private static String struck(String shape, String underlying) {
    String on = underlying.isEmpty() ? "" : ", \"underlying\": \"" + underlying + "\"";
    return "{\"type\": \"" + shape + "\", \"strike\": 100" + on + "}";
  }

  @ParameterizedTest
  @CsvSource({
    "call,     seller,  0.3, -0.5, 0",
    "call,     buyer,  -0.3,  0.5, 0",
    "put,      seller, -0.3,  0.5, 0",
    "put,      buyer,   0.3, -0.5, 0",
    "forward,  buyer,  -0.3,  0.5, 0",
    "straddle, seller,  0,    0,   0.215"
  })
  void aMonotonePayoffFixesTheDriftAndTheRateOfCrashes(
      String shape, String side, double drift, double change, double divergenceRate) {
    Rivals rivals =
        rivals(
            jumping("{\"type\": \"exponential\", \"mean\": -0.1}"), struck(shape, ""), BOX, side);

    assertThat(rivals.centreDrift()).containsExactly(drift);
    assertThat(rivals.centreChange()).containsExactly(change);
    assertThat(rivals.set().referenceIntensities()).containsExactly(2 + change);
    assertThat(rivals.set().divergenceRate()).isCloseTo(divergenceRate, within(1e-12));
  }

  /**
   * A convex value gains from jumps that lean its way. For a put, the price's mean must not rise,
   * and log E exp(J) is the mean plus 0.02.
   */
  @ParameterizedTest
  @CsvSource({
    "call, seller,  0,     0.5",
    "call, buyer,   0.1,  -0.5",
    "call, seller, -0.01,  0",
    "put,  seller, -0.03,  0.5",
    "put,  buyer,  -0.03, -0.5",
    "put,  seller, -0.01,  0",
    "straddle, seller, 0,  0"
  })
  void normalJumpsThatLeanTheWayOfAConvexPayoffHaveAKnownWorstIntensity(
      String shape, String side, double mean, double change) {
    String size = "{\"type\": \"normal\", \"mean\": " + mean + ", \"standardDeviation\": 0.2}";
    Rivals rivals = rivals(jumping(size), struck(shape, ""), BOX, side);

    assertThat(rivals.centreChange()).containsExactly(change);
    assertThat(rivals.set().intensity().radius()).isEqualTo(0.5 - Math.abs(change));
  }

  @ParameterizedTest
  @CsvSource({"seller, max, 0", "buyer, max, 0.5", "seller, min, 0.5"})
  void aValueThatMayNotBeConvexKeepsItsIntensityUncertain(
      String side, String underlying, double left) {
    ObjectNode model = json("%s", pair(0.5));
    model.setAll(
        json(
            """
            {"jumps": [{"intensity": 2, "size": {"type": "normal", "mean": 0.1, "standardDeviation": 0.2}}]}
            """));
    String ball = "{\"type\": \"ball\", \"drift\": 0.3, \"intensity\": 0.5}";

    assertThat(
            rivals(model.toString(), struck("call", underlying), ball, side)
                .set()
                .intensity()
                .radius())
        .isEqualTo(left);
  }

  @Test
  void jumpsOfEitherSignKeepTheirIntensityUncertain() {
    String size = "{\"type\": \"normal\", \"mean\": -0.3, \"standardDeviation\": 0.01}";
    Rivals rivals = rivals(jumping(size), struck("call", ""), BOX, "seller");

    assertThat(rivals.set().drift().radius()).isZero();
    assertThat(rivals.set().intensity().radius()).isEqualTo(0.5);
  }

  /** The first driver moves both assets, and the second only the second. */
  @ParameterizedTest
  @CsvSource({
    "max,     0.5, 0.3,  0.3, 0",
    "max,    -0.5, 0,    0.3, 0.3",
    "spread,  0.5, 0,   -0.3, 0.3",
    "spread, -0.5, 0.3, -0.3, 0"
  })
  void aDriverIsFixedOnlyIfAllThatItMovesActsOneWay(
      String underlying, double correlation, double first, double second, double left) {
    String box = "{\"type\": \"box\", \"drift\": 0.3}";
    Rivals rivals = rivals(pair(correlation), struck("call", underlying), box, "seller");

    assertThat(rivals.centreDrift()).containsExactly(first, second);
    assertThat(rivals.set().drift().radius()).isEqualTo(left);
  }

  @Test
  void aBallOverSeveralDriversStaysWhole() {
    String ball = "{\"type\": \"ball\", \"drift\": 0.3}";
    Rivals rivals = rivals(pair(0.5), struck("call", "max"), ball, "seller");

    assertThat(rivals.centreDrift()).containsExactly(0, 0);
    assertThat(rivals.set().drift().radius()).isEqualTo(0.3);
  }

  @Test
  void scenariosThatAnotherBeatsForEveryAssetAreDropped() {
    String scenarios =
        """
        {"type": "scenarios", "drifts": [[-0.5, -0.5], [0.4, 0], [0, 0.2], [0.3, -0.1], [0.4, 0]]}
        """;
    Rivals rivals = rivals(pair(0), struck("call", "average"), scenarios, "seller");

    assertThat(rivals.centreDrift()).containsExactly(0.2, 0.1);
    assertThat(rivals.set().divergenceRate()).isCloseTo(0.05, within(1e-12));
  }

  /** The factor raises the price in January and lowers it in July. */
  @Test
  void aSeasonThatChangesSignKeepsItsDriftUncertain() {
    String model =
        """
        {"type": "meanReverting", "spot": 100, "factors": [{"meanReversion": 3, "volatility": 0.5},
          {"meanReversion": 0, "volatility": 0.2, "seasonalPeak": "2027-01-15"}]}
        """;
    Rivals rivals =
        rivals(model, struck("call", ""), "{\"type\": \"box\", \"drift\": 0.3}", "seller");

    assertThat(rivals.centreDrift()).containsExactly(0.3, 0);
    assertThat(rivals.set().drift().reach(1)).isEqualTo(0.3);
  }
}
