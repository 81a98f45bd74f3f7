package io.snell.pricing.backtest;

import static io.snell.pricing.backtest.SimulatedMarket.DATES;
import static io.snell.pricing.backtest.SimulatedMarket.discount;
import static io.snell.web.support.Requests.edit;
import static io.snell.web.support.Requests.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.Problems;
import io.snell.engine.math.Moments;
import io.snell.testing.Pricings;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class BacktestTest {
  /** It moves whole lots of 10, so a small programme finds its best schedule. */
  private static final String STORE =
      "storage: {%s, capacity: 50, injection: {rate: 10, cost: 0.2}, withdrawal: {rate: 20}, end: {maxInventory: 0}}";

  private static final String RIGHTS =
      "contract: {%s, payoff: {type: 'forward', strike: 29}, rights: 5, minRights: 4, refraction: 2, quantity: 10}";
  private static final String VOLUMES =
      "contract: {%s, payoff: {type: 'forward', strike: 29}, volumes: {minPerDate: 1, maxPerDate: 7, minTotal: 50, maxTotal: 80}}";
  private static final String MONTHLY = "/backtest/reprice = 'monthly'";
  private static final String DELTAS = "/backtest/hedging = 'deltas'";

  private static double[] column(JsonNode report, String field) {
    return report
        .required("dates")
        .valueStream()
        .mapToDouble(row -> row.required(field).asDouble())
        .toArray();
  }

  private static double total(JsonNode report, String field) {
    return report.required("totals").required(field).asDouble();
  }

  /** Returns the store's best cash from a date and a number of lots on, at some prices by date. */
  private static double best(int first, int lots, ToDoubleFunction<LocalDate> price) {
    double[] later = {0, -1e9, -1e9, -1e9, -1e9, -1e9};
    for (int date = DATES.size() - 1; date >= first; date--) {
      LocalDate day = DATES.get(date);
      double[] now = new double[later.length];
      Arrays.fill(now, -1e9);
      for (int held = 0; held <= 5; held++) {
        for (int after = Math.max(held - 2, 0); after <= Math.min(held + 1, 5); after++) {
          now[held] = Math.max(now[held], later[after] + cash(10 * (after - held), day, price));
        }
      }
      later = now;
    }
    return later[lots];
  }

  private static double cash(double volume, LocalDate day, ToDoubleFunction<LocalDate> price) {
    return -volume * (price.applyAsDouble(day) + (volume > 0 ? 0.2 : 0)) * discount(day);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aStoreKeepsToItsTermsAndNeverBeatsAnIndependentHindsight(long seed) {
    SimulatedMarket market = new SimulatedMarket(seed);
    ToDoubleFunction<LocalDate> came = day -> market.forward(day, day);
    JsonNode report = Pricings.backtest(market.request(STORE, MONTHLY, DELTAS));
    double level = 0;
    for (int date = 0; date < DATES.size(); date++) {
      JsonNode row = report.at("/dates/" + date);
      double volume = row.get("volume").asDouble();
      level += volume;
      assertThat(volume).isBetween(-20.0, 10.0);
      assertThat(row.get("closingLevel").asDouble())
          .isBetween(0.0, 50.0)
          .isCloseTo(level, within(1e-6));
      assertThat(row.get("cash").asDouble())
          .isCloseTo(cash(volume, DATES.get(date), came), within(1e-6));
    }
    assertThat(level).isCloseTo(0, within(1e-6));
    assertThat(total(report, "hindsight"))
        .isCloseTo(best(0, 0, came), within(1e-6))
        .isGreaterThanOrEqualTo(total(report, "policy"));
    for (String field : List.of("hedges", "intrinsicSchedule", "rollingIntrinsic", "hindsight")) {
      assertThat(Arrays.stream(column(report, field)).sum())
          .as(field)
          .isCloseTo(total(report, field), within(1e-6));
    }
    JsonNode pricings = report.get("pricings");
    assertThat(pricings.findValuesAsString("date"))
        .containsExactly("2026-12-31", "2027-01-31", "2027-02-28", "2027-03-31");
    assertThat(
            pricings
                .valueStream()
                .mapToDouble(row -> row.get("cash").asDouble() + row.get("hedges").asDouble())
                .sum())
        .isCloseTo(total(report, "total"), within(1e-6));
  }

  @Test
  void rollingIntrinsicLocksInTheFirstValueAndNeverLoses() {
    for (long seed = 1; seed <= 6; seed++) {
      SimulatedMarket market = new SimulatedMarket(seed);
      JsonNode report = Pricings.backtest(market.request(STORE));
      double intrinsic = best(0, 0, day -> market.forward(SimulatedMarket.TODAY, day));
      assertThat(total(report, "rollingIntrinsic")).isGreaterThanOrEqualTo(intrinsic - 1e-6);

      ObjectNode still =
          market.request(STORE, "/backtest/hedging = 'intrinsic'", "/backtest/curves");
      JsonNode hedged = Pricings.backtest(still);
      assertThat(total(hedged, "intrinsicSchedule") + total(hedged, "hedges"))
          .isCloseTo(intrinsic, within(1e-6));
      assertThat(hedged.get("totals").has("rollingIntrinsic")).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, monthly, deltas",
    "1, weekly, intrinsic",
    "2, monthly, deltas",
    "1, monthly, deltas"
  })
  void laterPricesAndCurvesChangeNoEarlierMoveOrHedge(int kind, String reprice, String hedging) {
    String terms = List.of(STORE, RIGHTS, VOLUMES).get(kind);
    ObjectNode request =
        new SimulatedMarket(4)
            .request(
                terms,
                "/backtest/reprice = '" + reprice + "'",
                "/backtest/hedging = '" + hedging + "'",
                "/model/factors = [{meanReversion: 9, volatility: 0.6}, {meanReversion: 0, volatility: 0.2}]",
                "/method/tolerance = 0.05");
    ObjectNode changed = request.deepCopy();
    // The ninth date is 3 March, and the third curve is that of 31 March.
    Stream.concat(
            changed.at("/backtest/history").valueStream().skip(9),
            changed.at("/backtest/curves/2/points").valueStream())
        .forEach(point -> ((ObjectNode) point).put("price", 70 - point.get("price").asDouble()));
    JsonNode before = Pricings.backtest(request);
    JsonNode after = Pricings.backtest(changed);
    for (String field : List.of("volume", "cash", "hedges", "rollingIntrinsic")) {
      assertThat(Arrays.copyOf(column(after, field), 9))
          .as(field)
          .isEqualTo(Arrays.copyOf(column(before, field), 9));
    }
    assertThat(after.get("pricings").findValues("sold").subList(0, 3))
        .isEqualTo(before.get("pricings").findValues("sold").subList(0, 3));
    assertThat(total(after, "policy")).isNotEqualTo(total(before, "policy"));

    double[] volumes = column(after, "volume");
    if (terms.equals(RIGHTS)) {
      int[] used = IntStream.range(0, volumes.length).filter(date -> volumes[date] > 0).toArray();
      assertThat(used.length).isBetween(4, 5);
      assertThat(IntStream.range(1, used.length).map(i -> used[i] - used[i - 1]))
          .allMatch(gap -> gap > 2);
    } else if (terms.equals(VOLUMES)) {
      assertThat(Arrays.stream(volumes)).allMatch(volume -> volume >= 1 && volume <= 7);
      assertThat(Arrays.stream(volumes).sum()).isBetween(50 - 1e-6, 80 + 1e-6);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {STORE, RIGHTS})
  void onTheModelsOwnHistoriesTheMeanIsThePriceAndDeltasNarrowTheSpread(String terms) {
    List<ObjectNode> reports =
        LongStream.rangeClosed(1, 40)
            .mapToObj(
                seed ->
                    Pricings.backtest(
                        new SimulatedMarket(1000 * seed).request(terms, MONTHLY, DELTAS)))
            .toList();
    double price = reports.get(0).get("estimate").asDouble();
    Function<String, double[]> sample =
        field -> reports.stream().mapToDouble(report -> total(report, field)).toArray();
    Problems.assertMean(sample.apply("policy"), price, "the policy's cash");
    Problems.assertMean(sample.apply("total"), price, "the hedged cash");
    Problems.assertMean(sample.apply("percentile"), 0.5, "the percentile");
    assertThat(Moments.of(sample.apply("total")).deviation())
        .isLessThan(0.7 * Moments.of(sample.apply("policy")).deviation());
  }

  /**
   * A forward that must be taken on the last date is worth what the last price leads one to expect.
   */
  @Test
  void whenThePricesEndWhatIsLeftIsValuedAndTheForwardsAreMarked() {
    SimulatedMarket market = new SimulatedMarket(5);
    JsonNode report =
        Pricings.backtest(
            market.request(
                "contract: {payoff: {type: 'forward', strike: 20}, rights: 2, minRights: 2, exercise: {type: 'dates', dates: ['2027-02-10', '2027-04-28']}}",
                "/hedge = {forwards: [{period: 'Apr-27', sold: 3}]}",
                "/backtest/to = '2027-03-01'"));
    LocalDate last = DATES.get(DATES.size() - 1);
    double expected = market.forward(LocalDate.of(2027, 2, 10), last);
    assertThat(report.at("/totals/lastDate").asString()).isEqualTo("2027-02-10");
    assertThat(total(report, "remainingValue"))
        .isCloseTo(discount(last) * (expected - 20), within(0.01));
    assertThat(total(report, "hedges"))
        .isCloseTo(3 * discount(last) * (33 - expected), within(1e-6));
    assertThat(report.get("warnings").toString()).contains("ends on 2027-02-10");
  }

  /** The clocks go back on the second day, which has 25 hours, and the file is in UTC. */
  @Test
  void knowingEachDaysPricesLiesBetweenThePolicyAndHindsight() {
    StringBuilder file = new StringBuilder("Time (UTC),Price\n");
    Random random = new Random(3);
    for (int quarter = 0; quarter < 4 * 73; quarter++) {
      file.append(LocalDateTime.of(2027, 10, 29, 22, 0).plusMinutes(15L * quarter))
          .append(',')
          .append(random.nextInt(160))
          .append('\n');
    }
    ObjectNode request =
        (ObjectNode)
            json(
                """
                {valuationDate: '2027-10-29', timeZone: 'Europe/Berlin', method: {type: 'adaptive', tolerance: 0.01},
                 model: {type: 'meanReverting', scale: 'arithmetic', spot: 80, factors: [{meanReversion: 9000, volatility: 3000}]},
                 storage: {exercise: {type: 'calendar', from: '2027-10-30', to: '2027-11-01', frequency: 'hourly'},
                   capacity: 20, injection: {rate: 10, efficiency: 0.8}, withdrawal: {rate: 10}}}
                """);
    request.putObject("backtest").put("csv", file.toString());
    JsonNode blind = Pricings.backtest(request);
    JsonNode sighted = Pricings.backtest(edit(request, "/backtest/foresight = 'day'"));
    assertThat(sighted.get("dates").findValuesAsString("date"))
        .hasSize(73)
        .contains("2027-10-31T02:00+02:00", "2027-10-31T02:00+01:00");
    assertThat(sighted.get("warnings").toString()).contains("mean of its prices");
    assertThat(total(sighted, "policy"))
        .isGreaterThan(total(blind, "policy"))
        .isBetween(0.9 * total(sighted, "hindsight"), total(sighted, "hindsight") + 1e-6);
    assertThat(Arrays.stream(column(sighted, "power")).max().orElseThrow()).isEqualTo(12.5);
  }

  /** Selling the delta of a forward locks in its price. */
  @Test
  void aLognormalModelIsPricedAgainFromItsSpot() {
    ObjectNode request =
        new SimulatedMarket(6)
            .request(
                "contract: {payoff: {type: 'forward', strike: 20}, minRights: 1, exercise: {type: 'dates', dates: ['2027-04-28']}}",
                "/model = {type: 'lognormal', zeroRates: [{date: '2027-01-01', rate: 0.01}, {date: '2027-04-28', rate: 0.05}], assets: [{spot: 26, volatility: 0.6}]}",
                "/backtest/curves",
                MONTHLY,
                DELTAS);
    JsonNode report = Pricings.backtest(request);
    assertThat(total(report, "total"))
        .isCloseTo(26 - 20 * discount(LocalDate.of(2027, 4, 28)), within(0.02));
    assertThat(report.get("pricings").findValues("value").stream().distinct()).hasSize(4);
  }
}
