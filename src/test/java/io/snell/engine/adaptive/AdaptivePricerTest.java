package io.snell.engine.adaptive;

import static io.snell.engine.Problems.alone;
import static io.snell.engine.Problems.assertBrackets;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.snell.engine.Execution;
import io.snell.engine.Monitor;
import io.snell.engine.Problems;
import io.snell.engine.ReferenceCase;
import io.snell.engine.problem.Problem;
import io.snell.testing.Pricings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Threads, progress, cancellation and the limits on time and memory. */
class AdaptivePricerTest {
  private static final ReferenceCase CALL = ReferenceCase.named("paper/call-100-drift-0.1");
  private static final AdaptiveSettings LOOSE = new AdaptiveSettings(0.02, 0, 5, false);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "contracts/merton-put",
        "contracts/shortfall-penalty",
        "contracts/power-spikes",
        "paper/max-call-ball-0.1",
        "baskets/max-call-5-box"
      })
  void aSeedGivesTheSameResultOnAnyNumberOfThreads(String name) {
    Problem problem = ReferenceCase.named(name).problem();
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      assertThat(
              AdaptivePricer.price(
                  problem, LOOSE, new Execution(pool, 5, 1L << 30, Monitor.PATIENT)))
          .usingRecursiveComparison()
          .withEqualsForType(Arrays::deepEquals, float[][].class)
          .withEqualsForType(Arrays::equals, double[].class)
          .isEqualTo(AdaptivePricer.price(problem, LOOSE, alone(Monitor.PATIENT)));
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void anotherSeedGivesOtherBounds() {
    assertThat(AdaptivePricer.price(CALL.problem(), LOOSE, alone(Monitor.PATIENT)).bounds())
        .isNotEqualTo(
            AdaptivePricer.price(
                    CALL.problem(), new AdaptiveSettings(0.02, 0, 6, false), alone(Monitor.PATIENT))
                .bounds());
  }

  @Test
  void progressNeverFallsAndGetsFar() {
    List<Double> seen = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(double fraction, String phase) {
            seen.add(fraction);
          }
        };
    AdaptivePricer.price(CALL.problem(), new AdaptiveSettings(0.001, 0, 1, false), alone(monitor));
    assertThat(seen).isSorted();
    assertThat(seen.get(seen.size() - 1)).isBetween(0.6, 1.0);
  }

  @Test
  void cancellationStopsTheWork() {
    AtomicInteger asked = new AtomicInteger();
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return asked.incrementAndGet() > 30;
          }
        };
    assertThatThrownBy(() -> AdaptivePricer.price(CALL.problem(), LOOSE, alone(monitor)))
        .isInstanceOf(CancellationException.class);
    assertThat(asked.get()).isEqualTo(31);
  }

  /** The clock stands still for so many readings and is then past the deadline. */
  @ParameterizedTest
  @ValueSource(ints = {0, 5, 30, 70, 150, 400})
  void runningOutOfTimeAtAnyPointLeavesTrueBounds(int readings) {
    AdaptiveResult result =
        AdaptivePricer.price(
            CALL.problem(), new AdaptiveSettings(1e-5, 0, 1, false), alone(lateAfter(readings)));
    assertBrackets(result.bounds(), CALL.low(), CALL.high());
    assertThat(result.toleranceMet()).isFalse();
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("maxSeconds"));
    assertThat(result.fit()).isNotEmpty();
  }

  /** Some of these clocks run out just after a pilot, whose fit then gets fresh paths. */
  @ParameterizedTest
  @ValueSource(ints = {30, 50, 70, 90, 110, 130, 150})
  void anIntervalThatIsNarrowEnoughMeetsTheToleranceWheneverTheTimeEnds(int readings) {
    AdaptiveResult result = AdaptivePricer.price(CALL.problem(), LOOSE, alone(lateAfter(readings)));

    assertThat(result.toleranceMet())
        .isEqualTo(result.bounds().width() <= LOOSE.allowedWidth(result.bounds().estimate()));
    assertThat(result.toleranceMet()).isEqualTo(result.sizes().basisFunctions() > 0);
  }

  private static Monitor lateAfter(int readings) {
    AtomicLong read = new AtomicLong();
    return new Monitor() {
      @Override
      public double secondsLeft() {
        return read.incrementAndGet() > readings ? -1 : 100;
      }
    };
  }

  /** The clock stands still, so the time never runs out, but no large fit fits into it. */
  @Test
  void aFitThatWouldTakeTooLongIsNamedWithItsTime() {
    Monitor still =
        new Monitor() {
          @Override
          public double secondsLeft() {
            return 0.05;
          }
        };
    Problem problem = ReferenceCase.named("hard/three-factor-swing").problem();
    AdaptiveResult result = AdaptivePricer.price(problem, LOOSE, alone(still));
    assertThat(result.warnings().get(0))
        .containsPattern("the next fit needs about [1-9] seconds")
        .doesNotContain("ran out");
  }

  /**
   * The steps make the width here, while more cells cost next to nothing and must not end the
   * search.
   */
  @Test
  void thePartThatIsShortIsRefinedUntilTheToleranceIsMet() {
    Problem problem =
        Pricings.problem(
            Pricings.json(
                """
                {"model": {"type": "meanReverting", "spot": 135,
                   "factors": [{"meanReversion": 23, "volatility": 0.32}],
                   "spikes": [{"meanReversion": 108, "intensity": 0.5, "size": {"type": "fixed", "value": 0.2}}]},
                 "contract": {"payoff": {"type": "straddle", "strike": 133},
                   "exercise": {"type": "uniform", "maturity": 4, "intervals": 20},
                   "volumes": {"maxPerDate": 77, "maxTotal": 1080}},
                 "ambiguity": {"type": "ball", "drift": 0.16}, "side": "buyer"}
                """));
    AdaptiveResult result = Problems.adaptive(problem, 0.007);
    assertThat(result.toleranceMet()).isTrue();
    assertThat(result.sizes().timeSteps()).isGreaterThan(5 * 20);
  }

  @Test
  void theLeastFootprintStillGivesTrueBounds() {
    AdaptiveSettings settings = new AdaptiveSettings(0.001, 0, 1, false);
    long least = AdaptivePricer.footprint(CALL.problem(), settings).leastBytes();
    AdaptiveResult result =
        AdaptivePricer.price(
            CALL.problem(), settings, new Execution(Runnable::run, 1, least, Monitor.PATIENT));
    assertBrackets(result.bounds(), CALL.low(), CALL.high());
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("memory"));
  }
}
