package io.snell.reference;

import static io.snell.testing.Pricings.json;
import static java.lang.Math.exp;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.ReferenceCase;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** The grid judges the engine, so it is itself held to closed forms and published prices. */
class GridSolverTest {
  private static final NormalDistribution NORMAL = new NormalDistribution();

  /** Asserts that the grid's own error covers the price, and is below 0.1% of it. */
  private static void assertPrice(JsonNode request, double expected) {
    GridSolver.Price price = GridSolver.extrapolated(request, 32);
    assertThat(expected).isBetween(price.low(), price.high());
    assertThat(price.error()).isLessThan(1e-3 * Math.abs(expected));
  }

  private static double blackPut(double forward, double strike, double variance) {
    double d = Math.log(strike / forward) / sqrt(variance);
    return strike * NORMAL.cumulativeProbability(d + sqrt(variance) / 2)
        - forward * NORMAL.cumulativeProbability(d - sqrt(variance) / 2);
  }

  @Test
  void aBermudanPutHasThePriceOfFangAndOosterlee() {
    assertPrice(
        json(
            """
            {"model": {"rate": 0.1, "assets": [{"spot": 100, "volatility": 0.2}]},
             "contract": {"payoff": {"type": "put", "strike": 110},
               "exercise": {"type": "uniform", "maturity": 1, "intervals": 10}}}
            """),
        10.47952);
  }

  /** The stored cases that the grid covers, but for most of the paper's many like swings. */
  static Stream<ReferenceCase> storedCases() {
    return ReferenceCase.all().stream()
        .filter(known -> GridSolver.covers(known.request()))
        .filter(known -> !known.name().matches("paper/swing-(?!5.*drift-0.2-intensity-0.2).*"))
        .filter(known -> new GridSolver(known.request(), 12).seconds() < 0.3);
  }

  @ParameterizedTest
  @MethodSource("storedCases")
  void theStoredReferenceValuesAreReproduced(ReferenceCase known) {
    GridSolver.Price price = GridSolver.within(0.03, known.request());
    assertThat(price.low()).isLessThanOrEqualTo(known.high());
    assertThat(price.high()).isGreaterThanOrEqualTo(known.low());
    assertThat(price.value()).isCloseTo(known.low(), within(0.005 * Math.abs(known.low()) + 1e-6));
  }

  /** A put falls with the price, so one end of the drifts is always the worst. */
  @ParameterizedTest
  @CsvSource({"seller, -0.1", "buyer, 0.3"})
  void aPutWithTermStructuresHasBlacksPrice(String side, double worstDrift) {
    JsonNode request =
        json(
            """
            {"valuationDate": "2027-01-01", "side": "%s",
             "model": {"zeroRates": [{"date": "2027-03-15", "rate": 0.01}, {"date": "2028-03-14", "rate": 0.06}],
               "assets": [{"spot": 100, "dividends": [{"date": "2027-03-15", "amount": 4}],
                 "volatilities": [{"date": "2027-01-01", "volatility": 0.5}, {"date": "2027-03-15", "volatility": 0.2}]}]},
             "contract": {"payoff": {"type": "put", "strike": 105}, "settlement": {"dayOfNextMonth": 6},
               "exercise": {"type": "dates", "dates": ["2028-01-01"]}},
             "ambiguity": {"type": "scenarios", "drifts": [[-0.1], [0.3]]}}
            """,
            side);
    // The dividend and the change of volatility come after 0.2 years, and the cash after 401 days.
    double forward =
        (100 - 4 * exp(-0.01 * 0.2)) * exp(0.05 + worstDrift * (0.5 * 0.2 + 0.2 * 0.8));
    double paid = 401 / 365.0;
    double discount = exp(-(0.01 + 0.05 * (paid - 0.2)) * paid);
    assertPrice(request, discount * blackPut(forward, 105, 0.25 * 0.2 + 0.04 * 0.8));
  }

  @ParameterizedTest
  @CsvSource({"seller, 1.5", "buyer, 0.5"})
  void aPutWithCrashesIsMertonsSeriesAtTheWorstIntensity(String side, double worst) {
    JsonNode request =
        json(
            """
            {"side": "%s", "ambiguity": {"type": "box", "drift": 0, "intensity": 0.5},
             "model": {"assets": [{"spot": 100, "volatility": 0.2}],
               "jumps": [{"intensity": 1, "size": {"type": "normal", "mean": -0.2, "standardDeviation": 0.05}}]},
             "contract": {"payoff": {"type": "put", "strike": 100}, "exercise": {"type": "times", "times": [1]}}}
            """,
            side);
    double growth = exp(-0.2 + 0.0025 / 2);
    double price = 0;
    for (int n = 0; n < 30; n++) {
      double forward = 100 * exp(1 - growth) * Math.pow(growth, n);
      price +=
          new PoissonDistribution(worst).probability(n) * blackPut(forward, 100, 0.04 + n * 0.0025);
    }
    assertPrice(request, price);
  }

  @Test
  void aForwardWithSpikesGainsTheWorstDriftAndIntensity() {
    JsonNode request =
        json(
            """
            {"valuationDate": "2027-01-01", "ambiguity": {"type": "ball", "drift": 0.3, "intensity": 2},
             "model": {"factors": [{"meanReversion": 4, "volatility": 0.6}],
               "spikes": [{"meanReversion": 20, "intensity": 3, "size": {"type": "exponential", "mean": 0.25}}],
               "forwardCurve": [{"period": "Q1-27", "price": 30}, {"period": "Jan-27", "price": 35.9}]},
             "contract": {"payoff": {"type": "forward", "strike": 10}, "minRights": 1,
               "exercise": {"type": "dates", "dates": ["2027-03-15"]}}}
            """);
    // January's 31 days at 35.9 leave 26.9 for the other 59 days of the quarter.
    double drifted = exp(0.3 * 0.6 * (1 - exp(-4 * 0.2)) / 4);
    double spiked = Math.pow((1 - 0.25 * exp(-20 * 0.2)) / (1 - 0.25), 2.0 / 20);
    assertPrice(request, 26.9 * drifted * spiked - 10);
  }

  /** With no total to meet, the least volume is a forward and the rest an option. */
  @Test
  void aFreeSwingIsAStripOfForwardsAndCalls() {
    JsonNode request =
        json(
            """
            {"model": {"assets": [{"spot": 100, "volatility": 0.3}]},
             "contract": {"payoff": {"type": "forward", "strike": 95},
               "volumes": {"minPerDate": 2, "maxPerDate": 5, "maxTotal": 10},
               "exercise": {"type": "times", "times": [0.5, 1]}}}
            """);
    assertPrice(request, 2 * 5 * 5 + 3 * (blackPut(100, 95, 0.045) + blackPut(100, 95, 0.09)));
  }

  /** It pays to buy just what can be sold, and no evenly spaced level is that amount. */
  @Test
  void aStoreStopsAtTheLevelThatItCanStillSell() {
    JsonNode request =
        json(
            """
            {"valuationDate": "2027-01-01",
             "model": {"scale": "arithmetic", "factors": [{"meanReversion": 2, "volatility": 0.01}],
               "forwardCurve": [{"date": "2027-01-01", "price": 10}, {"date": "2027-03-01", "price": 20}]},
             "storage": {"capacity": 100, "injection": {"rate": 100}, "withdrawal": {"rate": 37.3},
               "exercise": {"type": "dates", "dates": ["2027-02-01", "2027-03-01"]}}}
            """);
    assertThat(new GridSolver(request, 4).price()).isCloseTo(373, within(1e-3));
  }

  /** The store is filled if the expected sale, which is normal, pays for the purchase. */
  @Test
  void aStoreWithTwoDatesHasBacheliersPrice() {
    JsonNode request =
        json(
            """
            {"model": {"scale": "arithmetic", "spot": 50, "factors": [{"meanReversion": 2, "volatility": 30}]},
             "storage": {"capacity": 10, "loss": 0.02, "exercise": {"type": "times", "times": [0.5, 1]},
               "injection": {"rate": 7, "efficiency": 0.95, "cost": 1}, "withdrawal": {"rate": 10, "efficiency": 0.9},
               "end": {"maxInventory": 0}, "limits": [{"from": "2000-01-01", "to": "2001-01-01", "injectionRate": 6}]}}
            """);
    double mean = 50 * (0.98 * 0.9 - 1 / 0.95) - 1;
    double deviation = (1 / 0.95 - 0.98 * 0.9 * exp(-1)) * 30 * sqrt((1 - exp(-2)) / 4);
    double d = mean / deviation;
    assertPrice(
        request, 6 * (mean * NORMAL.cumulativeProbability(d) + deviation * NORMAL.density(d)));
  }
}
