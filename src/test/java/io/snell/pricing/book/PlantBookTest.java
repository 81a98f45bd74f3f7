package io.snell.pricing.book;

import static io.snell.web.support.Requests.book;
import static io.snell.web.support.Requests.deal;
import static io.snell.web.support.Requests.edit;
import static io.snell.web.support.Requests.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.snell.api.BookChangeJson;
import io.snell.api.BookJson;
import io.snell.api.BookRequestJson;
import io.snell.api.BookTotalsJson;
import io.snell.api.DeltaJson;
import io.snell.api.QuoteMoveJson;
import io.snell.engine.Problems;
import io.snell.pricing.Priced;
import io.snell.pricing.RequestPricer;
import io.snell.pricing.workbook.JobWorkbook;
import io.snell.pricing.workbook.PricedJob;
import io.snell.request.Resolved;
import io.snell.request.fields.Parts;
import io.snell.web.support.Cells;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A plant that is so deep in the money that it always runs, beside a contract for its power. */
class PlantBookTest {
  private static final String DAYS =
      "{type: 'calendar', from: '2027-02-01', to: '2027-02-05', frequency: 'daily'}";

  /** It makes 1,200 MWh from 2,400 MWh of fuel. */
  private static final JsonNode PLANT =
      deal(
          "Plant",
          1,
          json(
              "{plant: {exercise: %s, loads: [{power: 10, efficiency: 0.5}], initial: {running: true}}}",
              DAYS));

  /** It delivers 500 MWh at 80. */
  private static final JsonNode SALE =
      deal(
          "Sale",
          -1,
          json(
              "{contract: {exercise: %s, payoff: {type: 'forward', strike: 80}, volumes: {minPerDate: 100, maxPerDate: 100}}}",
              DAYS));

  private static JsonNode market(String day, double power, double fuel) {
    return json(
        """
        {valuationDate: '%s', unit: 'MWh', model: {type: 'meanReverting', prices: [
          {name: 'power', factors: [{meanReversion: 20, volatility: 0.3}], forwardCurve: [{period: 'Q1-27', price: %s}]},
          {name: 'fuel', forwardCurve: [{period: 'Q1-27', price: %s}]}]}}
        """,
        day, power, fuel);
  }

  private static final LocalBook OLD =
      LocalBook.price(book(market("2027-01-20", 100, 20), PLANT, SALE));

  @Test
  void deltasNetByPriceAndQuote() {
    BookTotalsJson totals = OLD.answer().totals();
    assertThat(totals.estimate()).isCloseTo(1200 * 60 - 500 * 20, withinPercentage(0.1));
    assertThat(totals.deltas())
        .extracting(DeltaJson::of, DeltaJson::period, delta -> Math.round(delta.value()))
        .containsExactly(tuple("power", "Q1-27", 700L), tuple("fuel", "Q1-27", -2400L));
  }

  @Test
  void eachPriceExplainsItsOwnPartOfTheChange() {
    BookChangeJson change =
        OLD.revalue(json("{market: %s}", market("2027-01-21", 103, 21))).answer().change();
    assertThat(change.quotes())
        .extracting(QuoteMoveJson::of, QuoteMoveJson::move, quote -> Math.round(quote.explained()))
        .containsExactly(tuple("power", 3.0, 2100L), tuple("fuel", 1.0, -2400L));
    assertThat(change.total()).isCloseTo(-300, within(5.0));
  }

  @Test
  void aPlantThatMustStayOffIsWorthNothing() {
    BookJson next =
        OLD.revalue(
                json(
                    "{market: %s, deals: [{label: 'Plant', initial: {running: false}, startsLeft: 0}]}",
                    market("2027-02-03", 100, 20)))
            .answer();
    assertThat(next.deals().get(0).estimate()).isCloseTo(0, within(1e-6));
    assertThat(next.warnings()).singleElement().asString().endsWith(": \"Sale\".");
  }

  @Test
  void aWhatIfKeepsEachPricesCurve() {
    ObjectNode book =
        edit(
            book(market("2027-01-20", 100, 20), PLANT),
            """
            /whatIf = [{keepCurve: true, model: {type: 'meanReverting', prices: [
              {name: 'Power', spot: 1}, {name: 'Fuel', spot: 1}]}}]
            """);
    BookTotalsJson certain = LocalBook.price(book).answer().whatIf().get(0).totals();
    assertThat(certain.estimate()).isCloseTo(1200 * 60, within(0.01));
  }

  @Test
  void lastMonthsIndexIsNotCarriedIntoANewMonth() {
    JsonNode indexed =
        edit(
            SALE,
            "/contract/exercise/from = '2027-01-20'",
            "/contract/payoff/index = {fixing: 'monthAhead', value: 95}");
    BookRequestJson book = LocalBook.read(book(market("2027-01-20", 100, 20), indexed));
    LocalBook old = new LocalBook(BookRequests.submission(book), List.of());
    Function<JsonNode, Double> index =
        request ->
            Parts.index(
                    Resolved.read(
                        old.revaluation(request).submission(null, Stream.of()).whole(0).request()))
                .orElseThrow()
                .value();
    assertThat(index.apply(json("{market: %s}", market("2027-01-25", 100, 20)))).isEqualTo(95);
    JsonNode february = json("{market: %s}", market("2027-02-02", 100, 20));
    assertThat(LocalBook.faults(() -> old.revaluation(february)).get(0).detail())
        .contains("\"Sale\"", "2027-02 has begun", "indexValue");
    assertThat(index.apply(edit(february, "/deals = [{label: 'Sale', indexValue: 99}]")))
        .isEqualTo(99);
  }

  @Test
  void aPlantsWorkbookNamesItsPricesAndItsSpread() {
    String request = OLD.submission().whole(0).request();
    Priced priced = new RequestPricer().price(request, seconds -> Problems.onAllCores());
    Cells cells =
        Cells.of(JobWorkbook.of(new PricedJob(request, priced.result(), priced.profile())));
    assertThat(Cells.number(cells.beside("Summary", "Expected output")))
        .isCloseTo(1200, within(1e-6));
    assertThat(cells.column("Deltas", "Price"))
        .map(cell -> cell.asString())
        .containsExactly("power", "fuel");
    assertThat(cells.numbers("Schedule", "Forward spread"))
        .hasSize(5)
        .allSatisfy(spread -> assertThat(spread).isCloseTo(60, within(1e-9)));
  }
}
