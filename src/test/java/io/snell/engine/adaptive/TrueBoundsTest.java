package io.snell.engine.adaptive;

import static io.snell.engine.Problems.adaptive;
import static io.snell.engine.Problems.alone;
import static io.snell.engine.Problems.assertBrackets;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.Bracket;
import io.snell.engine.Estimate;
import io.snell.engine.Monitor;
import io.snell.engine.Problems;
import io.snell.engine.ReferenceCase;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.ambiguity.Side;
import io.snell.engine.bound.BoundSample;
import io.snell.engine.fit.Fit;
import io.snell.engine.fit.Resolution;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Contract;
import io.snell.engine.product.rights.Rights;
import io.snell.reference.GridSolver;
import io.snell.reference.RandomRequests;
import io.snell.reference.RandomRequests.Feature;
import io.snell.testing.Pricings;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The bounds hold whatever the fit and the seed, and move the way that prices must. */
class TrueBoundsTest {

  /** The fit is a coarse one of another contract: a straddle struck far from the real payoff's. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "basics/crash-put",
        "contracts/merton-put",
        "contracts/buyer-swing",
        "contracts/scenarios-butterfly",
        "paper/max-call-box-0.1",
        "baskets/max-call-5-box"
      })
  void aDeliberatelyBadFitStillBracketsThePrice(String name) {
    ReferenceCase known = ReferenceCase.named(name);
    for (double bet : new double[] {0, 3 * known.low()}) {
      Bracket bounds = withFitOfAStraddle(known.problem(), 1.5, bet);
      assertBrackets(bounds, known.low(), known.high());
      assertThat(bounds.gap()).isGreaterThan(0.05 * known.low());
    }
  }

  /**
   * With almost no hedge there is almost no compensator, so only k · sd covers the rival models, or
   * with a bet only the entropy.
   */
  @ParameterizedTest
  @CsvSource({"seller, 0", "buyer, 0", "seller, 20", "buyer, 20"})
  void theDeviationCoversWhatTheHedgeMisses(String side, double bet) {
    JsonNode request =
        Pricings.json(
            """
            {"model": {"type": "lognormal", "assets": [{"spot": 100, "volatility": 0.1}]},
             "contract": {"payoff": {"type": "forward", "strike": 50}, "exercise": {"type": "times", "times": [1]}},
             "ambiguity": {"type": "ball", "drift": 0.5}, "side": "%s"}
            """,
            side);
    double price = 100 * Math.exp(side.equals("seller") ? 0.05 : -0.05) - 50;

    Bracket bounds = withFitOfAStraddle(Pricings.problem(request), 1e-6, bet);

    assertBrackets(bounds, price, price);
    // The ambiguity moves the price by 5, and for a normal payoff Cauchy–Schwarz is nearly sharp.
    Estimate moved = side.equals("seller") ? bounds.upper() : bounds.lower();
    assertThat(moved.value()).isCloseTo(price, within(1.0));
  }

  private static Bracket withFitOfAStraddle(Problem problem, double quantity, double bet) {
    PreparedProblem misled = PreparedProblem.of(WholeSet.asStraddle(problem, quantity));
    Fit bad =
        AdaptivePricer.fitter(misled).fit(Resolution.of(1), 1, Problems.onAllCores(), share -> {});

    BoundSample sample = new BoundSample(WholeSet.of(problem), bad, 1, bet, 256, 1);
    sample.grow(40, 40, Problems.onAllCores(), share -> {});
    return sample.summary(0).bounds();
  }

  /** The store's fit is of low rank, and its steps are long beside the factor's memory. */
  @ParameterizedTest
  @ValueSource(strings = {"seller", "buyer"})
  void aBetNarrowsTheBoundsAndKeepsThemTrue(String side) {
    JsonNode request =
        Pricings.json(
            """
            {"model": {"type": "meanReverting", "spot": 20, "factors": [{"meanReversion": 12, "volatility": 0.9}]},
             "storage": {"capacity": 6, "inventory": 2, "injection": {"rate": 1}, "withdrawal": {"rate": 2},
               "exercise": {"type": "uniform", "maturity": 2, "intervals": 12}},
             "ambiguity": {"type": "ball", "drift": 0.6}, "side": "%s"}
            """,
            side);
    GridSolver.Price price = GridSolver.within(0.5, request);
    PreparedProblem prepared = PreparedProblem.of(Pricings.problem(request));
    Resolution resolution = new Resolution(24, 2, 2, 2);
    Fit fit =
        AdaptivePricer.fitter(prepared).fit(resolution, 1, Problems.onAllCores(), share -> {});
    BoundSample plain = new BoundSample(prepared, fit, resolution.dualCells(), 0, 256, 1);
    plain.grow(16, 16, Problems.onAllCores(), share -> {});
    BoundSample betting =
        new BoundSample(prepared, fit, resolution.dualCells(), plain.bet().best(), 256, 1);
    betting.grow(16, 16, Problems.onAllCores(), share -> {});

    Bracket bounds = betting.summary(0).bounds();
    assertBrackets(bounds, price.low(), price.high());
    assertThat(bounds.width()).isLessThan(0.8 * plain.summary(0).bounds().width());
  }

  static Stream<Arguments> withFewerRivals() {
    return LongStream.iterate(1, seed -> seed + 1)
        .mapToObj(seed -> RandomRequests.draw(seed, EnumSet.of(Feature.SEVERAL_FACTORS)))
        .filter(drawn -> drawn.divergence() > 0.1 && drawn.divergence() < 1)
        .map(drawn -> Pricings.problem(drawn.request()))
        .filter(
            problem ->
                problem.product().dates() <= 5 && problem.market().factorModel().factors() <= 2)
        .filter(
            problem ->
                PreparedProblem.of(problem).divergenceRate()
                    < WholeSet.of(problem).divergenceRate())
        .limit(16)
        .map(Arguments::of);
  }

  /** The dual for the whole set knows nothing of monotone payoffs, and must find the same price. */
  @ParameterizedTest(name = "request {index}")
  @MethodSource("withFewerRivals")
  void leavingOutModelsThatCannotBeTheWorstKeepsThePrice(Problem problem) {
    PreparedProblem whole = WholeSet.of(problem);
    Fit fit =
        AdaptivePricer.fitter(whole).fit(Resolution.of(24), 1, Problems.onAllCores(), share -> {});
    BoundSample sample = new BoundSample(whole, fit, 1, 0, 256, 1);
    sample.grow(8, 8, Problems.onAllCores(), share -> {});
    Bracket wide = sample.summary(0).bounds();

    assertBrackets(
        adaptive(problem, 0.01).bounds(),
        wide.lower().value() - 4 * wide.lower().standardError(),
        wide.upper().value() + 4 * wide.upper().standardError());
  }

  /**
   * Without ambiguity the bounds nearly meet, so these intervals miss as often as any can. If each
   * misses with a chance of 5%, the test fails less than once in 10,000 times. If that chance is
   * 12%, it passes less than once in 10,000 times.
   */
  @Test
  void overManySeedsTheIntervalMissesNoMoreOftenThanItClaims() {
    int runs = 1000;
    int mostMisses = new BinomialDistribution(runs, 0.05).inverseCumulativeProbability(1 - 1e-4);
    assertThat(new BinomialDistribution(runs, 0.12).cumulativeProbability(mostMisses))
        .isLessThan(1e-4);
    List<ObjectNode> requests =
        Stream.of(
                """
                {"type": "lognormal", "rate": 0.05, "assets": [{"spot": 100, "volatility": 0.3}]}
                """,
                """
                {"type": "meanReverting", "spot": 100, "factors": [{"meanReversion": 2, "volatility": 0.5}]}
                """)
            .map(
                model ->
                    Pricings.json(
                        """
                        {"model": %s, "contract": {"payoff": {"type": "put", "strike": 105},
                          "exercise": {"type": "times", "times": [0.5, 1]}, "rights": 2}}
                        """,
                        model))
            .toList();

    long misses = 0;
    for (ObjectNode request : requests) {
      double price = GridSolver.extrapolated(request, 128).value();
      misses +=
          overSeeds(request, 0.02, runs / requests.size()).stream()
              .filter(bounds -> bounds.low() > price || bounds.high() < price)
              .count();
    }
    assertThat(misses).isLessThanOrEqualTo(mostMisses);
  }

  private static List<Bracket> overSeeds(JsonNode request, double tolerance, int seeds) {
    Problem problem = Pricings.problem(request);
    return IntStream.range(0, seeds)
        .parallel()
        .mapToObj(seed -> new AdaptiveSettings(tolerance, 0, seed, false))
        .map(settings -> AdaptivePricer.price(problem, settings, alone(Monitor.PATIENT)).bounds())
        .toList();
  }

  /** Tight bounds leave no room for a compensator that is missing or has the wrong sign. */
  @ParameterizedTest
  @ValueSource(
      strings = {"basics/crash-put", "contracts/buyer-call", "contracts/scenarios-butterfly"})
  void withAmbiguityTheMeanOfEachBoundOverSeedsIsOnItsSide(String name) {
    ReferenceCase known = ReferenceCase.named(name);

    List<Bracket> runs = overSeeds(known.request(), 0.02, 12);

    assertBrackets(
        new Bracket(pooled(runs, Bracket::lower), pooled(runs, Bracket::upper)),
        known.low(),
        known.high());
    assertThat(runs).allMatch(bounds -> bounds.width() <= 0.02 * bounds.estimate());
  }

  private static Estimate pooled(List<Bracket> runs, Function<Bracket, Estimate> bound) {
    double sum = runs.stream().map(bound).mapToDouble(Estimate::value).sum();
    double variance =
        runs.stream().map(bound).mapToDouble(each -> Math.pow(each.standardError(), 2)).sum();
    return new Estimate(sum / runs.size(), Math.sqrt(variance) / runs.size());
  }

  private static Bracket swing(int rights, double radius, Side side) {
    Problem paper = ReferenceCase.named("paper/swing-5-jump-0.06-drift-0-intensity-0").problem();
    Contract contract =
        Problems.contract(
            ((Contract) paper.product()).payoff(), Problems.uniform(2, 8), Rights.of(rights));
    return adaptive(
            new Problem(paper.market(), contract, new Ambiguity.Ball(radius, radius), side), 0.01)
        .bounds();
  }

  private static void assertRising(Bracket... prices) {
    for (int i = 1; i < prices.length; i++) {
      assertThat(prices[i].low()).as("price %d", i).isGreaterThan(prices[i - 1].high());
    }
  }

  @Test
  void ambiguityRaisesTheSellersPriceAndLowersTheBuyers() {
    assertRising(
        swing(2, 0.2, Side.BUYER),
        swing(2, 0.1, Side.BUYER),
        swing(2, 0, Side.SELLER),
        swing(2, 0.1, Side.SELLER),
        swing(2, 0.2, Side.SELLER));
  }

  @Test
  void thePriceRisesWithTheRights() {
    assertRising(
        swing(1, 0.1, Side.SELLER), swing(2, 0.1, Side.SELLER), swing(4, 0.1, Side.SELLER));
  }
}
