package io.snell.engine.adaptive;

import static io.snell.engine.Problems.adaptive;
import static io.snell.engine.Problems.assertBrackets;
import static io.snell.engine.Problems.basket;
import static io.snell.engine.Problems.european;
import static io.snell.engine.Problems.jump;
import static io.snell.engine.Problems.lognormal;
import static io.snell.engine.Problems.seller;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.engine.Problems;
import io.snell.engine.ReferenceCase;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.market.Anchor;
import io.snell.engine.market.JumpSize;
import io.snell.engine.market.Lognormal;
import io.snell.engine.market.Market;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.market.MeanReverting.Factor;
import io.snell.engine.market.RateCurve;
import io.snell.engine.market.Scale;
import io.snell.engine.market.Underlying;
import io.snell.engine.math.Moments;
import io.snell.engine.math.RandomStream;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Payoff.Shape;
import io.snell.engine.product.rights.Rights;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bounds hold, and are as tight as asked, where the price is known from elsewhere. */
class ReferenceValuesTest {
  private static final Ambiguity NONE = new Ambiguity.None();

  private static void assertPrice(Problem problem, double tolerance, double low, double high) {
    AdaptiveResult result = adaptive(problem, tolerance);
    assertBrackets(result.bounds(), low, high);
    assertThat(result.bounds().width())
        .isLessThanOrEqualTo(Math.max(tolerance * Math.abs(result.bounds().estimate()), 1e-6));
    assertThat(result.toleranceMet()).isTrue();
  }

  private static double blackCall(double forward, double strike, double variance) {
    double d = Math.log(forward / strike) / Math.sqrt(variance);
    DoubleUnaryOperator normal = x -> Erf.erfc(-x / Math.sqrt(2)) / 2;
    return forward * normal.applyAsDouble(d + Math.sqrt(variance) / 2)
        - strike * normal.applyAsDouble(d - Math.sqrt(variance) / 2);
  }

  @ParameterizedTest
  @MethodSource("io.snell.engine.ReferenceCase#all")
  void aReferenceCaseIsBracketed(ReferenceCase known) {
    assertPrice(known.problem(), known.tolerance(), known.low(), known.high());
  }

  /** With a right for every date, a swing is a strip of calls, each given by Black's formula. */
  @Test
  void aStripOnThreeCorrelatedFactorsIsASumOfBlackPrices() {
    double[] speeds = {12, 2, 0};
    double[] volatilities = {0.9, 0.4, 0.15};
    double[][] correlation = Problems.correlated(3, 0.25);
    List<Factor> factors =
        IntStream.range(0, 3).mapToObj(i -> Problems.factor(speeds[i], volatilities[i])).toList();
    Anchor curve = new Anchor.ForwardCurve(new double[] {0, 0.6}, new double[] {30, 34});
    double[] times = {0.25, 0.5, 0.75};
    double price = 0;
    for (double time : times) {
      double variance = 0;
      for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
          double speed = speeds[i] + speeds[j];
          variance +=
              correlation[i][j]
                  * volatilities[i]
                  * volatilities[j]
                  * (speed == 0 ? time : (1 - Math.exp(-speed * time)) / speed);
        }
      }
      price += Math.exp(-0.03 * time) * blackCall(time < 0.6 ? 30 : 34, 31, variance);
    }
    Market model =
        new MeanReverting(RateCurve.flat(0.03), factors, correlation, List.of(), curve, Scale.LOG);
    assertPrice(
        seller(
            model, Problems.contract(Problems.struck(Shape.CALL, 31), times, Rights.of(3)), NONE),
        0.003,
        price,
        price);
  }

  /** A call gains from upward jumps, so its worst case is the highest intensity throughout. */
  @Test
  void scenariosForTwoJumpDriversGiveMertonsSeriesAtTheHighestIntensities() {
    Lognormal model =
        lognormal(
            0,
            100,
            0.2,
            0,
            jump(1, new JumpSize.Fixed(0.1), 1),
            jump(0.5, new JumpSize.Normal(0.2, 0.03), 1));
    double compensation = Math.expm1(0.1) + 0.5 * Math.expm1(0.2 + 0.00045);
    double price = 0;
    double first = Math.exp(-1.3);
    for (int n = 0; n < 20; first *= 1.3 / ++n) {
      double second = Math.exp(-0.6);
      for (int m = 0; m < 20; second *= 0.6 / ++m) {
        double forward = 100 * Math.exp(0.1 * n + 0.20045 * m - compensation + 0.2 * 0.15);
        price += first * second * blackCall(forward, 100, 0.04 + 0.0009 * m);
      }
    }
    Ambiguity scenarios =
        new Ambiguity.Scenarios(
            new double[][] {{0.05}, {0.15}}, new double[][] {{1, 0.5}, {1.3, 0.6}, {0.9, 0.55}});
    assertPrice(
        seller(model, european(Shape.CALL, 100, Underlying.SINGLE, 1), scenarios),
        0.003,
        price,
        price);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.6, 0.98, 1})
  void anExchangeOptionIsMargrabesAtAnyCorrelation(double correlation) {
    double price = blackCall(100, 100, 0.04 + 0.09 - 2 * correlation * 0.06);
    assertPrice(
        seller(
            basket(0, 0, correlation, List.of(), 0.2, 0.3),
            european(Shape.CALL, 0, Underlying.SPREAD, 1),
            NONE),
        0.003,
        price,
        price);
  }

  static List<Underlying> baskets() {
    return List.of(Underlying.MAX, Underlying.MIN, Underlying.AVERAGE, Underlying.GEOMETRIC);
  }

  /** The reference is plain Monte Carlo with one common factor and one common jump. */
  @ParameterizedTest
  @MethodSource("baskets")
  void aEuropeanBasketWithJumpsAgreesWithPlainSimulation(Underlying underlying) {
    double[] volatilities = {0.15, 0.2, 0.3, 0.35};
    RandomStream random = new RandomStream(3);
    double[] payoffs = new double[2_000_000];
    double[] prices = new double[4];
    for (int path = 0; path < payoffs.length; path++) {
      double common = random.normal();
      double crash = -0.5 * Math.expm1(-0.1);
      for (double clock = random.exponential(); clock < 0.5; clock += random.exponential()) {
        crash -= 0.1;
      }
      for (int i = 0; i < 4; i++) {
        double shock = Math.sqrt(0.4) * common + Math.sqrt(0.6) * random.normal();
        prices[i] = 100 * Math.exp(crash + volatilities[i] * (shock - volatilities[i] / 2));
      }
      payoffs[path] = Math.max(110 - underlying.of(prices), 0);
    }
    Moments plain = Moments.of(payoffs);
    Lognormal model =
        basket(0, 0, 0.4, List.of(jump(0.5, new JumpSize.Fixed(-0.1), 1, 1, 1, 1)), volatilities);
    double error = 4 * plain.standardError();
    assertPrice(
        seller(model, european(Shape.PUT, 110, underlying, 1), NONE),
        0.005,
        plain.mean() - error,
        plain.mean() + error);
  }
}
