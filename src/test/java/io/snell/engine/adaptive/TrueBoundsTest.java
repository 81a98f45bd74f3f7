package io.snell.engine.adaptive;

import static io.snell.engine.Problems.adaptive;
import static io.snell.engine.Problems.alone;
import static io.snell.engine.Problems.assertBrackets;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.engine.Bracket;
import io.snell.engine.Monitor;
import io.snell.engine.Problem;
import io.snell.engine.Problems;
import io.snell.engine.ReferenceCase;
import io.snell.engine.Side;
import io.snell.engine.adaptive.martingale.Fit;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.contract.Contract;
import io.snell.engine.contract.Payoff;
import io.snell.engine.contract.Rights;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
    Problem problem = known.problem();
    Contract real = problem.contract();
    Payoff wrong = Problems.struck(Payoff.Shape.STRADDLE, 1.1 * problem.model().forwards(0)[0]);
    Contract other = new Contract(wrong, real.underlying(), real.times(), real.rights(), 1.5);
    Setting misled =
        Setting.of(new Problem(problem.model(), other, problem.ambiguity(), problem.side()));
    Fit bad = AdaptivePricer.fitter(misled).fit(1, 1, Problems.onAllCores(), share -> {});

    BoundSample sample = new BoundSample(Setting.of(problem), bad, 256, 1);
    sample.grow(40, 40, Problems.onAllCores(), share -> {});
    Bracket bounds = sample.summary(0).bounds();
    assertBrackets(bounds, known.low(), known.high());
    assertThat(bounds.gap()).isGreaterThan(0.05 * known.low());
  }

  /** Misses are binomial with a chance of at most 5%; four standard deviations more are allowed. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "paper/call-100-drift-0",
        "basics/fang-oosterlee-put",
        "paper/swing-1-jump-0-drift-0-intensity-0",
        "contracts/merton-put"
      })
  void overManySeedsTheIntervalMissesNoMoreOftenThanItClaims(String name) {
    ReferenceCase known = ReferenceCase.named(name);
    int seeds = 150;
    long misses =
        IntStream.range(0, seeds)
            .parallel()
            .mapToObj(
                seed ->
                    AdaptivePricer.price(
                            known.problem(),
                            new AdaptiveSettings(0.01, 0, seed),
                            alone(Monitor.PATIENT))
                        .bounds())
            .filter(bounds -> bounds.low() > known.high() || bounds.high() < known.low())
            .count();
    double chance = 1 - Bracket.CONFIDENCE;
    assertThat((double) misses)
        .isLessThan(seeds * chance + 4 * Math.sqrt(seeds * chance * (1 - chance)));
  }

  private static Bracket swing(int rights, double radius, Side side) {
    Problem paper = ReferenceCase.named("paper/swing-5-jump-0.06-drift-0-intensity-0").problem();
    Contract contract =
        Problems.contract(paper.contract().payoff(), Problems.uniform(2, 8), Rights.of(rights));
    return adaptive(
            new Problem(paper.model(), contract, new Ambiguity.Ball(radius, radius), side), 0.01)
        .bounds();
  }

  private static void assertRising(Bracket... ladder) {
    for (int i = 1; i < ladder.length; i++) {
      assertThat(ladder[i].low()).as("rung %d", i).isGreaterThan(ladder[i - 1].high());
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
