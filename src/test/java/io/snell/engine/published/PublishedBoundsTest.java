package io.snell.engine.published;

import static io.snell.engine.Problems.contract;
import static io.snell.engine.Problems.lognormal;
import static io.snell.engine.Problems.seller;
import static io.snell.engine.Problems.struck;
import static io.snell.engine.Problems.uniform;
import static io.snell.engine.published.Cases.SMALL;
import static io.snell.engine.published.Cases.TINY;
import static io.snell.engine.published.Cases.assertBrackets;
import static io.snell.engine.published.Cases.price;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import io.snell.engine.Bracket;
import io.snell.engine.Estimate;
import io.snell.engine.Monitor;
import io.snell.engine.Problem;
import io.snell.engine.Problems;
import io.snell.engine.adaptive.AdaptivePricer;
import io.snell.engine.adaptive.AdaptiveSettings;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.contract.Contract;
import io.snell.engine.contract.Payoff;
import io.snell.engine.contract.Payoff.Shape;
import io.snell.engine.contract.Rights;
import io.snell.engine.contract.Underlying;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.Moments;
import io.snell.engine.model.Anchor;
import io.snell.engine.model.JumpDriver;
import io.snell.engine.model.JumpSize;
import io.snell.engine.model.Lognormal;
import io.snell.engine.model.Lognormal.Asset;
import io.snell.engine.model.MeanReverting;
import io.snell.engine.model.Scale;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PublishedBoundsTest {
  private static final Ambiguity NONE = new Ambiguity.None();
  private static final double[] ONE = {1};

  /**
   * A problem, its price, and the widest gap that is plausible at these sizes as a share of it.
   * Prices with no source are from finite-difference or quadrature grids at two resolutions.
   */
  static Stream<Arguments> knownPrices() {
    return Stream.of(
        argumentSet("the paper's call", Cases.call(), Cases.CALL_PRICE, 0.1),
        argumentSet("max-call, box", Cases.maxCall(new Ambiguity.Box(0.1, 0)), 16.480, 0.2),
        argumentSet("max-call, ball", Cases.maxCall(new Ambiguity.Ball(0.1, 0)), 15.990, 0.2),
        argumentSet("the paper's swing with spikes", Cases.swing(5), 3.6028, 0.2),
        argumentSet(
            "put of Fang and Oosterlee (2009)",
            seller(
                lognormal(0.1, 100, 0.2, 0),
                contract(
                    struck(Shape.PUT, 110),
                    Arrays.copyOfRange(uniform(1, 10), 1, 11),
                    Rights.of(1)),
                NONE),
            10.47952,
            0.06),
        argumentSet(
            "put with crashes of uncertain intensity",
            seller(
                lognormal(0.05, 100, 0.2, 0, new JumpDriver(1, new JumpSize.Fixed(-0.2), ONE)),
                contract(struck(Shape.PUT, 100), uniform(3, 10), Rights.of(1)),
                new Ambiguity.Ball(0.1, 0.3)),
            20.267,
            0.1),
        argumentSet(
            "put with jumps of random size, which the martingale cannot follow",
            seller(
                lognormal(
                    0.05, 100, 0.15, 0, new JumpDriver(0.5, new JumpSize.Normal(-0.15, 0.2), ONE)),
                contract(struck(Shape.PUT, 100), uniform(1, 12), Rights.of(1)),
                new Ambiguity.Ball(0.1, 0.25)),
            9.0145,
            1.5),
        argumentSet(
            "straddle, whose worst drift changes sign",
            seller(
                lognormal(0.05, 100, 0.25, 0.03),
                contract(struck(Shape.STRADDLE, 100), uniform(2, 8), Rights.of(1)),
                new Ambiguity.Ball(0.25, 0)),
            33.294,
            0.1),
        argumentSet(
            "butterfly under scenarios",
            seller(
                lognormal(0.02, 80, 0.25, 0),
                contract(
                    new Payoff.PiecewiseLinear(
                        new double[] {0, 90, 100, 110, 200}, new double[] {0, 0, 10, 0, 0}),
                    uniform(1, 4),
                    Rights.of(1)),
                new Ambiguity.Scenarios(new double[][] {{-0.1}, {0.05}, {0.3}}, new double[0][])),
            2.8328,
            0.6),
        argumentSet(
            "three puts with refraction",
            seller(
                lognormal(0.05, 100, 0.3, 0),
                contract(struck(Shape.PUT, 100), uniform(1, 50), new Rights(3, 0, 1, 4, null)),
                new Ambiguity.Ball(0.1, 0)),
            30.740,
            0.1),
        argumentSet(
            "four forwards that must be taken, in closed form",
            seller(
                lognormal(0.04, 20, 0.3, 0),
                contract(
                    struck(Shape.FORWARD, 25),
                    new double[] {0.25, 0.5, 0.75, 1},
                    new Rights(4, 4, 1, 0, null)),
                NONE),
            IntStream.rangeClosed(1, 4).mapToDouble(i -> 20 - 25 * Math.exp(-0.01 * i)).sum(),
            0.05),
        argumentSet(
            "spread of correlated assets",
            seller(
                twoAssets(0.6),
                new Contract(
                    struck(Shape.CALL, 10), Underlying.SPREAD, uniform(1, 6), Rights.of(1), 1),
                new Ambiguity.Ball(0.15, 0)),
            10.8767,
            0.25));
  }

  @ParameterizedTest
  @MethodSource("knownPrices")
  void boundsLieCloseAroundAKnownPrice(Problem problem, double price, double widestGap) {
    PublishedResult result = price(problem, SMALL);

    assertBrackets(result.bounds(), price);
    assertThat(result.cutShort()).isFalse();
    assertThat(result.bounds().gap()).isLessThan(widestGap * Math.abs(price));
    Estimate plain = result.lowerWithoutMartingale();
    assertThat(plain.value())
        .isCloseTo(result.bounds().lower().value(), within(4 * plain.standardError()));
  }

  @ParameterizedTest
  @MethodSource("knownPrices")
  void boundsHoldHoweverPoorTheFit(Problem problem, double price) {
    PublishedSettings crude = new PublishedSettings(100, 20_000, 5_000, 1, 1, 1, 2);

    assertBrackets(price(problem, crude).bounds(), price);
  }

  static Stream<Arguments> problemsForBothMethods() {
    MeanReverting arithmetic =
        new MeanReverting(
            0.03,
            List.of(new MeanReverting.Factor(4, 12), new MeanReverting.Factor(0, 3)),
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
                new Contract(
                    struck(Shape.PUT, 105), Underlying.AVERAGE, uniform(1, 4), Rights.of(2), 1),
                new Ambiguity.Ball(0.1, 0))));
  }

  @ParameterizedTest
  @MethodSource("problemsForBothMethods")
  void theIntervalOverlapsThatOfTheAdaptiveMethod(Problem problem) {
    Bracket published = price(problem, SMALL).bounds();
    Bracket adaptive =
        AdaptivePricer.price(
                problem, new AdaptiveSettings(0.02, 0, 1), Problems.alone(Monitor.PATIENT))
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
            0,
            List.of(new MeanReverting.Factor(10, 1)),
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
        0.03,
        List.of(new Asset(110, 0.3, 0.04), new Asset(100, 0.2, 0.01)),
        new double[][] {{1, correlation}, {correlation, 1}},
        List.of());
  }

  private static void assertAtMost(Estimate low, Estimate high) {
    assertThat(low.value())
        .isLessThan(high.value() + 4 * Math.hypot(low.standardError(), high.standardError()));
  }
}
