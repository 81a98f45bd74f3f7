package io.snell.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import io.snell.engine.Monitor;
import io.snell.engine.ReferenceCase;
import io.snell.engine.control.Rationing;
import io.snell.engine.control.UseLimit;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.plant.Plant;
import io.snell.reference.KnownPrice;
import io.snell.reference.KnownPrice.Family;
import io.snell.testing.Pricings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

/**
 * The quick part of the benchmarks' coverage audit. Its clock ticks when it is read, so the seeds
 * decide everything. An honest method would fail each check with a chance of {@link
 * Audit#FALSE_ALARM}.
 */
class CoverageTest {
  private static final long BYTES = 40L << 20;

  /**
   * Samples of a thousand paths have heavy tails, which blur a measured spread by about a tenth.
   */
  private static final double MOST_SPREAD = 1.3;

  /** Some runs end before their first fit, some after a pilot, and some in the last sample. */
  private static final List<Double> SECONDS = List.of(0.1, 0.003, 0.03, 0.01);

  private static final List<Double> TOLERANCES = List.of(0.01, 0.1, 0.001);

  private static Supplier<Monitor> ticking(double seconds) {
    return () ->
        new Monitor() {
          private double left = seconds;

          @Override
          public double secondsLeft() {
            left -= 1e-4;
            return left;
          }
        };
  }

  /** Returns the first requests of a family that have few enough dates and jumps to be quick. */
  private static Stream<KnownPrice> quick(Family family) {
    return LongStream.iterate(1, seed -> seed + 1)
        .mapToObj(family::draw)
        .filter(known -> isQuick(Pricings.problem(known.request())));
  }

  private static boolean isQuick(Problem problem) {
    double jumps = Arrays.stream(problem.market().factorModel().intensities()).sum();
    return problem.product().dates() <= 12 && jumps * problem.product().maturity() < 2;
  }

  private static void assertCovered(List<Audit> audits) {
    for (Audit audit : audits) {
      assertThat(audit.misses())
          .as("misses of %s", audit.known())
          .isLessThanOrEqualTo(
              Audit.mostMisses(audit.runs().size(), Audit.FALSE_ALARM / audits.size()));
    }
    int runs = audits.stream().mapToInt(audit -> audit.runs().size()).sum();
    assertThat(audits.stream().mapToInt(Audit::misses).sum())
        .as("misses of %d runs", runs)
        .isLessThanOrEqualTo(Audit.mostMisses(runs, Audit.FALSE_ALARM));
  }

  @ParameterizedTest
  @CsvSource({
    "FORWARDS, 16, 10",
    "OPTIONS, 12, 10",
    "ASSETS, 12, 10",
    "BASKETS, 8, 8",
    "EARLY_EXERCISE, 4, 10",
    "HEDGES, 16, 8",
    "HEDGED_EXERCISE, 4, 8",
    "CYCLES, 12, 3",
    "PLANTS, 8, 3",
    "SPARK_SPREADS, 8, 3",
    "INDICES, 16, 3"
  })
  void intervalsMissNoMoreOftenThanTheyClaim(Family family, int requests, int seeds) {
    List<Audit> audits = new ArrayList<>();
    for (KnownPrice known : quick(family).limit(requests).toList()) {
      double tolerance = TOLERANCES.get(audits.size() % TOLERANCES.size());
      double seconds = SECONDS.get(audits.size() % SECONDS.size());
      audits.add(Trial.adaptive(tolerance, BYTES, ticking(seconds)).audit(known, seeds));
    }

    assertCovered(audits);
  }

  /** A request gets a fee only if it has very many states, so these small ones are given theirs. */
  @Test
  void soDoThoseOfPlantsThatPayAFeeForEachStart() {
    Trial plain = Trial.adaptive(0.02, BYTES, ticking(0.1));
    Trial charged = problem -> plain.prepare(withFee(problem));
    assertCovered(
        quick(Family.PLANTS)
            .filter(known -> known.request().at("/plant/maxStarts").asInt(0) == 1)
            .limit(3)
            .map(known -> charged.audit(known, 3))
            .toList());
  }

  private static Problem withFee(Problem problem) {
    int most = ((Plant) problem.product()).terms().maxStarts();
    return problem.with(
        Rationing.free(
            List.of(new UseLimit(most, most, new int[problem.product().dates()], false))));
  }

  @ParameterizedTest
  @EnumSource(names = {"FORWARDS", "OPTIONS", "HEDGES"})
  void soDoThoseOnFourOrFiveFactors(Family family) {
    Trial trial = Trial.adaptive(0.05, 4 * BYTES, ticking(0.15));

    assertCovered(
        quick(family)
            .filter(known -> known.request().at("/model/factors").size() > 3)
            .filter(known -> known.request().at("/model/spikes").size() < 2)
            .limit(2)
            .map(known -> trial.audit(known, 4))
            .toList());
  }

  @Test
  void atKnownPricesNoIntervalMissesAndEachIsTight() {
    for (KnownPrice known : quick(Family.VOLUMES).limit(60).toList()) {
      Audit audit = Trial.adaptive(0.005, BYTES, () -> Monitor.PATIENT).audit(known, 1);

      assertThat(audit.misses()).as("%s for %s", audit.runs(), known).isZero();
      assertThat(audit.runs().get(0).bounds().width())
          .as("%s", known)
          .isLessThan(0.005 * Math.abs(known.low()) + known.high() - known.low());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theSpreadOverSeedsIsWhatTheStandardErrorsSay(boolean bets) {
    List<KnownPrice> requests =
        Stream.concat(
                Stream.of(named("truth/buyer-forward"), named("truth/one-sale")),
                Stream.of(Family.FORWARDS, Family.OPTIONS, Family.BASKETS)
                    .flatMap(
                        family -> quick(family).filter(CoverageTest::isMildlyAmbiguous).limit(2)))
            .toList();

    List<Audit> audits =
        requests.stream().map(known -> Trial.onOneFit(bets).audit(known, 24)).toList();

    assertCovered(audits);
    assertThat(audits.stream().map(Audit::spread).reduce(Audit.Spread::plus).orElseThrow().ratio())
        .isBetween(1 / (MOST_SPREAD * MOST_SPREAD), MOST_SPREAD);
  }

  private static boolean isMildlyAmbiguous(KnownPrice known) {
    double divergence = known.divergence();
    return divergence > 0.05 && divergence < 1;
  }

  /**
   * With a shared instant these missed four to seven times in ten, and with a bet nearly always.
   */
  @ParameterizedTest
  @CsvSource({"buyer-forward, 40", "one-sale, 40", "wide-ambiguity, 6"})
  void oneDateAndWideAmbiguityAreCoveredAtTheirTolerance(String name, int seeds) {
    ReferenceCase known = ReferenceCase.named("truth/" + name);

    Audit audit =
        Trial.adaptive(known.tolerance(), 1L << 28, () -> Monitor.PATIENT)
            .audit(named(known.name()), seeds);

    assertCovered(List.of(audit));
    assertThat(audit.runs()).allMatch(Audit.Run::toleranceMet);
  }

  /**
   * Here ℓ²T is 6, and a bet is made on fewer paths than that would need if spikes lasted. The
   * prices are {@code GridSolver}'s, which takes too long to run here.
   */
  @ParameterizedTest
  @CsvSource({"buyer, 0.4, 28.61, 28.93", "seller, 0.02, 202.92, 204.85"})
  void aBatteryIsCoveredUnderWideDoubtAboutBriefSpikes(
      String side, double tolerance, double low, double high) {
    ObjectNode request =
        Pricings.json(
            """
            {"valuationDate": "2027-01-01", "side": "%s",
             "model": {"type": "meanReverting", "scale": "arithmetic", "forwardCurve": [{"date": "2027-01-01", "price": 50}],
               "factors": [{"meanReversion": 900, "volatility": 600}],
               "spikes": [{"meanReversion": 9000, "intensity": 900, "size": {"type": "exponential", "mean": 40}}]},
             "storage": {"capacity": 1, "injection": {"rate": 1, "efficiency": 0.9}, "withdrawal": {"rate": 1},
               "exercise": {"type": "calendar", "frequency": "hourly", "from": "2027-01-01", "to": "2027-01-03"}},
             "ambiguity": {"type": "ball", "drift": 3, "intensity": 800}}
            """,
            side);
    Audit audit =
        Trial.adaptive(tolerance, 1L << 28, () -> Monitor.PATIENT)
            .audit(new KnownPrice(request, low, high), 3);
    assertCovered(List.of(audit));
  }

  private static KnownPrice named(String name) {
    ReferenceCase known = ReferenceCase.named(name);
    return new KnownPrice((ObjectNode) known.request(), known.low(), known.high());
  }

  /** The spike matters only if it comes in the last weeks, which it does on one path in 3,500. */
  @Test
  void jumpsThatTheSampleMissesAreAllowedFor() {
    ObjectNode request =
        Pricings.json(
            """
            {"valuationDate": "2027-01-01",
             "model": {"type": "meanReverting", "scale": "arithmetic", "forwardCurve": [{"date": "2027-01-01", "price": 100}],
               "factors": [{"meanReversion": 0, "volatility": 1}],
               "spikes": [{"meanReversion": 35, "intensity": 0.01, "size": {"type": "fixed", "value": 50}}]},
             "contract": {"payoff": {"type": "forward", "strike": 90}, "minRights": 1, "exercise": {"type": "times", "times": [7]}}}
            """);

    assertCovered(List.of(Trial.onOneFit(false).audit(new KnownPrice(request, 10, 10), 20)));
  }

  @Test
  void thePublishedMethodIsCoveredToo() {
    Trial trial = Trial.published(2000);

    assertCovered(
        Stream.of(Family.FORWARDS, Family.OPTIONS, Family.ASSETS)
            .flatMap(family -> quick(family).filter(Trial::isForPublished).limit(5))
            .map(known -> trial.audit(known, 10))
            .toList());
  }

  /** Paths that miss the density's mass pull a mean towards 0, which is upwards from this price. */
  @Test
  void thePublishedLowerBoundOfALossHoldsUnderWideAmbiguity() {
    ObjectNode request =
        Pricings.json(
            """
            {"model": {"type": "lognormal", "assets": [{"spot": 100, "volatility": 0.05}]},
             "contract": {"payoff": {"type": "forward", "strike": 500}, "minRights": 1, "exercise": {"type": "times", "times": [4]}},
             "ambiguity": {"type": "ball", "drift": 2}}
            """);
    double price = 100 * Math.exp(2 * 0.05 * 4) - 500;

    assertCovered(List.of(Trial.published(2000).audit(new KnownPrice(request, price, price), 20)));
  }
}
