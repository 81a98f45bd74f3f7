package io.snell.engine.published;

import static io.snell.engine.Problems.alone;
import static io.snell.engine.published.Cases.CALL_PRICE;
import static io.snell.engine.published.Cases.SMALL;
import static io.snell.engine.published.Cases.TINY;
import static io.snell.engine.published.Cases.assertBrackets;
import static io.snell.engine.published.Cases.price;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.Execution;
import io.snell.engine.Footprint;
import io.snell.engine.Monitor;
import io.snell.engine.Problems;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.ambiguity.Side;
import io.snell.engine.market.Lognormal;
import io.snell.engine.market.RateCurve;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.Problem;
import io.snell.engine.published.plan.Effort;
import io.snell.engine.published.plan.PublishedSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedPricerTest {

  @Test
  void aSeedGivesTheSameResultOnAnyNumberOfThreads() {
    Execution parallel = new Execution(new ForkJoinPool(3), 4, Long.MAX_VALUE, Monitor.PATIENT);

    assertThat(PublishedPricer.price(Cases.swing(3), SMALL, parallel))
        .usingRecursiveComparison()
        .ignoringFields("fit")
        .isEqualTo(price(Cases.swing(3), SMALL));
  }

  @Test
  void pricingEveryNumberOfRightsAtOnceGivesWhatSeparatePricingsGive() {
    List<PublishedResult> together =
        PublishedPricer.priceByRights(Cases.swing(3), TINY, alone(Monitor.PATIENT));

    assertThat(together.stream().map(PublishedResult::bounds))
        .containsExactly(
            price(Cases.swing(1), TINY).bounds(),
            price(Cases.swing(2), TINY).bounds(),
            price(Cases.swing(3), TINY).bounds());
  }

  @Test
  void theLipschitzFactorCountsBothKindsOfAmbiguity() {
    assertThat(price(Cases.swing(1), TINY).lipschitzFactor())
        .isCloseTo(Math.exp((0.04 + 0.04) * 5 / 2), within(1e-12));
  }

  @Test
  void theDefaultsAreThePapersSizes() {
    assertThat(PublishedSettings.defaults(Cases.call(), 7))
        .isEqualTo(new PublishedSettings(100_000, 400_000, 1_000, 1_000, 50, 100, 7));
    assertThat(PublishedSettings.defaults(Cases.maxCall(new Ambiguity.None()), 7).quantiles())
        .isEqualTo(19);
    assertThat(PublishedSettings.defaults(Cases.swing(1), 7).lowerPaths()).isEqualTo(100_000);
  }

  @Test
  void moreQuantilesThanThePathsCanSupportAreLowered() {
    PublishedSettings thin = new PublishedSettings(300, 2_000, 400, 1_200, 200, 1, 1);

    PublishedResult result = price(Cases.swing(5), thin);

    assertThat(result.sizes().basisFunctions()).isEqualTo(20);
    assertThat(result.warnings()).first().asString().contains("quantiles were lowered to 18");
    assertBrackets(result.bounds(), 3.6028);
    assertThat(result.bounds().gap()).isLessThan(1);
  }

  @Test
  void aSizeOutOfRangeIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new PublishedSettings(1_000, 1_000, 1_000, 10, 0, 1, 1))
        .withMessageContaining("quantiles");
  }

  @Test
  void theBuyersSideAndThreeAssetsAreSentToTheAdaptiveMethod() {
    Problem pair = Cases.maxCall(new Ambiguity.None());
    Problem buyer = new Problem(pair.market(), pair.product(), pair.ambiguity(), Side.BUYER);
    Lognormal three =
        new Lognormal(
            RateCurve.flat(0),
            Collections.nCopies(3, Problems.asset(100, 0.2, 0)),
            Matrices.identity(3),
            List.of());

    assertThat(PublishedPricer.refusal(pair)).isEmpty();
    assertThat(PublishedPricer.refusal(buyer).orElseThrow()).contains("seller", "adaptive");
    assertThat(
            PublishedPricer.refusal(Problems.seller(three, pair.product(), pair.ambiguity()))
                .orElseThrow())
        .contains("two assets", "adaptive");
    assertThatIllegalArgumentException().isThrownBy(() -> price(buyer, TINY));
  }

  @Test
  void aDeadlineThatIsMetChangesNothing() {
    Clock clock = new Clock(1e9);

    PublishedResult result = PublishedPricer.price(Cases.call(), SMALL, alone(clock));

    assertThat(result.bounds()).isEqualTo(price(Cases.call(), SMALL).bounds());
    assertThat(result.warnings()).isEmpty();
    assertThat(clock.fractions).isSorted().last().matches(last -> last > 0.999 && last <= 1);
  }

  @Test
  void withHalfTheTimeNeededItAnswersInTimeFromSmallerSizes() {
    Clock ample = new Clock(1e9);
    PublishedPricer.price(Cases.call(), SMALL, alone(ample));
    Clock clock = new Clock(ample.fractions.size() / 2.0);

    PublishedResult result = PublishedPricer.price(Cases.call(), SMALL, alone(clock));

    assertThat(clock.secondsLeft()).isPositive();
    assertThat(clock.fractions).isSorted();
    assertThat(result.sizes().paths()).isBetween(SMALL.paths() / 4, SMALL.paths() - 1);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("maxSeconds"));
    assertBrackets(result.bounds(), CALL_PRICE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"first regression", "second regression", "upper bound", "lower bound"})
  void timeThatRunsOutInAnyPhaseLeavesValidBounds(String phase) {
    PublishedResult result = PublishedPricer.price(Cases.call(), SMALL, alone(stall(phase, 1)));

    assertThat(result.sizes().paths()).isEqualTo(Effort.FEWEST_PATHS);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("Time ran short"));
    assertThat(result.cutShort()).isTrue();
    assertBrackets(result.bounds(), CALL_PRICE);
  }

  @Test
  void aSlowStartDoesNotSendItToTheSmallestSizes() {
    Monitor slowStart =
        new Monitor() {
          private int readings;

          @Override
          public double secondsLeft() {
            return ++readings < 10 ? 100 : 70;
          }
        };

    PublishedResult result = PublishedPricer.price(Cases.call(), SMALL, alone(slowStart));

    assertThat(result.sizes().paths()).isBetween(Effort.FEWEST_PATHS + 1, SMALL.paths() - 1);
  }

  @Test
  void timeThatRunsOutLateInTheLowerBoundKeepsTheWorkThatIsDone() {
    Monitor monitor = stall("lower bound", 5 * SMALL.steps() + 1);

    PublishedResult result = PublishedPricer.price(Cases.call(), SMALL, alone(monitor));

    assertThat(result.sizes().paths()).isEqualTo(SMALL.paths());
    assertThat(result.sizes().lowerPaths()).isEqualTo(5 * 1024);
    assertThat(result.profile().paths()).isEqualTo(5 * 1024);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("Time ran short"));
    assertThat(result.cutShort()).isTrue();
    assertBrackets(result.bounds(), CALL_PRICE);
  }

  @Test
  void oneByteTooLittleMemoryShrinksTheSizesBy15Percent() {
    long memory = PublishedPricer.footprint(Cases.call(), SMALL).preferredBytes() - 1;
    Execution execution = new Execution(Runnable::run, 1, memory, Monitor.PATIENT);

    PublishedResult.Sizes sizes = PublishedPricer.price(Cases.call(), SMALL, execution).sizes();

    assertThat(List.of(sizes.paths(), sizes.lowerPaths(), sizes.refinement()))
        .containsExactly(8_500, 17_000, 6);
  }

  @Test
  void withLessMemoryThanPreferredItAnswersFromSmallerSizes() {
    Footprint footprint = PublishedPricer.footprint(Cases.call(), SMALL);
    long memory = (footprint.leastBytes() + footprint.preferredBytes()) / 2;

    PublishedResult result =
        PublishedPricer.price(
            Cases.call(), SMALL, new Execution(Runnable::run, 1, memory, Monitor.PATIENT));

    assertThat(result.sizes().paths()).isLessThan(SMALL.paths());
    assertThat(result.warnings()).singleElement().asString().contains("Memory ran short");
    assertThat(result.cutShort()).isTrue();
    assertBrackets(result.bounds(), CALL_PRICE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"first regression", "second regression", "upper bound", "lower bound"})
  void cancellingStopsAnyPhaseAtOnce(String phase) {
    List<String> reports = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(double fraction, String name) {
            reports.add(name);
          }

          @Override
          public boolean cancelled() {
            return reports.contains(phase);
          }
        };

    assertThatThrownBy(() -> PublishedPricer.price(Cases.call(), TINY, alone(monitor)))
        .isInstanceOf(CancellationException.class);
    assertThat(reports).containsOnlyOnce(phase).endsWith(phase);
  }

  @Test
  void aLikelihoodRatioThatAFewPathsDominateIsWarnedOf() {
    Problem call = Cases.call();
    Problem wild = Problems.seller(call.market(), call.product(), new Ambiguity.Ball(2, 0));

    assertThat(price(wild, TINY).warnings()).anyMatch(warning -> warning.contains("lowerPaths"));
  }

  /** Returns a monitor whose time is up once a phase has reported so many times. */
  private static Monitor stall(String phase, int reports) {
    return new Monitor() {
      private int seen;

      @Override
      public void progress(double fraction, String name) {
        seen += name.equals(phase) ? 1 : 0;
      }

      @Override
      public double secondsLeft() {
        return seen >= reports ? -1 : 100;
      }
    };
  }

  /** Loses a second at each report of progress. */
  private static final class Clock implements Monitor {
    private final double seconds;
    private final List<Double> fractions = new ArrayList<>();

    Clock(double seconds) {
      this.seconds = seconds;
    }

    @Override
    public void progress(double fraction, String phase) {
      fractions.add(fraction);
    }

    @Override
    public double secondsLeft() {
      return seconds - fractions.size();
    }
  }
}
