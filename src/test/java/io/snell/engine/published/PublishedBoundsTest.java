package io.snell.engine.published;

import static io.snell.engine.Problems.contract;
import static io.snell.engine.Problems.lognormal;
import static io.snell.engine.Problems.seller;
import static io.snell.engine.Problems.struck;
import static io.snell.engine.Problems.uniform;
import static io.snell.engine.published.Cases.SMALL;
import static io.snell.engine.published.Cases.TINY;
import static io.snell.engine.published.Cases.price;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import io.snell.engine.Bracket;
import io.snell.engine.Estimate;
import io.snell.engine.Monitor;
import io.snell.engine.Problems;
import io.snell.engine.ReferenceCase;
import io.snell.engine.adaptive.AdaptivePricer;
import io.snell.engine.adaptive.AdaptiveSettings;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.market.Anchor;
import io.snell.engine.market.JumpDriver;
import io.snell.engine.market.JumpSize;
import io.snell.engine.market.Lognormal;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.market.RateCurve;
import io.snell.engine.market.Scale;
import io.snell.engine.market.Underlying;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.Moments;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Contract;
import io.snell.engine.product.Payoff;
import io.snell.engine.product.Payoff.Shape;
import io.snell.engine.product.rights.Rights;
import io.snell.engine.published.plan.PublishedSettings;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PublishedBoundsTest {
  private static final double[] ONE = {1};

  /**
   * A case, and the most by which the upper bound may exceed its price at the small sizes. Nearly
   * all of that excess is the tracking error of a hedge that is constant over each of 100 steps, so
   * it is largest where the payoff has the most kinks. Each limit is about two standard errors
   * above the mean excess over three seeds.
   */
  static Stream<Arguments> knownPrices() {
    return Stream.of(
        known("paper/call-100-drift-0.1", 0.09),
        known("paper/max-call-box-0.1", 0.14),
        known("paper/max-call-ball-0.1", 0.14),
        known("paper/swing-5-jump-0.06-drift-0.2-intensity-0.2", 0.18),
        known("basics/fang-oosterlee-put", 0.035),
        known("basics/crash-put", 0.045),
        known("basics/straddle-worst-case-switches", 0.043),
        known("basics/correlated-spread", 0.15),
        known("contracts/scenarios-butterfly", 0.33),
        known("contracts/refraction", 0.04),
        known("contracts/must-take-every-date", 0.01));
  }

  private static Arguments known(String name, double excess) {
    return argumentSet(name, ReferenceCase.named(name), excess);
  }

  @ParameterizedTest
  @MethodSource("knownPrices")
  void boundsLieCloseAroundAKnownPrice(ReferenceCase known, double excess) {
    PublishedResult result = price(known.problem(), SMALL);

    double size = Math.abs(known.low());
    Estimate lower = result.bounds().lower();
    Estimate upper = result.bounds().upper();
    Problems.assertBrackets(result.bounds(), known.low(), known.high());
    assertThat(result.cutShort()).isFalse();
    assertThat(lower.standardError()).isLessThan(0.008 * size);
    assertThat(lower.value()).isGreaterThan(known.low() - 0.005 * size - 4 * lower.standardError());
    assertThat(upper.value()).isLessThan(known.high() + excess * size);
    assertThat(result.approximateUpperBound())
        .isBetween(known.low() - 0.002 * size, known.high() + 0.03 * size);
    assertThat(upper.value() - result.approximateUpperBound())
        .isCloseTo(
            result.lipschitzFactor() * result.trackingError(), within(4 * upper.standardError()));
    Estimate plain = result.lowerWithoutMartingale();
    assertThat(plain.value()).isCloseTo(lower.value(), within(4 * plain.standardError()));
  }

  /** Over five years, with radii of 0.2 for the drift and for an intensity of 1. */
  @Test
  void theTrackingErrorIsWeightedForDriftAndIntensityTogether() {
    assertThat(price(Cases.swing(1), TINY).lipschitzFactor())
        .isCloseTo(Math.exp((0.04 + 0.04) * 5 / 2), within(1e-12));
  }

  /**
   * The martingale sees the number of jumps and not their sizes, so only one bound can be close.
   */
  @Test
  void jumpsOfRandomSizeLeaveTheBoundsTrueAndTheLowerOneClose() {
    ReferenceCase known = ReferenceCase.named("contracts/merton-put");

    Bracket bounds = price(known.problem(), SMALL).bounds();

    Problems.assertBrackets(bounds, known.low(), known.high());
    assertThat(bounds.lower().value()).isGreaterThan(0.93 * known.low());
  }

  @ParameterizedTest
  @MethodSource("knownPrices")
  void boundsHoldHoweverPoorTheFit(ReferenceCase known) {
    PublishedSettings crude = new PublishedSettings(100, 20_000, 5_000, 1, 1, 1, 2);

    Problems.assertBrackets(price(known.problem(), crude).bounds(), known.low(), known.high());
  }

  static Stream<Arguments> problemsForBothMethods() {
    MeanReverting arithmetic =
        new MeanReverting(
            RateCurve.flat(0.03),
            List.of(Problems.factor(4, 12), Problems.factor(0, 3)),
            new double[][] {{1, 0.3}, {0.3, 1}},
            List.of(),
            new Anchor.ForwardCurve(new double[] {0, 0.5}, new double[] {4, -2}),
            Scale.ARITHMETIC);
    return Stream.of(
        argumentSet("call", Cases.call()),
        argumentSet("swing with spikes", Cases.swing(3)),
        argumentSet("max-call", Cases.maxCall(new Ambiguity.Box(0.1, 0))),
        argumentSet(
            "two factors, negative prices, a penalty, and scenarios without the reference model",
            seller(
                arithmetic,
                contract(struck(Shape.FORWARD, 0), uniform(1, 8), new Rights(6, 4, 2, 0, 1.5)),
                new Ambiguity.Scenarios(new double[][] {{0.1, 0.2}, {0.3, 0.1}}, new double[0][]))),
        argumentSet(
            "perfectly correlated assets, which leave most cells empty",
            seller(
                twoAssets(1),
                Problems.contract(
                    struck(Shape.PUT, 105), Underlying.AVERAGE, uniform(1, 4), Rights.of(2), 1),
                new Ambiguity.Ball(0.1, 0))));
  }

  @ParameterizedTest
  @MethodSource("problemsForBothMethods")
  void theIntervalOverlapsThatOfTheAdaptiveMethod(Problem problem) {
    Bracket published = price(problem, SMALL).bounds();
    Bracket adaptive =
        AdaptivePricer.price(
                problem, new AdaptiveSettings(0.02, 0, 1, false), Problems.alone(Monitor.PATIENT))
            .bounds();

    assertAtMost(published.lower(), adaptive.upper());
    assertAtMost(adaptive.lower(), published.upper());
    assertThat(published.gap()).isLessThan(0.3 * Math.abs(adaptive.estimate()));
  }

  @Test
  void theLowerBoundFindsTheWorstDriftLongBeforeMaturityUnderMeanReversion() {
    // Between the two dates the slope of the second regression shrinks by exp(−30).
    MeanReverting model =
        new MeanReverting(
            RateCurve.flat(0),
            List.of(Problems.factor(10, 1)),
            Matrices.identity(1),
            List.of(),
            new Anchor.Spot(0),
            Scale.ARITHMETIC);
    Contract forwards =
        contract(struck(Shape.FORWARD, -0.1), new double[] {1, 4}, new Rights(2, 2, 1, 0, null));
    PublishedSettings sizes = new PublishedSettings(4_000, 200_000, 100, 40, 4, 1, 1);

    Estimate lower =
        price(seller(model, forwards, new Ambiguity.Ball(0.3, 0)), sizes).bounds().lower();

    // The drift lifts each price by σ δ (1 − exp(−κt)) / κ.
    assertThat(lower.value()).isCloseTo(2 * (0.1 + 0.03), within(4 * lower.standardError()));
    assertThat(lower.standardError()).isLessThan(0.03 / 8);
  }

  @Test
  void standardErrorsMatchTheSpreadOverSeeds() {
    Problem problem = Cases.call();
    List<Bracket> runs =
        IntStream.range(0, 40)
            .mapToObj(seed -> new PublishedSettings(4_000, 1_000, 200, 20, 8, 1, seed))
            .map(settings -> price(problem, settings).bounds())
            .toList();

    for (List<Estimate> side :
        List.of(
            runs.stream().map(Bracket::lower).toList(),
            runs.stream().map(Bracket::upper).toList())) {
      double spread = Moments.of(side.stream().mapToDouble(Estimate::value).toArray()).deviation();
      double claimed = side.stream().mapToDouble(Estimate::standardError).average().orElseThrow();
      // Forty runs measure a deviation to 11%.
      assertThat(spread / claimed).isBetween(0.55, 1.45);
    }
  }

  static Stream<Arguments> certainPrices() {
    Payoff put = struck(Shape.PUT, 100);
    Ambiguity ball = new Ambiguity.Ball(0.1, 0);
    return Stream.of(
        argumentSet(
            "the only date is today",
            seller(
                lognormal(0.05, 95, 0.2, 0), contract(put, new double[] {0}, Rights.of(1)), ball),
            5),
        argumentSet(
            "no volatility",
            seller(lognormal(0.05, 90, 0, 0), contract(put, ONE, Rights.of(1)), ball),
            100 * Math.exp(-0.05) - 90),
        argumentSet(
            "a jump that never comes",
            seller(
                lognormal(0, 90, 0, 0, new JumpDriver(0, new JumpSize.Fixed(-0.2), ONE)),
                contract(put, uniform(1, 4), Rights.of(9)),
                ball),
            50),
        argumentSet(
            "far out of the money",
            seller(lognormal(0.05, 322, 0.1, 0), contract(put, uniform(1, 12), Rights.of(1)), ball),
            0));
  }

  @ParameterizedTest
  @MethodSource("certainPrices")
  void theUpperBoundIsExactWhenNothingIsUncertain(Problem problem, double price) {
    Bracket bounds = price(problem, TINY).bounds();

    assertThat(bounds.upper().value()).isCloseTo(price, within(1e-4));
    assertThat(bounds.lower().value())
        .isCloseTo(price, within(4 * bounds.lower().standardError() + 1e-4));
  }

  private static Lognormal twoAssets(double correlation) {
    return new Lognormal(
        RateCurve.flat(0.03),
        List.of(Problems.asset(110, 0.3, 0.04), Problems.asset(100, 0.2, 0.01)),
        new double[][] {{1, correlation}, {correlation, 1}},
        List.of());
  }

  private static void assertAtMost(Estimate low, Estimate high) {
    assertThat(low.value())
        .isLessThan(high.value() + 4 * Math.hypot(low.standardError(), high.standardError()));
  }
}
