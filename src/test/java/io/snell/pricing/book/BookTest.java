package io.snell.pricing.book;

import static io.snell.web.support.Requests.book;
import static io.snell.web.support.Requests.deal;
import static io.snell.web.support.Requests.edit;
import static io.snell.web.support.Requests.json;
import static io.snell.web.support.Requests.put;
import static io.snell.web.support.Requests.store;
import static io.snell.web.support.Requests.swing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.api.BookJson;
import io.snell.api.BookMarketJson;
import io.snell.api.BookRequestJson;
import io.snell.api.BookTotalsJson;
import io.snell.api.DealJson;
import io.snell.api.DealValueJson;
import io.snell.api.DeltaJson;
import io.snell.api.FaultJson;
import io.snell.api.IntervalJson;
import io.snell.api.ResultJson;
import io.snell.api.SideJson;
import io.snell.api.WhatIfRangeJson;
import io.snell.api.WhatIfValueJson;
import io.snell.pricing.BookSubmission;
import io.snell.request.Resolved;
import io.snell.request.curve.Curve;
import io.snell.request.input.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Totals against closed forms, and the faults of a book. */
class BookTest {
  private static final double RATE = 0.06;
  private static final double RADIUS = 0.3;

  /** Three calls bought, and a put and half a call sold, all European and on a share at 36. */
  private static final LocalBook OPTIONS =
      LocalBook.price(
          edit(
              book(
                  put("/ambiguity = {type: 'ball', drift: " + RADIUS + "}"),
                  european("call", 34, 3),
                  european("put", 40, -1),
                  european("call", 38, -0.5)),
              """
              /whatIf = [
                {label: 'Down', model: {type: 'lognormal', rate: 0.06, assets: [{spot: 33, volatility: 0.2}]}},
                {keepCurve: true, model: {type: 'lognormal', assets: [{spot: 1, volatility: 0.35}]}}]
              """));

  private static ObjectNode european(String type, double strike, double position) {
    return deal(
        type + " " + (int) strike,
        position,
        json(
            "{contract: {payoff: {type: '%s', strike: %s}, exercise: {type: 'times', times: [1]}}}",
            type, strike));
  }

  /** Black's price, where the drift is moved by so many volatilities. */
  private static double black(
      int sign, double spot, double strike, double volatility, double drift) {
    double forward = spot * Math.exp(RATE + drift * volatility);
    double score = Math.log(forward / strike) / volatility + volatility / 2;
    NormalDistribution normal = new NormalDistribution();
    return sign
        * Math.exp(-RATE)
        * (forward * normal.cumulativeProbability(sign * score)
            - strike * normal.cumulativeProbability(sign * (score - volatility)));
  }

  /** The worst drift is down for a bought call and a sold put, and up for a sold call. */
  private static double[] exact(double spot, double volatility) {
    return new double[] {
      3 * black(1, spot, 34, volatility, -RADIUS),
      -black(-1, spot, 40, volatility, -RADIUS),
      -0.5 * black(1, spot, 38, volatility, RADIUS)
    };
  }

  private static double total(double spot, double volatility) {
    return Arrays.stream(exact(spot, volatility)).sum();
  }

  /** Half of an interval is at least 1.96 standard errors, so this allows about four. */
  private static void assertHolds(IntervalJson interval, double value) {
    double half = (interval.high() - interval.low()) / 2;
    assertThat(half).isBetween(0.0, 0.1);
    assertThat(value).isBetween(interval.low() - half - 1e-9, interval.high() + half + 1e-9);
  }

  @Test
  void eachDealHasItsOwnSideAndSignAndTheTotalIsTheirSum() {
    BookJson book = OPTIONS.answer();
    assertThat(book.deals())
        .extracting(DealValueJson::side)
        .containsExactly(SideJson.BUYER, SideJson.SELLER, SideJson.SELLER);
    book.deals().forEach(deal -> assertHolds(deal.interval(), exact(36, 0.2)[deal.index()]));
    assertHolds(book.totals().interval(), total(36, 0.2));
    double discount = Math.exp(-RATE);
    assertThat(book.totals().intrinsicValue())
        .isCloseTo(
            3 * (36 - 34 * discount) - (40 * discount - 36) - 0.5 * (36 - 38 * discount),
            within(1e-9));
    assertThat(book.warnings()).singleElement().asString().contains("own worst case", "prudent");
  }

  @Test
  void theNetDeltaIsTheSlopeOfTheTotal() {
    DeltaJson net = OPTIONS.answer().totals().deltas().get(0);
    double slope = (total(36.01, 0.2) - total(35.99, 0.2)) / 0.02;
    assertThat(net.standardError()).isBetween(0.0, 0.03);
    assertThat(net.value()).isCloseTo(slope, within(4 * net.standardError() + 1e-5));
  }

  @Test
  void whatIfsHaveTheirOwnTotalsAndARange() {
    BookJson book = OPTIONS.answer();
    assertThat(book.whatIf())
        .extracting(WhatIfValueJson::label)
        .containsExactly("Down", "What-if 2");
    BookTotalsJson down = book.whatIf().get(0).totals();
    BookTotalsJson wilder = book.whatIf().get(1).totals();
    assertHolds(down.interval(), total(33, 0.2));
    assertHolds(wilder.interval(), total(36, 0.35));
    assertThat(book.whatIf().get(0).difference())
        .isCloseTo(total(33, 0.2) - total(36, 0.2), within(0.1));
    assertThat(total(36, 0.35)).isStrictlyBetween(total(33, 0.2), total(36, 0.2));
    assertThat(book.range())
        .isEqualTo(
            new WhatIfRangeJson(
                down.estimate(),
                book.totals().estimate(),
                "Down",
                null,
                new IntervalJson(down.interval().low(), book.totals().interval().high(), 0.95)));
    assertThat(OPTIONS.jobs()).extracting(job -> job.read().seed()).containsOnly(1L);
  }

  @Test
  void aDealThatFailsIsNamedAndLeavesNoTotal() {
    BookJson book = OPTIONS.failing(1).answer();
    assertThat(book.totals()).isNull();
    assertThat(book.range()).isNull();
    assertThat(book.warnings().get(0)).contains("no totals", "failed", "\"put 40\"");
    assertThat(book.deals().get(1).error().detail()).isEqualTo("No room.");
    assertHolds(book.partialTotals().interval(), exact(36, 0.2)[0] + exact(36, 0.2)[2]);

    BookJson underWhatIf = OPTIONS.failing(5).answer();
    assertThat(underWhatIf.totals()).isEqualTo(OPTIONS.answer().totals());
    assertThat(underWhatIf.whatIf().get(0).totals()).isNull();
    assertThat(underWhatIf.range()).isNull();
    assertThat(underWhatIf.warnings().get(0)).contains("\"Down\"", "\"call 38\"");
  }

  @Test
  void aDealWithoutDeltasLeavesNoNetDeltas() {
    JsonNode bare =
        edit(Json.MAPPER.readTree(OPTIONS.jobs().get(2).result()), "/estimates/deltas = []");
    List<DealJob> jobs = new ArrayList<>(OPTIONS.jobs());
    jobs.set(2, LocalBook.succeeded(2, bare));
    BookJson book = new LocalBook(OPTIONS.submission(), jobs).answer();
    assertThat(book.totals().deltas()).isEmpty();
    assertThat(book.warnings().get(0)).contains("no net deltas", "\"call 38\"");
  }

  /**
   * Shared seeds can at worst make every signed error the same draw. Errors added in quadrature
   * would then miss in about half of the books.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1, 0.5, 0})
  void theTotalsIntervalKeepsItsConfidenceAtAnyCorrelation(double correlation) {
    SplittableRandom random = new SplittableRandom(7);
    ResultJson sample = OPTIONS.jobs().get(0).read();
    int books = 4000;
    int misses = 0;
    for (int trial = 0; trial < books; trial++) {
      List<DealJson> deals =
          random
              .doubles(10, -3, 3)
              .mapToObj(position -> DealJson.builder().label("a").position(position).build())
              .toList();
      Sum sum = new Sum(deals);
      double common = random.nextGaussian();
      double truth = 0;
      for (int i = 0; i < deals.size(); i++) {
        double position = deals.get(i).position();
        double price = random.nextDouble(-50, 100);
        double error = random.nextDouble(0.5, 2);
        double draw =
            Math.sqrt(correlation) * common + Math.sqrt(1 - correlation) * random.nextGaussian();
        double estimate = price + Math.signum(position) * error * draw;
        IntervalJson interval =
            new IntervalJson(estimate - 1.96 * error, estimate + 1.96 * error, 0.95);
        sum.add(
            i,
            OPTIONS.jobs().get(0),
            sample.toBuilder().estimate(estimate).interval(interval).build());
        truth += position * price;
      }
      IntervalJson total = sum.totals().interval();
      misses += truth < total.low() || truth > total.high() ? 1 : 0;
    }
    double allowed = 4 * Math.sqrt(books * 0.05 * 0.95);
    assertThat((double) misses)
        .isBetween(correlation == 1 ? 0.05 * books - allowed : 0, 0.05 * books + allowed);
  }

  @Test
  void aDailyAndAnHourlyDealNetOnTheSameQuote() {
    ObjectNode daily =
        swing(
            "/model/forwardCurve = [{period: 'Feb-27', price: 32}]",
            "/ambiguity",
            "/contract = {payoff: {type: 'forward', strike: 30}, volumes: {minPerDate: 24, maxPerDate: 24}}",
            "/contract/exercise = {type: 'calendar', from: '2027-02-01', to: '2027-02-02', frequency: 'daily'}");
    ObjectNode hourly =
        edit(
            daily,
            "/contract/exercise/frequency = 'hourly'",
            "/contract/volumes = {minPerDate: 1, maxPerDate: 1}");
    BookTotalsJson totals =
        LocalBook.price(book(daily, deal("Days", 15, daily), deal("Hours", -1, hourly)))
            .answer()
            .totals();
    assertThat(totals.deltas()).hasSize(1);
    assertThat(totals.deltas().get(0).value()).isCloseTo(14 * 48, within(1e-3));
    assertThat(totals.deltas().get(0).power()).isCloseTo(1, within(1e-6));
  }

  @Test
  void dealsShareOneResolvedCurveUnlessItIsReadInAnotherZoneOrShape() {
    ObjectNode unique = swing("/model/forwardCurve/0/price = 32.0625");
    BookRequestJson book =
        LocalBook.read(book(unique, deal("Swing", 1, swing()), deal("Store", 1, store())));
    BiFunction<BookMarketJson, Integer, Curve> curve =
        (market, deal) ->
            Resolved.of(BookRequests.request(market, book.deals().get(deal))).curves().get(0);
    Curve shared = curve.apply(book.market(), 0);
    assertThat(curve.apply(book.market(), 1)).isSameAs(shared);
    assertThat(
            curve
                .apply(book.market().toBuilder().timeZone("Asia/Tokyo").build(), 0)
                .start()
                .getZone())
        .hasToString("Asia/Tokyo");
    ObjectNode shaped =
        edit(
            unique,
            "/model/shape = {form: 'additive', profiles: [{values: [0]}, {days: ['monday'], values: [2]}]}");
    Curve own = curve.apply(LocalBook.read(book(shaped, deal("Swing", 1, swing()))).market(), 0);
    assertThat(own.steps().size()).isGreaterThan(shared.steps().size());
  }

  @Test
  void eachFaultIsReportedOnceWhereTheBookHasIt() {
    ObjectNode book =
        edit(
            book(
                swing("/model/rate = 6"),
                deal("Good", 1, swing()),
                deal("Misspelt", 1, swing("/contract/rigths = 2")),
                deal("Overfull", -1, store("/storage/inventory = 500")),
                json("7"),
                json("{label: 'Empty', position: 'long'}")),
            "/whatIf = [{model: {type: 'meanReverting', spot: 30, factors: [{meanReversion: 1, volatility: 60}]}}, {label: 'None'}]");
    assertThat(LocalBook.faults(() -> LocalBook.read(book)))
        .extracting(FaultJson::pointer)
        .containsExactlyInAnyOrder(
            "/market/model/rate",
            "/deals/1/contract/rigths",
            "/deals/2/storage/inventory",
            "/deals/3",
            "/deals/4/position",
            "/deals/4/contract",
            "/whatIf/0/model/factors/0/volatility",
            "/whatIf/1/model");
  }

  @Test
  void aCurveThatMissesOneDealNamesIt() {
    ObjectNode early = swing("/contract/exercise/from = '2026-12-31'");
    assertThat(
            LocalBook.faults(
                () ->
                    LocalBook.read(
                        book(swing(), deal("Late", 1, swing()), deal("Early", 1, early)))))
        .singleElement()
        .satisfies(
            fault -> {
              assertThat(fault.pointer()).isEqualTo("/market/model/forwardCurve");
              assertThat(fault.detail()).endsWith("This concerns \"Early\".");
            });
  }

  @Test
  void tooManyPricingsAndAnUnlikeModelAreRefusedByName() {
    ObjectNode many =
        book(put(), Collections.nCopies(501, deal("Put", 1, put())).toArray(JsonNode[]::new));
    String other = "/whatIf = [{keepCurve: true, model: " + swing().get("model") + "}]";
    assertThat(LocalBook.faults(() -> LocalBook.read(edit(many, other))).get(0).detail())
        .contains("1002 pricings", "1000");
    assertThat(
            LocalBook.faults(() -> LocalBook.read(edit(book(put(), deal("Put", 1, put())), other))))
        .extracting(FaultJson::pointer)
        .containsExactly("/whatIf/0/keepCurve");
  }

  @Test
  void aCalibratedModelKeepsTheCurveOrIsWarnedOf() {
    String model =
        "{type: 'meanReverting', spot: 30, factors: [{meanReversion: 1, volatility: 0.4}]}";
    ObjectNode book =
        edit(
            book(swing("/model/rate = 0.03"), deal("Swing", 1, swing())),
            "/whatIf = [{label: 'Kept', keepCurve: true, model: %1$s}, {label: 'Raw', model: %1$s}]"
                .formatted(model));
    BookSubmission submission = BookRequests.submission(LocalBook.read(book));
    JsonNode kept = Json.MAPPER.readTree(submission.whole(1).request()).get("model");
    JsonNode own = Json.MAPPER.readTree(submission.whole(0).request()).get("model");
    assertThat(kept).isEqualTo(edit(own, "/factors = [{meanReversion: 1.0, volatility: 0.4}]"));
    assertThat(BookPlan.open(submission.plan()).warnings())
        .singleElement()
        .asString()
        .contains("\"Raw\"", "keepCurve")
        .doesNotContain("Kept");
  }
}
