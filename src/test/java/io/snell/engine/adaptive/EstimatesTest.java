package io.snell.engine.adaptive;

import static io.snell.engine.Problems.adaptive;
import static io.snell.engine.Problems.contract;
import static io.snell.engine.Problems.lognormal;
import static io.snell.engine.Problems.seller;
import static io.snell.engine.Problems.struck;
import static io.snell.engine.Problems.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.snell.engine.Bracket;
import io.snell.engine.Estimate;
import io.snell.engine.Problems;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.ambiguity.Side;
import io.snell.engine.market.Anchor;
import io.snell.engine.market.Market;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.market.RateCurve;
import io.snell.engine.market.Scale;
import io.snell.engine.market.Underlying;
import io.snell.engine.math.Matrices;
import io.snell.engine.policy.ExerciseProfile;
import io.snell.engine.policy.Intrinsic;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Payoff.Shape;
import io.snell.engine.product.rights.Rights;
import io.snell.reference.GridSolver;
import io.snell.testing.Pricings;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** The figures that come with the bounds: deltas, values by rights and the exercise profile. */
class EstimatesTest {

  private static JsonNode puts(int rights, double spot, double radius, Side side) {
    return Pricings.json(
        """
        {"model": {"type": "lognormal", "rate": 0.05, "assets": [{"spot": %s, "volatility": 0.3}]},
         "contract": {"payoff": {"type": "put", "strike": 100}, "rights": %d,
           "exercise": {"type": "uniform", "maturity": 1, "intervals": 6}},
         "ambiguity": {"type": "ball", "drift": %s}, "side": "%s"}
        """,
        spot, rights, radius, side.name().toLowerCase(Locale.ROOT));
  }

  @ParameterizedTest
  @EnumSource(Side.class)
  void theSpotDeltaIsThatOfAGrid(Side side) {
    JsonNode request = puts(2, 100, 0.2, side);
    Estimate delta = adaptive(Pricings.problem(request), 0.002).deltas().get(0);
    assertThat(delta.value())
        .isCloseTo(new GridSolver(request, 60).slope() / 100, within(4 * delta.standardError()));
    assertThat(delta.standardError()).isLessThan(0.01);
  }

  private static Problem gas(double... curve) {
    Anchor anchor = new Anchor.ForwardCurve(new double[] {0, 0.5}, curve);
    Market model =
        new MeanReverting(
            RateCurve.flat(0.03),
            List.of(Problems.factor(4, 0.7)),
            Matrices.identity(1),
            List.of(),
            anchor,
            Scale.LOG);
    // Without today, whose certain choice would put a kink into the price as a function of the
    // curve.
    double[] months = Arrays.copyOfRange(uniform(1, 12), 1, 13);
    return seller(
        model,
        contract(struck(Shape.FORWARD, 28), months, new Rights(6, 3, 1, 0, null)),
        new Ambiguity.Ball(0.15, 0));
  }

  @Test
  void aCurveDeltaIsTheSlopeOfBumpedPrices() {
    List<Estimate> deltas = adaptive(gas(30, 27), 0.002).deltas();
    Bracket[][] bumped = {
      {adaptive(gas(30.5, 27), 2e-4).bounds(), adaptive(gas(29.5, 27), 2e-4).bounds()},
      {adaptive(gas(30, 27.5), 2e-4).bounds(), adaptive(gas(30, 26.5), 2e-4).bounds()}
    };
    for (int point = 0; point < 2; point++) {
      double error = 4 * deltas.get(point).standardError() + bumped[point][0].width();
      assertThat(deltas.get(point).value())
          .isCloseTo(bumped[point][0].estimate() - bumped[point][1].estimate(), within(error));
    }
  }

  @Test
  void theValuesWithFewerRightsAreThoseOfSmallerContracts() {
    IntFunction<JsonNode> puts = rights -> puts(rights, 95, 0.1, Side.SELLER);
    Map<Integer, Double> values = adaptive(Pricings.problem(puts.apply(3)), 0.002).valueByRights();
    assertThat(values).containsOnlyKeys(1, 2, 3);
    values.forEach(
        (rights, value) ->
            assertThat(value)
                .isCloseTo(new GridSolver(puts.apply(rights), 60).price(), withinPercentage(0.1)));
  }

  /** The worst drift is +0.2, so the call ends in the money with the chance Φ(0.2 − 0.1). */
  @Test
  void theProfileIsUnderTheWorstCaseModel() {
    Problem call =
        seller(
            lognormal(0, 100, 0.2, 0),
            Problems.european(Shape.CALL, 100, Underlying.SINGLE, 1),
            new Ambiguity.Ball(0.2, 0));
    ExerciseProfile profile = adaptive(call, 0.005).profile();
    assertThat(profile.probability()[0])
        .isCloseTo(0.539828, within(4 * 0.5 / Math.sqrt(profile.paths())));
  }

  @Test
  void aHardMinimumIsTakenOnEveryPath() {
    ExerciseProfile profile = adaptive(gas(22, 24), 0.01).profile();
    double[] everUsed =
        profile.stoppingTimes().stream()
            .mapToDouble(time -> Arrays.stream(time.probabilities()).sum())
            .toArray();
    assertThat(Arrays.copyOf(everUsed, 3)).containsExactly(new double[] {1, 1, 1}, within(1e-12));
    assertThat(everUsed[3]).isBetween(0.01, 0.9);
    assertThat(Arrays.stream(profile.expectedRights()).sum())
        .isCloseTo(Arrays.stream(everUsed).sum(), within(1e-9));
  }

  @Test
  void theIntrinsicValueTakesTheBestDatesOfTheCurveAndNoFewerThanOwed() {
    DoubleUnaryOperator discount = month -> Math.exp(-0.03 * month / 12);
    double expected =
        -(discount.applyAsDouble(3) + discount.applyAsDouble(4) + discount.applyAsDouble(5));
    assertThat(Intrinsic.of(PreparedProblem.of(gas(27, 20))).value())
        .isCloseTo(expected, within(1e-9));
  }
}
