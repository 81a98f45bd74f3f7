package io.snell.history;

import static io.snell.history.Recovery.assertAccepted;
import static io.snell.history.Recovery.assertHonest;
import static io.snell.history.Recovery.assertRecovered;
import static io.snell.history.Recovery.misses;
import static io.snell.history.SimulatedCurves.CORRELATIONS;
import static io.snell.history.SimulatedCurves.LONG_TERM;
import static io.snell.history.SimulatedCurves.SEASONAL;
import static io.snell.history.SimulatedCurves.SPEED;
import static io.snell.history.SimulatedCurves.VOLATILITY;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.snell.api.BallAmbiguityJson;
import io.snell.api.CalibrationJson;
import io.snell.api.CurveVolatilityJson;
import io.snell.api.CurvesSummaryJson;
import io.snell.api.MeanRevertingModelJson;
import io.snell.request.input.Json;
import io.snell.request.input.Refusal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

final class CurveCalibrationTest {
  private static final Map<String, Double> TWO_FACTORS =
      Map.of(
          "/model/factors/0/meanReversion", SPEED,
          "/model/factors/0/volatility", VOLATILITY,
          "/model/factors/1/volatility", LONG_TERM);

  private static Map<String, Double> threeFactors() {
    Map<String, Double> truth = new HashMap<>(TWO_FACTORS);
    truth.put("/model/factors/2/volatility", SEASONAL);
    truth.put("/model/factors/2/seasonalPeak", 32.0);
    truth.put("/model/correlation/0/1", CORRELATIONS[0]);
    truth.put("/model/correlation/0/2", CORRELATIONS[1]);
    truth.put("/model/correlation/1/2", 0.0);
    return truth;
  }

  private static CalibrationJson calibrate(Map<String, ?> body) {
    return Calibrator.ofJson(Json.MAPPER.writeValueAsBytes(body), null, Map.of());
  }

  @Test
  void threeFactorsAreChosenAndRecovered() {
    CalibrationJson answer = calibrate(Map.of("curvesCsv", new SimulatedCurves(1, 4).file(12)));

    assertRecovered(answer, threeFactors());
    assertAccepted(answer);
    assertThat(requireNonNull(answer.hedge()).factors()).containsExactly(0, 1, 2);
    assertThat(((BallAmbiguityJson) answer.ambiguity()).drift()).isCloseTo(0.5, within(1e-3));
    assertThat(answer.alternatives()).hasSize(6);
    assertThat(answer.warnings()).noneMatch(text -> text.startsWith("Curves: The model gives"));
    assertThat(answer.diagnostics().get(0).standardDeviation()).isCloseTo(1, within(0.09));

    // A volatility from 1,000 moves has a standard error of 2.2%.
    CurvesSummaryJson curves = requireNonNull(answer.curves());
    assertThat(curves.volatilities()).hasSize(12);
    assertThat(curves.volatilities().subList(0, 11))
        .allSatisfy(row -> assertThat(row.fitted() / row.realised()).isCloseTo(1, within(0.09)));
    CurveVolatilityJson spread =
        curves.spreads().stream()
            .filter(row -> row.monthsAhead() == 2 && Integer.valueOf(6).equals(row.monthsApart()))
            .findFirst()
            .orElseThrow();
    // The second month is on average two months away, and the seasonal weights are opposite.
    double shortPart = VOLATILITY * (Math.exp(-SPEED * 2 / 12) - Math.exp(-SPEED * 8 / 12));
    double expected = Math.hypot(shortPart, SEASONAL * Math.sqrt(2));
    assertThat(List.of(spread.realised(), spread.fitted()))
        .allSatisfy(found -> assertThat(found / expected).isCloseTo(1, within(0.09)));
  }

  @Test
  void standardErrorsCover() {
    List<Double> misses = new ArrayList<>();
    for (int seed = 10; seed < 22; seed++) {
      String file = new SimulatedCurves(seed, 2).file(9);
      Map<String, Object> body = Map.of("curvesCsv", file, "factors", 3, "seasonal", false);
      misses.addAll(misses(calibrate(body), threeFactors()).values());
    }
    assertHonest(misses);
  }

  @Test
  void whatTheCurvesLackIsNotChosen() {
    SimulatedCurves market = new SimulatedCurves(2, 3, month -> VOLATILITY, 0, new double[2]);
    CalibrationJson answer = calibrate(Map.of("curvesCsv", market.exact().file(8)));

    assertRecovered(answer, TWO_FACTORS);
    assertThat(requireNonNull(answer.hedge()).factors()).containsExactly(0, 1);
  }

  @Test
  void aVolatilityByMonthIsRecovered() {
    IntToDoubleFunction byMonth = month -> 0.55 + 0.25 * Math.cos(month * Math.PI / 6);
    Map<String, Double> truth = threeFactors();
    truth.remove("/model/factors/0/volatility");
    for (int month = 0; month < 12; month++) {
      truth.put("/model/factors/0/volatilityByMonth/" + month, byMonth.applyAsDouble(month));
    }
    String file = new SimulatedCurves(3, 4, byMonth, SEASONAL, CORRELATIONS).file(10);
    assertRecovered(calibrate(Map.of("curvesCsv", file)), truth);
  }

  @Test
  void quartersAndSeasonsGiveTheSameFactorsAsMonths() {
    SimulatedCurves market = new SimulatedCurves(4, 3);
    List<Object> curves = new ArrayList<>();
    for (LocalDate date : market.tradeDates()) {
      List<Object> points = new ArrayList<>();
      for (int ahead = 1; ahead <= 24; ahead++) {
        YearMonth first = YearMonth.from(date).plusMonths(ahead);
        int month = first.getMonthValue();
        if (ahead <= 12 && month % 3 == 1) {
          String quarter = "Q" + (month + 2) / 3 + "-" + first.getYear();
          points.add(Map.of("period", quarter, "price", market.quote(date, first, 3)));
        } else if (month % 6 == 4) {
          String season = (month == 4 ? "Sum-" : "Win-") + first.getYear();
          points.add(Map.of("period", season, "price", market.quote(date, first, 6)));
        }
      }
      curves.add(Map.of("date", date.toString(), "points", points));
    }
    CalibrationJson answer = calibrate(Map.of("curves", curves));

    assertRecovered(answer, threeFactors());
    assertThat(requireNonNull(answer.curves()).volatilities())
        .map(CurveVolatilityJson::months)
        .containsOnly(3, 6);
  }

  @Test
  void theSpotAddsAFastFactorAndSpikesThatAreNotHedged() {
    SimulatedCurves market = new SimulatedCurves(5, 5).withFastParts();
    Map<String, Double> truth = threeFactors();
    truth.put("/model/factors/3/meanReversion", SimulatedCurves.FAST_SPEED);
    truth.put("/model/factors/3/volatility", SimulatedCurves.FAST_VOLATILITY);
    truth.put("/model/spikes/0/meanReversion", SimulatedCurves.SPIKE_SPEED);
    truth.put("/model/spikes/0/intensity", SimulatedCurves.INTENSITY);
    truth.put("/model/spikes/0/size/mean", SimulatedCurves.SPIKE_SIZE);
    String curves = market.file(10);
    for (int daysLate = 0; daysLate <= 1; daysLate++) {
      CalibrationJson answer =
          calibrate(Map.of("curvesCsv", curves, "csv", market.spotFile(daysLate)));

      assertRecovered(answer, truth);
      assertAccepted(answer);
      assertThat(requireNonNull(answer.hedge()).factors()).containsExactly(0, 1, 2);
      assertThat(requireNonNull(((MeanRevertingModelJson) answer.model()).correlation()).get(3))
          .containsExactly(0.0, 0.0, 0.0, 1.0);
      assertThat(((BallAmbiguityJson) answer.ambiguity()).intensity()).isGreaterThan(1);
      assertThat(answer.warnings().stream().filter(text -> text.contains("next trade date")))
          .hasSize(daysLate);
    }
  }

  @Test
  void whatDoesNotGoWithCurvesIsRefusedByName() {
    String file = new SimulatedCurves(6, 1).file(3);
    String spot = Simulated.daily(Simulated.prices(new double[32]));
    assertRefused("/model", Map.of("curvesCsv", file, "model", "lognormal"));
    assertRefused("/spikes", Map.of("curvesCsv", file, "spikes", true));
    assertRefused("/seasonal", Map.of("curvesCsv", file, "seasonal", true, "to", "2015-06-30"));
    assertRefused("/factors", Map.of("csv", spot, "factors", 3));
    assertRefused("/curves", Map.of("expiriesCsv", "2015-01,2014-12-29"));
    assertRefused("on trade dates of the curves", Map.of("curvesCsv", file, "csv", spot));
    assertRefused("two or more periods", Map.of("curvesCsv", new SimulatedCurves(6, 1).file(1)));
  }

  @Test
  void aFileInThePlaceOfASpotHistoryIsReadAsCurvesOnlyIfItHasThem() {
    CalibrationJson answer = calibrate(Map.of("csv", new SimulatedCurves(6, 1).file(3)));
    assertThat(answer.hedge()).isNotNull();
    assertThat(answer.warnings().get(0)).contains("read as forward curves");

    String oneSeries = new SimulatedCurves(6, 1).file(1);
    // Curves would skip the repeat, whose delivery has begun, and then have too few periods.
    assertThatThrownBy(() -> calibrate(Map.of("csv", oneSeries + "\n2015-01-05,2015-01,7")))
        .isInstanceOf(Refusal.class)
        .hasMessageNotContaining("periods that the date before has");
  }

  @Test
  void aStripOfNearbyMonthsIsToldOfExpiries() {
    String strip = "Date,NG01,NG02\n2015-01-05,2.88,2.87\n2015-01-06,2.94,2.93";
    assertRefused("give expiries to fit them as curves", Map.of("csv", strip));
  }

  private static void assertRefused(String message, Map<String, ?> body) {
    assertThatThrownBy(() -> calibrate(body))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @Test
  void howeverOddTheCurvesTheAnswerIsAcceptedInARequest() {
    Random random = new Random(7);
    int answered = 0;
    for (int trial = 0; trial < 30; trial++) {
      double[] logs = new double[400];
      double move = Math.pow(10, -3.5 + 2.3 * random.nextDouble());
      double own = random.nextInt(3) * move / 2;
      int periods = 3 + random.nextInt(6);
      int gap = new int[] {1, 7, 30}[trial % 3];
      StringBuilder file = new StringBuilder("Date,Period,Price");
      for (int step = 0, steps = 35 + random.nextInt(60); step < steps; step++) {
        LocalDate date = SimulatedCurves.START.plusDays((long) gap * step);
        double common = random.nextInt(4) == 0 ? 0 : move * random.nextGaussian();
        for (int i = 0; i < logs.length; i++) {
          logs[i] += common + own * random.nextGaussian();
        }
        for (int ahead = 1; ahead <= periods; ahead++) {
          YearMonth month = YearMonth.from(date).plusMonths(ahead);
          double price = 50 * Math.exp(logs[12 * (month.getYear() - 2015) + month.getMonthValue()]);
          file.append('\n').append(date).append(',').append(month).append(',').append(price);
        }
      }
      Map<String, Object> body = new HashMap<>(Map.of("curvesCsv", file.toString()));
      body.put("scale", random.nextBoolean() ? "log" : "arithmetic");
      body.put("factors", trial % 4 == 0 ? null : trial % 4);
      CalibrationJson answer;
      try {
        answer = calibrate(body);
      } catch (Refusal refusal) {
        assertThat(refusal).hasMessageContaining("too wildly");
        continue;
      }
      assertAccepted(answer);
      answered++;
    }
    assertThat(answered).isGreaterThan(25);
  }
}
