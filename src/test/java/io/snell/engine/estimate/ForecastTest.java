package io.snell.engine.estimate;

import static io.snell.engine.Problems.contract;
import static io.snell.engine.Problems.lognormal;
import static io.snell.engine.Problems.seller;
import static io.snell.engine.Problems.struck;
import static io.snell.engine.Problems.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.snell.engine.Problems;
import io.snell.engine.adaptive.AdaptiveResult;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.market.JumpSize;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.policy.Distribution;
import io.snell.engine.policy.ExerciseProfile;
import io.snell.engine.policy.PolicyForecast;
import io.snell.engine.policy.ProfileTally;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Contract;
import io.snell.engine.product.Payoff.Shape;
import io.snell.engine.product.rights.Rights;
import io.snell.testing.Pricings;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What following the policy leads to, against closed forms. */
class ForecastTest {
  private static final double[] QUARTERS = {0.25, 0.5, 0.75, 1};

  private static void assertPrices(Problem problem, DoubleUnaryOperator expected, double percent) {
    double[] prices = Cases.price(problem, 1, false).forecast().worstCasePrices();
    for (int date = 0; date < prices.length; date++) {
      assertThat(prices[date])
          .isCloseTo(
              expected.applyAsDouble(problem.product().times()[date]), withinPercentage(percent));
    }
  }

  @Test
  void withoutAmbiguityTheExpectedPriceIsTheForward() {
    assertPrices(
        seller(lognormal(0.05, 100, 1.2, 0), Cases.call(100, QUARTERS, 1), Cases.NONE),
        time -> 100 * Math.exp(0.05 * time),
        1e-10);
  }

  /** Most paths exercise this put early, and go on in the model that they last faced. */
  @Test
  void aPutsWorstCaseDriftsDownToTheLastDate() {
    Contract put = contract(struck(Shape.PUT, 125), QUARTERS, Rights.of(1));
    assertPrices(
        seller(lognormal(0.15, 100, 0.2, 0), put, new Ambiguity.Ball(0.2, 0)),
        time -> 100 * Math.exp((0.15 - 0.04) * time),
        0.02);
  }

  /** The seller of a forward fears more spikes. Each adds ∫ (1 / (1 − m e^(−κ s)) − 1) ds. */
  @Test
  void moreSpikesLiftTheExpectedPrice() {
    MeanReverting model =
        Cases.curve(30, 4, 0.5, new MeanReverting.Spike(10, 3, new JumpSize.Exponential(0.2)));
    Contract strip = contract(struck(Shape.FORWARD, 0), QUARTERS, Rights.of(4));
    assertPrices(
        seller(model, strip, new Ambiguity.Ball(0, 1)),
        time -> 30 * Math.pow((1 - 0.2 * Math.exp(-10 * time)) / 0.8, 0.1),
        0.01);
  }

  /** The only rival is not the reference, which the method centres on. */
  @Test
  void theReferenceCashIsUnderTheModelAsStated() {
    JsonNode request =
        Pricings.json(
            """
            {"model": {"type": "lognormal", "rate": 0, "assets": [{"spot": 100, "volatility": 0.2}]},
             "contract": {"payoff": {"type": "call", "strike": 90}, "exercise": {"type": "times", "times": [1]}},
             "ambiguity": {"type": "scenarios", "drifts": [[0.3], [0.5]]}}
            """);
    PolicyForecast forecast = Cases.price(Pricings.problem(request), 1, false).forecast();
    assertCall(forecast.cash().reference(), 100);
    assertCall(forecast.cash().worstCase(), 100 * Math.exp(0.1));
    assertThat(forecast.worstCasePrices()[0])
        .isCloseTo(100 * Math.exp(0.1), withinPercentage(0.02));
  }

  private static void assertCall(Distribution cash, double forward) {
    assertThat(cash.mean())
        .isCloseTo(Cases.Black.call(forward, 90, 0.2).price(), withinPercentage(1));
    for (int i = 0; i < cash.quantiles().length; i++) {
      double score = Cases.NORMAL.inverseCumulativeProbability(Distribution.PROBABILITIES.get(i));
      double price = forward * Math.exp(0.2 * score - 0.02);
      assertThat(cash.quantiles()[i]).isCloseTo(Math.max(price - 90, 0), within(0.02 * price));
    }
  }

  @Test
  void aStoresLevelsFollowItsMovesAndEndEmpty() {
    AdaptiveResult result =
        Cases.price(Pricings.problem(Cases.store(20, 21, 0.6, "buyer")), 1, false);
    List<Distribution> levels = result.forecast().levels();
    double level = 20;
    for (int date = 0; date < levels.size(); date++) {
      level += result.forecast().expectedMoves()[date];
      assertThat(levels.get(date).mean()).isCloseTo(level, within(1e-6));
      assertThat(levels.get(date).quantiles()).isSorted();
    }
    assertThat(levels.get(7).quantiles()[4]).isEqualTo(100);
    assertThat(levels.get(levels.size() - 1).quantiles()).containsOnly(0);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void thousandsOfRightsKeepEvenlySpacedStoppingTimesAndExactMeans() {
    ProfileTally tally =
        new ProfileTally(
            PreparedProblem.of(
                Problems.seller(
                    Problems.lognormal(0, 1, 0.2, 0.1),
                    Cases.call(1, uniform(1, 49_999), 5000),
                    new Ambiguity.None())));
    for (int date = 0; date < 5000; date++) {
      tally.add(date, new int[] {date, 0}, new double[] {1, 0});
    }
    ExerciseProfile profile = tally.profile(2);
    assertThat(profile.stoppingTimes())
        .hasSize(40)
        .allSatisfy(time -> assertThat(time.firstDate()).isEqualTo(time.right() - 1))
        .extracting(ExerciseProfile.StoppingTime::right)
        .contains(1, 5000);
    assertThat(Arrays.stream(profile.expectedRights()).sum()).isEqualTo(2500);
  }
}
