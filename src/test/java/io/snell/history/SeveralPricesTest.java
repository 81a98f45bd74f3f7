package io.snell.history;

import static io.snell.history.Recovery.assertAccepted;
import static io.snell.history.Recovery.assertHonest;
import static io.snell.history.Recovery.assertRecovered;
import static io.snell.history.Recovery.misses;
import static io.snell.history.Simulated.DAY;
import static io.snell.history.Simulated.START;
import static io.snell.history.Simulated.daily;
import static io.snell.history.Simulated.factor;
import static io.snell.history.Simulated.factors;
import static io.snell.history.Simulated.jumps;
import static io.snell.history.Simulated.prices;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.snell.api.BallAmbiguityJson;
import io.snell.api.CalibrationJson;
import io.snell.api.FittedPriceJson;
import io.snell.api.MeanRevertingModelJson;
import io.snell.api.ModelJson;
import io.snell.api.NamedPriceJson;
import io.snell.api.ScaleJson;
import io.snell.request.input.Json;
import io.snell.request.input.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.junit.jupiter.api.Test;

final class SeveralPricesTest {
  private static final String TWO = "column=A&column=B&";
  private static final String THREE = TWO + "column=C&";
  private static final String PLAIN = "factors=1&spikes=false&seasonal=false";

  private static CalibrationJson calibrate(String file, String query) {
    return Calibrator.ofFile(file.getBytes(UTF_8), null, Simulated.options(query));
  }

  private static CalibrationJson calibrate(Map<String, ?> body) {
    return Calibrator.ofJson(Json.MAPPER.writeValueAsBytes(body), null, Map.of());
  }

  private static List<NamedPriceJson> pricesOf(CalibrationJson answer) {
    return requireNonNull(((MeanRevertingModelJson) answer.model()).prices());
  }

  private static double[][] correlation(ModelJson model) {
    return Json.MAPPER.convertValue(
        ((MeanRevertingModelJson) model).correlation(), double[][].class);
  }

  private static double[] column(int count, IntToDoubleFunction price) {
    return IntStream.range(0, count).mapToDouble(price).toArray();
  }

  /** Returns two daily factors, with the speeds 60 and 30 and the volatilities 1 and 0.5. */
  private static double[][] pair(Random random, int days, double correlation) {
    return factors(
        random,
        days,
        DAY,
        new double[] {60, 30},
        new double[] {1, 0.5},
        new double[][] {{1, correlation}, {correlation, 1}});
  }

  private static Map<String, Double> ofPair(double correlation) {
    return Map.of(
        "/model/prices/0/factors/0/meanReversion", 60.0,
        "/model/prices/0/factors/0/volatility", 1.0,
        "/model/prices/1/factors/0/meanReversion", 30.0,
        "/model/prices/1/factors/0/volatility", 0.5,
        "/model/correlation/0/1", correlation);
  }

  private static boolean isWeekend(int day) {
    return START.plusDays(day).getDayOfWeek().getValue() > 5;
  }

  /** Returns the day itself, or the Friday before a day of the weekend. */
  private static int lastWeekday(int day) {
    return isWeekend(day) ? lastWeekday(day - 1) : day;
  }

  @Test
  void hourlyPowerIsFittedBesideDailyGasAndCarbon() {
    int hours = 24 * 600;
    double[][] x =
        factors(
            new Random(1),
            hours,
            DAY / 24,
            new double[] {300, 25, 15},
            new double[] {500, 0.6, 0.4},
            new double[][] {{1, 0.6, 0.3}, {0.6, 1, 0.5}, {0.3, 0.5, 1}});
    double[] gas = prices(x[1]);
    double[] carbon = prices(x[2]);
    // Both are fixed at 17:00. Gas stands in every hour of that day, and carbon only in its first.
    String file =
        Simulated.file(
            START::plusHours,
            column(hours, i -> 30 + x[0][i] + 20 * Math.sin(i * Math.PI / 12)),
            column(hours, i -> gas[24 * lastWeekday(i / 24) + 17]),
            column(hours, i -> i % 24 > 0 || isWeekend(i / 24) ? Double.NaN : carbon[i + 17]));
    CalibrationJson answer = calibrate(file, THREE + PLAIN + "&name=power,fuel,carbon&series=true");

    assertRecovered(
        answer,
        Map.ofEntries(
            entry("/model/prices/0/factors/0/meanReversion", 300.0),
            entry("/model/prices/0/factors/0/volatility", 500.0),
            entry("/model/prices/1/factors/0/meanReversion", 25.0),
            entry("/model/prices/1/factors/0/volatility", 0.6),
            entry("/model/prices/2/factors/0/meanReversion", 15.0),
            entry("/model/prices/2/factors/0/volatility", 0.4),
            entry("/model/correlation/0/1", 0.6),
            entry("/model/correlation/0/2", 0.3),
            entry("/model/correlation/1/2", 0.5)));
    assertAccepted(answer);
    assertThat(pricesOf(answer))
        .map(NamedPriceJson::name)
        .containsExactly("power", "fuel", "carbon");
    assertThat(pricesOf(answer))
        .map(NamedPriceJson::scale)
        .containsExactly(ScaleJson.ARITHMETIC, ScaleJson.LOG, ScaleJson.LOG);
    int weekdays = (int) IntStream.range(0, 600).filter(day -> !isWeekend(day)).count();
    List<FittedPriceJson> each = requireNonNull(answer.prices());
    assertThat(each)
        .map(price -> price.history().observations())
        .containsExactly(hours, weekdays, weekdays);
    assertThat(each).map(price -> price.shape() != null).containsExactly(true, false, false);
    assertThat(answer.series()).map(series -> series.column()).containsExactly("A", "B", "C");
    assertThat(answer.warnings())
        .anyMatch(text -> text.matches("power: The price is -.*arithmetic scale."))
        .anyMatch(text -> text.matches("fuel: .*repeated to fill the column."))
        .anyMatch(text -> text.matches("A move of fuel shows in power 1[5-9] h later.*"));
  }

  @Test
  void eachPriceIsFittedAsItWouldBeAloneAndSpikesDoNotDiluteTheCorrelation() {
    Random random = new Random(2);
    double[][] x = pair(random, 1200, 0.7);
    String file =
        daily(
            prices(x[0], jumps(random, 1200, 150, 40, i -> 0.3 * random.nextExponential())),
            prices(x[1], jumps(random, 1200, 150, 5, i -> 0.3 * random.nextExponential())));
    String options = "factors=1&seasonal=false&standardErrors=2";
    CalibrationJson answer = calibrate(file, TWO + options);
    for (int i = 0; i < 2; i++) {
      String heading = List.of("A", "B").get(i);
      CalibrationJson alone = calibrate(file, options + "&column=" + heading);
      MeanRevertingModelJson own = (MeanRevertingModelJson) alone.model();
      assertThat(pricesOf(answer).get(i).factors()).isEqualTo(own.factors());
      assertThat(pricesOf(answer).get(i).spikes()).hasSize(1).isEqualTo(own.spikes());
      assertThat(answer.spikes())
          .filteredOn(spike -> heading.equals(spike.column()))
          .hasSameSizeAs(alone.spikes());
    }
    // Its standard error is about 0.02. The moves of the prices are correlated by under 0.2.
    assertThat(correlation(answer.model())[0][1]).isCloseTo(0.7, within(0.08));
    BallAmbiguityJson set = (BallAmbiguityJson) answer.ambiguity();
    double rarest = requireNonNull(pricesOf(answer).get(1).spikes()).get(0).intensity();
    assertThat(set.drift()).isCloseTo(2 / Math.sqrt(1199 * DAY), within(1e-4));
    assertThat(set.intensity()).isBetween(0.5 * rarest, rarest);
    assertThat(answer.warnings()).anyMatch(text -> text.contains("narrowed from an intensity"));
    assertAccepted(answer);
  }

  @Test
  void shortAndLongTermFactorsHaveCorrelationsOfTheirOwn() {
    double[][] x =
        factors(
            new Random(3),
            3000,
            DAY,
            new double[] {120, 0, 20},
            new double[] {1, 0.5, 0.6},
            new double[][] {{1, 0, -0.3}, {0, 1, 0.7}, {-0.3, 0.7, 1}});
    CalibrationJson answer =
        calibrate(daily(prices(x[2]), prices(x[0], x[1])), TWO + "spikes=false&seasonal=false");
    assertRecovered(
        answer,
        Map.of(
            "/model/prices/0/factors/0/meanReversion", 20.0,
            "/model/prices/0/factors/0/volatility", 0.6,
            "/model/prices/1/factors/0/meanReversion", 120.0,
            "/model/prices/1/factors/0/volatility", 1.0,
            "/model/prices/1/factors/1/volatility", 0.5,
            "/model/correlation/0/1", -0.3,
            "/model/correlation/0/2", 0.7));
    assertThat(answer.parameters().get(6))
        .matches(found -> found.name().equals("correlation of A and the long-term factor of B"))
        .matches(found -> requireNonNull(found.standardError()) < 0.1);
  }

  @Test
  void twoFactorsEachGiveThePricesTheirCovariance() {
    double[] volatilities = {1, 0.5, 0.7, 0.4};
    double[][] truth = {{1, 0, 0.8, 0}, {0, 1, 0, 0.5}, {0.8, 0, 1, 0}, {0, 0.5, 0, 1}};
    double[][] x =
        factors(new Random(4), 3000, DAY, new double[] {150, 0, 80, 0}, volatilities, truth);
    CalibrationJson answer =
        calibrate(
            daily(prices(x[0], x[1]), prices(x[2], x[3])), TWO + "spikes=false&seasonal=false");
    double[][] found = correlation(answer.model());
    double covariance = 0;
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        covariance += found[i][2 + j] * volatility(answer, 0, i) * volatility(answer, 1, j);
      }
    }
    // From 3,000 moves the standard errors are about 0.02 and 0.07.
    assertThat(covariance).isCloseTo(0.8 * 0.7 + 0.5 * 0.5 * 0.4, within(0.08));
    assertThat(found[1][3]).isCloseTo(0.5, within(0.28));
    assertThat(answer.warnings()).anyMatch(text -> text.contains("three of their four"));
  }

  private static double volatility(CalibrationJson answer, int price, int factor) {
    return requireNonNull(
        requireNonNull(pricesOf(answer).get(price).factors()).get(factor).volatility());
  }

  @Test
  void theStandardErrorOfACorrelationCoversWhenOnePriceLacksWeekends() {
    Random random = new Random(5);
    List<Double> misses = new ArrayList<>();
    for (int history = 0; history < 20; history++) {
      double truth = random.nextDouble(-0.9, 0.9);
      double[][] x = pair(random, 400, truth);
      double[] gas = prices(x[1]);
      String file = daily(prices(x[0]), column(400, i -> isWeekend(i) ? Double.NaN : gas[i]));
      misses.add(misses(calibrate(file, TWO + PLAIN), ofPair(truth)).get("/model/correlation/0/1"));
    }
    assertHonest(misses);
  }

  @Test
  void aPriceThatIsDatedADayLateKeepsItsCorrelation() {
    double[][] x = pair(new Random(6), 600, -0.6);
    double[] power = prices(x[0]);
    CalibrationJson answer =
        calibrate(
            daily(column(600, i -> i == 0 ? Double.NaN : power[i - 1]), prices(x[1])), TWO + PLAIN);
    assertRecovered(answer, ofPair(-0.6));
    assertThat(answer.warnings()).anyMatch(text -> text.startsWith("A move of B shows in A 24 h"));
    assertThat(answer.warnings()).noneMatch(text -> text.contains("different hours"));
  }

  @Test
  void dailyPricesThatAreFixedHalfADayApartGetAWarning() {
    double[][] x =
        factors(
            new Random(14),
            1200,
            DAY / 2,
            new double[] {20, 20},
            new double[] {1, 1},
            new double[][] {{1, 0.8}, {0.8, 1}});
    String file =
        daily(prices(column(600, i -> x[0][2 * i])), prices(column(600, i -> x[1][2 * i + 1])));
    assertThat(calibrate(file, TWO + PLAIN).warnings())
        .anyMatch(text -> text.contains("different hours"));
  }

  @Test
  void eachHalfHasItsOwnCorrelation() {
    Random random = new Random(7);
    double[][] early = pair(random, 400, 0.8);
    double[][] late = pair(random, 400, 0);
    double[][] columns = new double[2][];
    Arrays.setAll(
        columns, c -> prices(column(800, i -> i < 400 ? early[c][399 - i] : late[c][i - 400])));
    CalibrationJson answer = calibrate(daily(columns), TWO + PLAIN);
    assertThat(answer.alternatives())
        .map(other -> other.name())
        .containsExactly("earlierHalf", "laterHalf", "slower", "faster", "calmer", "wilder");
    double[] found =
        requireNonNull(answer.alternatives()).stream()
            .mapToDouble(other -> correlation(other.model())[0][1])
            .toArray();
    // The standard error is (1 − ρ²) / √400.
    assertThat(found[0]).isCloseTo(0.8, within(0.072));
    assertThat(found[1]).isCloseTo(0, within(0.2));
    assertThat(found[5]).isEqualTo(correlation(answer.model())[0][1]);
  }

  @Test
  void correlationsThatCannotAllHoldAreMovedUntilTheyCan() {
    // Each pair shares a third of the days, in which it moves alike; but the last pair contrarily.
    Random random = new Random(8);
    double[][] columns = new double[3][300];
    for (int third = 0; third < 3; third++) {
      double[][] x = pair(random, 100, third == 2 ? -0.9 : 0.9);
      System.arraycopy(prices(x[0]), 0, columns[third], 100 * third, 100);
      System.arraycopy(prices(x[1]), 0, columns[(third + 1) % 3], 100 * third, 100);
      Arrays.fill(columns[(third + 2) % 3], 100 * third, 100 * third + 100, Double.NaN);
    }
    CalibrationJson answer = calibrate(daily(columns), THREE + PLAIN);
    double[][] found = correlation(answer.model());
    assertThat(
            Arrays.stream(
                    new EigenDecomposition(new Array2DRowRealMatrix(found)).getRealEigenvalues())
                .min()
                .orElseThrow())
        .isBetween(0.0, 0.05);
    assertThat(answer.warnings()).anyMatch(text -> text.contains("could not all hold at once"));
    assertAccepted(answer);
  }

  @Test
  void pricesWithNoTimesInCommonAreLeftIndependent() {
    double[][] x = pair(new Random(9), 200, 0.9);
    String file = daily(only(x[0], i -> i < 100), only(x[1], i -> i >= 90));
    CalibrationJson answer = calibrate(file, TWO + PLAIN);
    assertThat(correlation(answer.model())[0][1]).isZero();
    assertThat(answer.warnings()).anyMatch(text -> text.contains("A and B share only 10 times"));
  }

  private static double[] only(double[] path, IntPredicate days) {
    return column(path.length, i -> days.test(i) ? 50 * Math.exp(path[i]) : Double.NaN);
  }

  @Test
  void aGasDayInUtcGivesOnePriceADayAndKeepsOneThatDidNotMove() {
    Random random = new Random(10);
    double[] gas = prices(factor(random, 81, DAY, 30, i -> 0.5));
    gas[20] = gas[19];
    gas[60] = gas[59];
    // It starts at 05:00, and at 04:00 once the clocks have changed.
    String file =
        Simulated.file(
            START::plusHours,
            prices(factor(random, 24 * 80, DAY / 24, 300, i -> 2)),
            column(24 * 80, i -> gas[(i + (i < 24 * 40 ? 19 : 20)) / 24]));
    CalibrationJson answer = calibrate(file, TWO + PLAIN + "&series=true");
    assertThat(requireNonNull(answer.series()).get(1).prices())
        .isEqualTo(Arrays.stream(gas).skip(1).boxed().toList());
  }

  @Test
  void namesAreMadeShortAndDistinctAndPointsTakeThemToo() {
    double[][] x = pair(new Random(11), 50, 0.5);
    String heading = "Day-ahead price in the bidding zone of Germany";
    String file =
        daily(prices(x[0]), prices(x[1])).replace("A,B", heading + " 1," + heading + " 2");
    CalibrationJson ofFile = calibrate(file, "column=2&column=3&" + PLAIN);
    assertThat(pricesOf(ofFile))
        .map(NamedPriceJson::name)
        .containsExactly(
            "Day-ahead price in the bidding zone of G", "Day-ahead price in the bidding zone o 2");
    assertThat(ofFile.warnings()).anyMatch(text -> text.contains("power, fuel and carbon"));
    assertAccepted(ofFile);

    CalibrationJson ofPoints =
        calibrate(
            Map.of(
                "history", points(prices(x[0]), prices(x[1])),
                "name", List.of("power", "fuel"),
                "scales", List.of("arithmetic", "log"),
                "factors", 1,
                "spikes", false));
    assertThat(pricesOf(ofPoints).get(0).scale()).isEqualTo(ScaleJson.ARITHMETIC);
    assertThat(pricesOf(ofPoints).get(1))
        .isEqualTo(pricesOf(ofFile).get(1).toBuilder().name("fuel").build());
  }

  private static List<Map<String, Object>> points(double[] first, double[] second) {
    return IntStream.range(0, first.length)
        .mapToObj(
            i ->
                Map.<String, Object>of(
                    "date", START.toLocalDate().plusDays(i).toString(),
                    "prices", List.of(first[i], second[i])))
        .toList();
  }

  @Test
  void whatCannotBeFittedIsRefusedByName() {
    double[][] x = pair(new Random(12), 50, 0.5);
    String file = daily(x[0], prices(x[1]), prices(new double[50]), only(x[1], i -> i < 10));
    Map.ofEntries(
            entry(TWO + "name=power", "name: Needs a value for each of the 2 prices"),
            entry(TWO + "name=Gas&name=gas", "name: Two prices are called"),
            entry(TWO + "name=power,", "name: Each must have from 1 to 40"),
            entry(TWO + "name=a&name=" + "b".repeat(41), "name: Each must have from 1 to 40"),
            entry("column=B&name=power", "name: Is for a mean-reverting model of several"),
            entry(TWO + "model=lognormal&scales=log,log", "scales: Is for a mean-reverting"),
            entry(TWO + "scales=log,log&scale=log", "scales: Give either"),
            entry(TWO + "scales=log,linear", "scales: Must be"),
            entry(TWO + "scales=log,log", "A: Line 2: The price on 2015-01-01 is 0"),
            entry(TWO + "factors=3", "factors: One series shows at most 2"),
            entry(TWO + "seasonal=true", "seasonal: A: Needs at least"),
            entry(THREE + "name=power,fuel,carbon", "carbon: The prices in \"C\" do not move"),
            entry(TWO + "column=D", "D: The history is too short"),
            entry(THREE.repeat(3) + PLAIN, "column: A mean-reverting model has at most 8"))
        .forEach(
            (query, message) ->
                assertThatThrownBy(() -> calibrate(file, query), query)
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining(message));

    List<Map<String, Object>> curves =
        List.of(Map.of("date", "2015-01-01", "points", List.of(), "of", "fuel"));
    assertThatThrownBy(
            () -> calibrate(Map.of("csv", file, "column", List.of("A", "B"), "curves", curves)))
        .hasMessageStartingWith("/column: Curves go with one price");
    assertThatThrownBy(() -> calibrate(Map.of("history", points(x[0], x[1]), "curves", curves)))
        .hasMessageStartingWith("/history: Curves go with one price");
    assertThatThrownBy(() -> calibrate(Map.of("curves", curves)))
        .hasMessageStartingWith("/curves/0/of: Is for a back-test");
  }

  @Test
  void howeverOddTheColumnsTheAnswerIsAcceptedInARequest() {
    Random random = new Random(13);
    int answered = 0;
    for (int trial = 0; trial < 8; trial++) {
      int count = 70 + random.nextInt(60);
      double[] common = factor(random, count, DAY, 20, i -> 1);
      double[][] columns = new double[3][];
      for (int c = 0; c < 3; c++) {
        double own = trial % 4 == 0 ? 0 : Math.pow(10, random.nextDouble(-3, 0));
        double[] path = factor(random, count, DAY, random.nextInt(2) * 200, i -> own);
        double blank = random.nextInt(2) * 0.3;
        columns[c] =
            only(column(count, i -> common[i] + path[i]), i -> random.nextDouble() >= blank);
      }
      long minutes = new long[] {60, 1440, 7 * 1440}[trial % 3];
      String query =
          THREE + "standardErrors=" + trial % 11 + (trial % 2 == 0 ? "&factors=2" : "&spikes=true");
      CalibrationJson answer;
      try {
        answer = calibrate(Simulated.file(i -> START.plusMinutes(i * minutes), columns), query);
      } catch (Refusal refusal) {
        assertThat(refusal).hasMessageMatching(".*[ABC]: These prices move too wildly.*");
        continue;
      }
      assertAccepted(answer);
      answered++;
    }
    assertThat(answered).isGreaterThan(5);
  }
}
