package io.snell.pricing.book;

import static io.snell.web.support.Requests.book;
import static io.snell.web.support.Requests.deal;
import static io.snell.web.support.Requests.edit;
import static io.snell.web.support.Requests.json;
import static io.snell.web.support.Requests.store;
import static io.snell.web.support.Requests.swing;
import static io.snell.web.support.Requests.volumes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.api.BallAmbiguityJson;
import io.snell.api.BookChangeJson;
import io.snell.api.BookJson;
import io.snell.api.BookMarketJson;
import io.snell.api.ContractJson;
import io.snell.api.DealValueJson;
import io.snell.api.LoadBlockJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.QuoteMoveJson;
import io.snell.pricing.BookSubmission;
import io.snell.request.Resolved;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Deals that must take a fixed volume every day are worth the curve, so every figure is known. */
class RevaluationTest {
  private static final double RATE = 0.05;
  private static final LocalDate TODAY = LocalDate.of(2026, 12, 31);

  private static final JsonNode MARKET =
      market(
          TODAY,
          "{period: 'Jan-27', price: 33}, {period: 'Q1-27', price: 32}, {period: 'Q2-27', price: 27}");

  private static final LocalBook OLD =
      LocalBook.price(
          book(
              MARKET,
              strip("January", 2, "2027-01-01", "2027-01-10"),
              strip("March", -1, "2027-03-01", "2027-03-10"),
              strip("May", 3, "2027-05-01", "2027-05-10")));

  private static JsonNode market(LocalDate day, String quotes) {
    return json(
        "{valuationDate: '%s', model: {type: 'meanReverting', factors: [{meanReversion: 4, volatility: 0.5}], forwardCurve: [%s]}}",
        day, quotes);
  }

  private static ObjectNode strip(String label, double position, String from, String to) {
    return deal(
        label,
        position,
        json(
            """
            {contract: {payoff: {type: 'forward', strike: 30}, volumes: {minPerDate: 10, maxPerDate: 10},
                        exercise: {type: 'calendar', from: '%s', to: '%s', frequency: 'daily'}}}
            """,
            from, to));
  }

  private static ObjectNode revaluation(JsonNode market, String... edits) {
    return edit(json("{market: %s}", market), edits);
  }

  @Test
  void theOldDeltasExplainAllOfALinearBookThoughTheQuotesHaveCascaded() {
    String months =
        """
        {period: 'Jan-27', price: 34}, {period: 'Feb-27', price: 31}, {period: 'Mar-27', price: 31},
        {period: 'Apr-27', price: 29}, {period: 'May-27', price: 29}, {period: 'Jun-27', price: 29}
        """;
    BookJson next = OLD.revalue(revaluation(market(TODAY, months))).answer();
    double oldMarch = (32 * 90 - 33 * 31) / 59.0;
    double change = 200 * (34 - 33) - 100 * (31 - oldMarch) + 300 * (29 - 27);
    assertThat(next.change().total()).isCloseTo(change, within(0.01));
    assertThat(next.change().explained()).isCloseTo(change, within(0.01));
    assertThat(next.change().rest()).isCloseTo(0, within(0.01));
    assertThat(next.change().quotes())
        .extracting(QuoteMoveJson::period)
        .containsExactly("Jan-27", "Q1-27", "Q2-27");
    assertThat(next.change().quotes().get(1).move())
        .isCloseTo((34 * 31 + 31 * 59) / 90.0 - 32, within(1e-9));
    assertThat(next.deals().get(2).explained()).isCloseTo(600, within(0.01));
    assertThat(next.warnings()).isEmpty();
  }

  @Test
  void endedDealsDropOutAndTradesAreToldApart() {
    LocalBook later =
        OLD.revalue(
            revaluation(
                market(
                    LocalDate.of(2027, 2, 15),
                    "{period: 'Mar-27', price: 35}, {period: 'Q2-27', price: 27}"),
                "/deals = [{label: 'May', position: -1}]",
                "/newDeals = [" + strip("April", 5, "2027-04-01", "2027-04-10") + "]"));
    BookJson next = later.answer();
    assertThat(next.deals())
        .extracting(DealValueJson::label)
        .containsExactly("March", "May", "April");
    assertThat(next.warnings())
        .containsExactly("These deals have ended, and dropped out: \"January\".");
    BookChangeJson change = next.change();
    assertThat(change.ended()).isCloseTo(-600, within(0.01));
    assertThat(change.traded()).isCloseTo(-4 * 100 * -3 + 500 * -3, within(0.01));
    // January has left the curve, and the rest of its quarter moves as March does.
    assertThat(change.explained())
        .isCloseTo(-100 * (35 - (32 * 90 - 33 * 31) / 59.0), within(0.01));
    assertThat(change.rest()).isCloseTo(change.ended() + change.traded(), within(0.01));
    assertThat(change.total())
        .isEqualTo(next.totals().estimate() - OLD.answer().totals().estimate());
    assertThat(change.total()).isBetween(change.interval().low(), change.interval().high());

    BookJson closed =
        later
            .revalue(
                revaluation(
                    market(
                        LocalDate.of(2027, 3, 5),
                        "{period: 'Mar-27', price: 35}, {period: 'Q2-27', price: 27}"),
                    "/deals = [{index: 2, position: 0}]"))
            .answer();
    assertThat(closed.change().traded()).isCloseTo(1500, within(0.01));
    assertThat(closed.warnings())
        .hasSize(2)
        .anyMatch(text -> text.matches("Exercise dates have passed.*\"March\"\\."));
  }

  @Test
  void theGainOfAHedgeIsGivenBesideTheChange() {
    String rate = "/model/rate = " + RATE;
    ObjectNode hedged =
        edit(strip("May", -2, "2027-05-01", "2027-05-10"), "/hedge = {forwards: [{sold: 100}]}");
    LocalBook old = LocalBook.price(book(edit(MARKET, rate), hedged));
    assertThat(old.answer().totals().deltas())
        .allSatisfy(delta -> assertThat(delta.value()).isCloseTo(0, within(1e-3)));
    BookChangeJson change =
        old.revalue(revaluation(edit(market(TODAY, "{period: 'Q2-27', price: 28.5}"), rate)))
            .answer()
            .change();
    double loss =
        IntStream.rangeClosed(121, 130)
            .mapToDouble(day -> -20 * 1.5 * Math.exp(-RATE * day / 365))
            .sum();
    assertThat(change.total()).isCloseTo(loss, within(0.01));
    assertThat(change.explained()).isCloseTo(loss, within(0.01));
    assertThat(change.hedgeGain()).isCloseTo(-loss, within(1e-6));
  }

  @Test
  void peakAndBaseQuotesMoveOverTheirOwnHours() {
    BookMarketJson before =
        read(market(TODAY, "{period: 'Feb-27', price: 80}, {period: 'Peak Feb-27', price: 100}"));
    BookMarketJson after =
        read(
            market(
                TODAY,
                "{period: 'Off-Peak Feb-27', price: 70}, {period: 'Peak Feb-27', price: 107}"));
    Map<QuoteName, Double> moves = MarketMoves.of(before, after);
    LocalDate first = LocalDate.of(2027, 2, 1);
    assertThat(moves.get(new QuoteName(null, null, first, null, "Feb-27", LoadBlockJson.PEAK)))
        .isCloseTo(7, within(1e-9));
    assertThat(moves.get(new QuoteName(null, null, first, null, "Feb-27", LoadBlockJson.BASE)))
        .isCloseTo((240 * 107 + 432 * 70) / 672.0 - 80, within(1e-9));
  }

  @Test
  void datedPricesMoveByTheirDifferencesAndTheLastHoldsForEver() {
    SplittableRandom random = new SplittableRandom(3);
    double[] shifts = random.doubles(20, -5, 5).toArray();
    Function<Double, BookMarketJson> shifted =
        share ->
            read(
                market(
                    TODAY,
                    IntStream.range(0, shifts.length)
                        .mapToObj(
                            i ->
                                "{date: '"
                                    + TODAY.plusDays((long) i * i)
                                    + "', price: "
                                    + (30 + i + share * shifts[i])
                                    + "}")
                        .collect(Collectors.joining(","))));
    Map<QuoteName, Double> moves = MarketMoves.of(shifted.apply(0.0), shifted.apply(1.0));
    for (int i = 0; i < shifts.length; i++) {
      assertThat(
              moves.get(new QuoteName(null, null, TODAY.plusDays((long) i * i), null, null, null)))
          .isCloseTo(shifts[i], within(1e-9));
    }
  }

  private static BookMarketJson read(JsonNode market) {
    return LocalBook.read(book(market, strip("February", 1, "2027-02-01", "2027-02-02"))).market();
  }

  @Test
  void updatesReachTheTermsAndTheMarketKeepsWhatIsLeftOut() {
    ObjectNode book =
        book(
            store(),
            deal("Store", 1, store()),
            deal("Volumes", 1, volumes()),
            deal("Rights", 1, swing()),
            deal("Spent", 1, swing()));
    BookSubmission next =
        new LocalBook(BookRequests.submission(LocalBook.read(book)), List.of())
            .revaluation(
                revaluation(
                    json("{valuationDate: '2027-01-12', model: %s}", swing().get("model")),
                    "/deals = [{label: 'Store', inventory: 60}, {index: 1, volumeTaken: 50}, {label: 'Rights', rightsLeft: 3}, {label: 'Spent', rightsLeft: 0}]"))
            .submission(null, Stream.of());
    assertThat(next.jobs()).hasSize(3);
    PricingRequestJson store = Resolved.read(next.whole(0).request());
    assertThat(store.storage().inventory()).isEqualTo(60);
    assertThat(store.currency()).isEqualTo("EUR");
    assertThat(store.ambiguity()).isInstanceOf(BallAmbiguityJson.class);
    assertThat(Resolved.read(next.whole(1).request()).contract().volumes().taken()).isEqualTo(50);
    assertThat(Resolved.read(next.whole(2).request()).contract())
        .extracting(ContractJson::rights, ContractJson::minRights)
        .containsExactly(3, 1);
  }

  @Test
  void anOldBookWithoutTotalsGivesNoChange() {
    BookJson next = OLD.failing(1).revalue(revaluation(MARKET)).answer();
    assertThat(next.totals()).isNotNull();
    assertThat(next.change()).isNull();
    assertThat(next.warnings()).singleElement().asString().contains("no change", "\"March\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          /deals = [{label: 'Marhc'}]                   | /deals/0/label        | Did you mean "March"?
          /deals = [{position: 2}]                      | /deals/0/label        | unless index
          /deals = [{index: 3}]                         | /deals/0/index        | from 0 to 2
          /deals = [{index: 1, label: 'May'}]           | /deals/0/label        | is "March"
          /deals = [{index: 2}, {label: 'May'}]         | /deals/1              | same deal
          /deals = [{index: 0, inventory: 5}]           | /deals/0/inventory    | a store
          /deals = [{index: 0, hedge: {factors: [4]}}]  | /deals/0              | "January", at /hedge/factors/0
          /newDeals = [{label: 'Empty'}]                | /newDeals/0/contract  | Is required
          /market/valuationDate = '2026-12-30'          | /market/valuationDate | before the old
          /market/valuationDate = '2028-01-01'          | /deals                | Every deal has ended
          /market/model/rate = 5                        | /market/model/rate    | 0.05
          """)
  void aFaultIsNamed(String edit, String pointer, String words) {
    assertThat(LocalBook.faults(() -> OLD.revaluation(revaluation(MARKET, edit))))
        .singleElement()
        .satisfies(
            fault -> {
              assertThat(fault.pointer()).isEqualTo(pointer);
              assertThat(fault.detail()).contains(words);
            });
  }
}
