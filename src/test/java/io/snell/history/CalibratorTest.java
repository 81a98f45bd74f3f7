package io.snell.history;

import static io.snell.history.Recovery.assertAccepted;
import static io.snell.history.Recovery.assertHonest;
import static io.snell.history.Recovery.assertRecovered;
import static io.snell.history.Recovery.misses;
import static io.snell.history.Simulated.DAY;
import static io.snell.history.Simulated.START;
import static io.snell.history.Simulated.daily;
import static io.snell.history.Simulated.factor;
import static io.snell.history.Simulated.jumps;
import static io.snell.history.Simulated.prices;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.snell.api.AlternativeJson;
import io.snell.api.BallAmbiguityJson;
import io.snell.api.CalibrationJson;
import io.snell.api.FactorJson;
import io.snell.api.FittedParameterJson;
import io.snell.api.MeanRevertingModelJson;
import io.snell.request.input.Refusal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

final class CalibratorTest {
  private static final String PLAIN = "factors=1&spikes=false&seasonal=false";
  private static final Map<String, Double> SPIKY =
      Map.of(
          "/model/factors/0/meanReversion", 20.0,
          "/model/factors/0/volatility", 0.9,
          "/model/factors/1/volatility", 0.35,
          "/model/spikes/0/meanReversion", 150.0,
          "/model/spikes/0/intensity", 8.0,
          "/model/spikes/0/size/mean", 0.3);

  private static CalibrationJson calibrate(String file, String query) {
    return Calibrator.ofFile(file.getBytes(UTF_8), null, Simulated.options(query));
  }

  private static double[][] spiky(Random random, int days) {
    return new double[][] {
      factor(random, days, DAY, 20, i -> 0.9),
      factor(random, days, DAY, 0, i -> 0.35),
      jumps(random, days, 150, 8, i -> 0.3 * random.nextExponential())
    };
  }

  @Test
  void twoFactorsAndSpikesAreChosenRecoveredAndDated() {
    double[][] paths = spiky(new Random(1), 3651);
    CalibrationJson answer = calibrate(daily(prices(paths)), "standardErrors=2");

    assertRecovered(answer, SPIKY);
    assertThat(answer.models()).hasSize(5).first().matches(model -> model.chosen());
    List<String> large =
        IntStream.range(1, 3651)
            .filter(i -> paths[2][i] - paths[2][i - 1] > 0.3)
            .mapToObj(i -> START.toLocalDate().plusDays(i).toString())
            .toList();
    assertThat(answer.spikes()).map(spike -> spike.date()).containsAll(large).hasSizeLessThan(80);
    assertThat(answer.diagnostics().get(0).standardDeviation()).isCloseTo(1, within(0.05));
    assertThat(answer.warnings()).singleElement().asString().contains("forward curve");
    BallAmbiguityJson set = (BallAmbiguityJson) answer.ambiguity();
    assertThat(set.drift()).isCloseTo(2 / Math.sqrt(10), within(1e-6));
    // Counting 80 spikes in ten years leaves 2 √80 / 10, and the small ones are hard to count.
    assertThat(set.intensity()).isBetween(1.5, 4.0);
  }

  @Test
  void standardErrorsCoverWithOneFactor() {
    Map<String, Double> truth =
        Map.of("/model/factors/0/meanReversion", 40.0, "/model/factors/0/volatility", 0.7);
    Random random = new Random(2);
    List<Double> misses = new ArrayList<>();
    for (int history = 0; history < 100; history++) {
      String file = daily(prices(factor(random, 600, DAY, 40, i -> 0.7)));
      misses.addAll(misses(calibrate(file, PLAIN), truth).values());
    }
    assertHonest(misses);
  }

  @Test
  void standardErrorsCoverWithTwoFactorsAndSpikes() {
    Random random = new Random(3);
    List<Double> misses = new ArrayList<>();
    for (int history = 0; history < 15; history++) {
      String file = daily(prices(spiky(random, 2920)));
      misses.addAll(
          misses(calibrate(file, "factors=2&spikes=true&seasonal=false"), SPIKY).values());
    }
    assertHonest(misses);
  }

  @Test
  void aVolatilityByMonthIsChosenOnlyIfItRepeats() {
    Map<String, Double> truth = new HashMap<>(Map.of("/model/factors/0/meanReversion", 30.0));
    double[] byMonth = {1.4, 1.2, 0.9, 0.6, 0.5, 0.5, 0.4, 0.5, 0.6, 0.7, 0.9, 1.2};
    IntStream.range(0, 12)
        .forEach(month -> truth.put("/model/factors/0/volatilityByMonth/" + month, byMonth[month]));
    Random random = new Random(4);
    double[] seasonal =
        factor(random, 1826, DAY, 30, i -> byMonth[START.plusDays(i - 1).getMonthValue() - 1]);
    assertRecovered(calibrate(daily(prices(seasonal)), ""), truth);

    double[] oneWildMonth = factor(random, 1826, DAY, 30, i -> i / 30 == 26 ? 3 : 0.5);
    CalibrationJson answer = calibrate(daily(prices(oneWildMonth)), "spikes=false");
    assertThat(answer.models()).noneMatch(model -> model.chosen() && model.seasonal());
    assertThat(answer.warnings()).anyMatch(text -> text.contains("from year to year"));
  }

  @Test
  void hourlyPricesLoseTheirShapeBeforeTheFit() {
    int hours = 24 * 150;
    double[] prices = factor(new Random(5), hours, DAY / 24, 600, i -> 500);
    Arrays.setAll(
        prices, i -> prices[i] + 30 * Math.sin(i * Math.PI / 12) - (i / 24 % 7 >= 5 ? 25 : 0) + 20);
    CalibrationJson answer =
        calibrate(Simulated.file(START::plusHours, prices), "scale=arithmetic");

    assertThat(answer.history().shapes()).containsExactly("timeOfDay", "timeOfWeek");
    assertRecovered(
        answer,
        Map.of("/model/factors/0/meanReversion", 600.0, "/model/factors/0/volatility", 500.0));
  }

  @Test
  void aSeasonIsRemovedButAWanderingPriceIsNotTakenForOne() {
    Random random = new Random(6);
    double[] season =
        IntStream.range(0, 2200).mapToDouble(i -> 0.4 * Math.cos(i / 58.13)).toArray();
    CalibrationJson answer =
        calibrate(daily(prices(season, factor(random, 2200, DAY, 30, i -> 0.7))), PLAIN);
    assertThat(answer.history().shapes()).containsExactly("season");
    assertRecovered(
        answer, Map.of("/model/factors/0/meanReversion", 30.0, "/model/factors/0/volatility", 0.7));

    CalibrationJson walk = calibrate(daily(prices(factor(random, 2200, DAY, 0, i -> 0.3))), PLAIN);
    assertThat(walk.history().shapes()).isEmpty();
    assertThat(walk.warnings())
        .anyMatch(text -> text.contains("does not show that the price reverts"));
  }

  @Test
  void tradingDaysAreEvenlySpacedAndALongGapIsCounted() {
    double[] walk = prices(factor(new Random(7), 5000, 7 * DAY / 5, 0, i -> 0.3));
    int[] kept = IntStream.range(0, 5000).filter(i -> i < 2000 || i > 4000).toArray();
    LocalDate monday = LocalDate.of(2005, 1, 3);
    String file =
        Simulated.file(
            i -> monday.plusDays(kept[i] / 5 * 7 + kept[i] % 5),
            Arrays.stream(kept).mapToDouble(i -> walk[i]).toArray());
    CalibrationJson answer = calibrate(file, "model=lognormal");

    // Calendar spacing would give 0.33, which is eight standard errors off.
    assertRecovered(answer, Map.of("/model/assets/0/volatility", 0.3));
    assertThat(answer.warnings()).anyMatch(text -> text.startsWith("There is no price between"));
  }

  @Test
  void lognormalAssetsHaveTheirCorrelationAndASingleOneItsJumps() {
    Random random = new Random(8);
    double[] common = factor(random, 2000, DAY, 0, i -> 0.3);
    double[] second = prices(common, factor(random, 2000, DAY, 0, i -> 0.4));
    assertRecovered(
        calibrate(daily(prices(common), second), "model=lognormal&column=A&column=B"),
        Map.of(
            "/model/assets/0/volatility", 0.3,
            "/model/assets/1/volatility", 0.5,
            "/model/correlation/0/1", 0.6));

    double[] crashes = jumps(random, 2000, 0, 10, i -> random.nextGaussian(-0.08, 0.06));
    assertRecovered(
        calibrate(daily(prices(common, crashes)), "model=lognormal"),
        Map.of(
            "/model/assets/0/volatility", 0.3,
            "/model/jumps/0/intensity", 10.0,
            "/model/jumps/0/size/mean", -0.08,
            "/model/jumps/0/size/standardDeviation", 0.06));
    assertThat(calibrate(daily(prices(common, crashes)), "model=lognormal&spikes=false").warnings())
        .anyMatch(text -> text.contains("fits badly in the tails"));
  }

  @Test
  void jumpsThatLastAreNotTakenForSpikes() {
    Random random = new Random(10);
    double[] lasting = jumps(random, 1800, 0.2, 10, i -> 0.1 * random.nextExponential());
    String file = daily(prices(factor(random, 1800, DAY, 0, i -> 0.4), lasting));

    CalibrationJson open = calibrate(file, "seasonal=false");
    assertThat(((MeanRevertingModelJson) open.model()).spikes()).isNull();
    assertThat(open.warnings()).anyMatch(text -> text.contains("the jumps do not fade"));

    CalibrationJson forced = calibrate(file, "seasonal=false&spikes=true");
    assertThat(((MeanRevertingModelJson) forced.model()).spikes())
        .singleElement()
        .matches(spike -> Math.log(2) / spike.meanReversion() < 22 * DAY);
    assertThat(forced.warnings()).anyMatch(text -> text.contains("do not fade as spikes do"));
  }

  @Test
  void spikesThatComeOnlyInWinterGetAWarning() {
    Random random = new Random(11);
    double[] winters =
        jumps(
            random,
            2200,
            150,
            24,
            i -> START.plusDays(i).getMonthValue() % 11 <= 2 ? 0.3 * random.nextExponential() : 0);
    String file = daily(prices(factor(random, 2200, DAY, 20, i -> 0.6), winters));
    assertThat(calibrate(file, "factors=1&seasonal=false").warnings())
        .anyMatch(text -> text.matches("Spikes cluster.*from November to February.*"));
  }

  @Test
  void moreStandardErrorsNeverNarrowEitherRadius() {
    Random random = new Random(12);
    double[] spikes = jumps(random, 500, 150, 30, i -> 0.3 * random.nextExponential());
    String file = daily(prices(factor(random, 500, DAY, 20, i -> 0.9), spikes));
    List<BallAmbiguityJson> sets = new ArrayList<>();
    for (double z : new double[] {0, 1, 1.5, 2, 3, 5, 10}) {
      CalibrationJson answer = calibrate(file, "factors=1&spikes=true&standardErrors=" + z);
      assertAccepted(answer);
      sets.add((BallAmbiguityJson) answer.ambiguity());
    }
    assertThat(sets.stream().map(BallAmbiguityJson::drift).toList()).isSorted().startsWith(0.0);
    assertThat(sets.stream().map(BallAmbiguityJson::intensity).toList()).isSorted().startsWith(0.0);
  }

  @Test
  void anIntensityWithoutAStandardErrorGetsTheWidestRadius() {
    // A jump every third week is more than weekly prices can hold, so the intensity is at its
    // limit.
    Random random = new Random(13);
    double[] weekly = factor(random, 600, 7 * DAY, 5, i -> 0.1);
    for (int week = 0; week < weekly.length; week += 3) {
      weekly[week] += 0.1 + 0.2 * random.nextExponential();
    }
    CalibrationJson answer =
        calibrate(
            Simulated.file(START::plusWeeks, prices(weekly)),
            "factors=1&spikes=true&seasonal=false");

    FittedParameterJson intensity = answer.parameters().get(2);
    assertThat(intensity.pointer()).endsWith("intensity");
    assertThat(intensity.standardError()).isNull();
    // The widest radius that can be priced for two years beside any drift is √(5 λ).
    assertThat(((BallAmbiguityJson) answer.ambiguity()).intensity())
        .isCloseTo(Math.sqrt(5 * intensity.value()), within(0.01));
  }

  @Test
  void alternativesShowEachHalfAndTheStandardErrors() {
    double[] path = factor(new Random(14), 2001, DAY, 40, i -> i <= 1000 ? 0.5 : 1);
    CalibrationJson answer = calibrate(daily(prices(path)), PLAIN);
    Map<String, FactorJson> others = new HashMap<>();
    for (AlternativeJson other : Objects.requireNonNull(answer.alternatives())) {
      others.put(other.name(), ((MeanRevertingModelJson) other.model()).factors().get(0));
    }

    // A volatility from 1,000 moves has a standard error of 2.2%.
    assertThat(others.get("earlierHalf")).matches(f -> isNear(f.volatility(), 0.5, 0.045));
    assertThat(others.get("laterHalf")).matches(f -> isNear(f.volatility(), 1, 0.09));
    FittedParameterJson speed = answer.parameters().get(0);
    FittedParameterJson volatility = answer.parameters().get(1);
    assertThat(others.get("slower")).matches(f -> isMoved(f.meanReversion(), speed, -2));
    assertThat(others.get("faster")).matches(f -> isMoved(f.meanReversion(), speed, 2));
    assertThat(others.get("calmer")).matches(f -> isMoved(f.volatility(), volatility, -2));
    assertThat(others.get("wilder")).matches(f -> isMoved(f.volatility(), volatility, 2));
  }

  private static boolean isMoved(@Nullable Double value, FittedParameterJson from, int errors) {
    return isNear(
        value, from.value() + errors * Objects.requireNonNull(from.standardError()), 1e-3);
  }

  private static boolean isNear(@Nullable Double value, double wanted, double tolerance) {
    return value != null && Math.abs(value - wanted) < tolerance;
  }

  @Test
  void pricesThatDoNotMoveAreRefused() {
    assertThatThrownBy(() -> calibrate(daily(prices(new double[50])), ""))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("do not move");
  }

  @Test
  void howeverOddTheHistoryTheAnswerIsAcceptedInARequest() {
    String[] models = {"scale=log", "scale=arithmetic", "model=lognormal", "factors=2"};
    long[] minutes = {1, 60, 1440, 7 * 1440, 43_830};
    Random random = new Random(9);
    int answered = 0;
    for (int trial = 0; trial < 80; trial++) {
      int count = 30 + random.nextInt(150);
      double move = Math.pow(10, -3 + 2.5 * random.nextDouble());
      double moving = trial % 3 == 0 ? 0.1 : 1;
      double[] prices =
          prices(
              factor(
                  random,
                  count,
                  1,
                  random.nextInt(3),
                  i -> random.nextDouble() < moving ? move : 0),
              jumps(random, count, 300, 20, i -> 20 * move * random.nextDouble()));
      long gap = minutes[trial % minutes.length];
      String query =
          models[trial % models.length]
              + "&standardErrors="
              + random.nextInt(11)
              + (random.nextBoolean() ? "&spikes=true" : "");
      CalibrationJson answer;
      try {
        answer = calibrate(Simulated.file(i -> START.plusMinutes(i * gap), prices), query);
      } catch (Refusal refusal) {
        assertThat(refusal).hasMessageMatching(".*(too wildly|do not move).*");
        continue;
      }
      assertAccepted(answer);
      answered++;
    }
    assertThat(answered).isGreaterThan(60);
  }
}
