package io.snell.web;

import static io.snell.web.support.Requests.batch;
import static io.snell.web.support.Requests.book;
import static io.snell.web.support.Requests.deal;
import static io.snell.web.support.Requests.edit;
import static io.snell.web.support.Requests.json;
import static io.snell.web.support.Requests.put;
import static io.snell.web.support.Requests.store;
import static io.snell.web.support.Requests.swing;
import static io.snell.web.support.Requests.volumes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Cells;
import io.snell.web.support.Http;
import io.snell.web.support.Http.Answer;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@ExtendWith(SnellExtension.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BookRoutesTest {
  private static final String FORMULA = "=1+1; Zürich,-2 <_x0041_>";

  private static final ObjectNode BOOK =
      edit(
          book(
              store(),
              deal(FORMULA, 2, store()),
              deal("0012", -1.5, volumes("/hedge = {intrinsic: true}"))),
          "/label = 'Gas desk'",
          "/whatIf = [{label: 'Wilder', keepCurve: true, model: {type: 'meanReverting', factors: [{meanReversion: 4, volatility: 0.9}]}}]");

  private final Snell snell;
  private final Http http;
  private final String[] key = {"Idempotency-Key", UUID.randomUUID().toString()};
  private final JsonNode book;
  private final String path;
  private final String firstJob;

  BookRoutesTest(Snell snell) {
    this.snell = snell;
    http = new Http(snell);
    Answer answer = http.post("/books?wait=300", BOOK, key);
    assertThat(answer.header("Location"))
        .as(answer.text())
        .isEqualTo("/api/v1/books/" + answer.id());
    book = answer.json();
    path = "/books/" + answer.id();
    firstJob = "/jobs/" + book.at("/deals/0/jobId").asString();
  }

  @Test
  void aDealIsAJobWithTheResultOfTheSameRequestOnItsOwn() {
    JsonNode alone = http.price(store("/side = 'buyer'").put("label", FORMULA));
    JsonNode inBook = http.get(firstJob).json();
    assertThat(inBook.get("fullRequest")).isEqualTo(alone.get("fullRequest"));
    assertThat(book.at("/deals/0/estimate").asDouble())
        .isEqualTo(2 * alone.at("/result/estimate").asDouble());
    assertThat(
            http.post(firstJob + "/decisions", json("{dateIndex: 0, price: 10}"))
                .json()
                .at("/action")
                .asString())
        .isEqualTo("inject");
    assertThat(http.get(path).json()).isEqualTo(book);
  }

  @Test
  void theCurveIsStoredOnceForEachModel() {
    UUID id = UUID.fromString(book.required("id").asString());
    assertThat(
            snell
                .database()
                .count("book_market where batch_id = ? and fields like '%forwardCurve%'", id))
        .isEqualTo(2);
    assertThat(
            snell
                .database()
                .count("job where batch_id = ? and request not like '%forwardCurve%'", id))
        .isEqualTo(4);
  }

  @Test
  void aKeyGivesTheSameBookForTheSameRequestOnly() {
    assertThat(http.post("/books", BOOK, key).json()).isEqualTo(book);
    for (String other :
        List.of(
            "/deals/0/position = 3", "/market/model/rate = 0.01", "/whatIf/0/label = 'Other'")) {
      assertThat(http.post("/books", edit(BOOK, other), key).status()).as(other).isEqualTo(422);
    }
    assertThat(http.post("/batches", batch(put()), key).status()).isEqualTo(422);
  }

  @Test
  void aRevaluationOutlivesItsOldBookAndADeletedDealIsMissed() {
    Answer old = http.post("/books?wait=300", edit(http.get(path + "/request").json(), "/whatIf"));
    assertThat(old.json().get("totals")).isEqualTo(book.get("totals"));
    String oldPath = "/books/" + old.id();
    JsonNode tomorrow =
        edit(
            json("{market: {model: %s}}", store().get("model")),
            "/market/model/forwardCurve/1/price = 29.2");
    String[] retry = {"Idempotency-Key", UUID.randomUUID().toString()};
    Answer next = http.post(oldPath + "/revaluations?wait=300", tomorrow, retry);
    assertThat(http.post(oldPath + "/revaluations", tomorrow, retry).id()).isEqualTo(next.id());
    double explained = next.json().at("/change/explained").asDouble();
    assertThat(Math.abs(explained)).isGreaterThan(5);
    assertThat(next.json().at("/change/total").asDouble())
        .isCloseTo(explained, withinPercentage(15));

    JsonNode page = http.get("/books?limit=1").json();
    assertThat(page.at("/books/0/id").asString()).isEqualTo(next.id());
    String cursor = page.required("nextCursor").asString();
    assertThat(http.get("/books?limit=1&cursor=" + cursor).json().at("/books/0/id").asString())
        .isEqualTo(old.id());

    assertThat(http.send("DELETE", oldPath, new byte[0]).status()).isEqualTo(204);
    assertThat(http.get(oldPath).status()).isEqualTo(404);
    assertThat(http.get("/jobs/" + old.json().at("/deals/0/jobId").asString()).status())
        .isEqualTo(404);
    assertThat(snell.database().count("book_market where batch_id = ?", UUID.fromString(old.id())))
        .isZero();
    String nextPath = "/books/" + next.id();
    assertThat(http.get(nextPath).json()).isEqualTo(next.json());
    Cells cells = http.workbook(nextPath + "/workbook");
    assertThat(Cells.number(cells.beside("Summary", "Explained by the old deltas")))
        .isEqualTo(explained);
    assertThat(cells.numbers("Change", "Move")).containsExactly(0.0, 0.2);

    http.send("DELETE", "/jobs/" + next.json().at("/deals/1/jobId").asString(), new byte[0]);
    JsonNode broken = http.get(nextPath).json();
    assertThat(broken.propertyNames()).contains("partialTotals").doesNotContain("totals", "change");
    assertThat(broken.at("/deals/1/status").asString()).isEqualTo("deleted");
    assertThat(broken.at("/warnings/0").asString()).contains("no totals", "\"0012\"");
    assertThat(http.get(nextPath + "/deltas").status()).isEqualTo(409);
    assertThat(http.workbook(nextPath + "/workbook").sheets()).doesNotContainKey("Deltas");
  }

  @Test
  void anUnfinishedBookCanOnlyBeCancelled() {
    ObjectNode slow = swing("/method = {type: 'adaptive', tolerance: 1e-5, maxSeconds: 600}");
    String running = "/books/" + http.post("/books", book(slow, deal("Slow", 1, slow))).id();
    assertThat(http.get(running + "/workbook").status()).isEqualTo(409);
    assertThat(
            http.post(running + "/revaluations", json("{market: {model: %s}}", slow.get("model")))
                .status())
        .isEqualTo(409);
    JsonNode cancelled = http.post(running + "/cancel", "").json();
    assertThat(cancelled.at("/status").asString()).isEqualTo("finished");
    assertThat(cancelled.propertyNames()).doesNotContain("totals", "partialTotals");
    assertThat(cancelled.at("/warnings/0").asString()).contains("cancelled", "\"Slow\"");
    String job = "/jobs/" + cancelled.at("/deals/0/jobId").asString();
    assertThat(http.get(job + "/deltas").status()).isEqualTo(409);
    assertThat(http.get(job + "/workbook").status()).isEqualTo(409);
  }

  @Test
  void aBatchIsNoBook() {
    String batch = "/books/" + http.post("/batches", batch(put())).id();
    assertThat(http.get(batch).status()).isEqualTo(404);
    assertThat(http.send("DELETE", batch, new byte[0]).status()).isEqualTo(404);
    assertThat(http.get("/books?cursor=7").faults()).containsExactly("cursor");
  }

  @Test
  void theCsvsHaveTheFiguresOfTheJson() throws IOException {
    assertThat(http.get(path + "?format=csv").csv())
        .extracting(row -> row.get("side"), row -> Double.valueOf(row.get("low")))
        .containsExactly(
            tuple("buyer", book.at("/deals/0/interval/low").asDouble()),
            tuple("seller", book.at("/deals/1/interval/low").asDouble()));
    assertThat(http.get(path + "/deltas", "Accept", "text/csv").csv())
        .map(row -> Double.valueOf(row.get("value")))
        .isEqualTo(values(book.at("/totals/deltas")));

    JsonNode result = http.get(firstJob).json().get("result");
    assertThat(http.get(firstJob + "/deltas?format=csv").csv())
        .map(row -> Double.valueOf(row.get("value")))
        .isEqualTo(values(result.at("/estimates/deltas")));
    List<CSVRecord> ofBatch =
        http.get("/batches/" + book.required("id").asString() + "?format=csv").csv();
    assertThat(ofBatch.get(0).getParser().getHeaderNames())
        .endsWith("error", "currency", "unit", "side", "intrinsicValue");
    assertThat(ofBatch)
        .map(row -> row.get("side"))
        .containsExactly("buyer", "seller", "buyer", "seller");
    CSVRecord row = http.get(firstJob + "/summary?format=csv").csv().get(0);
    assertThat(row.toMap()).isEqualTo(ofBatch.get(0).toMap());
    assertThat(Double.valueOf(row.get("intrinsicValue")))
        .isEqualTo(result.at("/estimates/intrinsicValue").asDouble());
  }

  private static List<Double> values(JsonNode deltas) {
    assertThat(deltas).isNotEmpty();
    return deltas.valueStream().map(delta -> delta.required("value").asDouble()).toList();
  }

  @Test
  void theEuropeanCsvHasAMarkSemicolonsAndDecimalCommas() {
    List<String> lines = http.get(path + "?format=europeanCsv").text().lines().toList();
    assertThat(lines.get(0)).startsWith("\uFEFFindex;label;position;");
    assertThat(lines.get(1)).startsWith("0;\"'=1+1; Zürich,'-2 <_x0041_>\";2;buyer;");
    assertThat(lines.get(2))
        .startsWith(
            "1;0012;-1,5;seller;succeeded;"
                + book.at("/deals/1/estimate").asString().replace('.', ','));
    assertThat(http.get(firstJob + "/policy?format=europeanCsv").text())
        .startsWith("\uFEFFdateIndex;")
        .contains(";2027-01-04;32");
  }

  @Test
  void aBooksWorkbookHasRealCells() {
    Cells cells = http.workbook(path + "/workbook");
    assertThat(cells.sheets().keySet())
        .containsExactly("Summary", "Deals", "Deltas", "What-ifs", "Schedule", "Inputs");
    assertThat(Cells.number(cells.beside("Summary", "Estimate")))
        .isEqualTo(book.at("/totals/estimate").asDouble());
    assertThat(Cells.number(cells.beside("Summary", "Wilder")))
        .isEqualTo(book.at("/whatIf/0/totals/estimate").asDouble());
    assertThat(cells.column("Deals", "Label"))
        .map(Cell::asString)
        .containsExactly(FORMULA.replace("_x", "_x005F_x"), "0012");
    assertThat(cells.numbers("Deltas", "Value")).isEqualTo(values(book.at("/totals/deltas")));
    assertThat(cells.column("Deltas", "Value").get(0).getDataFormatString()).startsWith("#,##0");
    Cell day = cells.column("Deltas", "Date").get(1);
    assertThat(day.asDate()).isEqualTo("2027-02-01T00:00");
    assertThat(day.getDataFormatString()).isEqualTo("yyyy-mm-dd");
    // The sold swing's plan takes all it can in January, and the least that is left to take after.
    assertThat(cells.numbers("Schedule", "Intrinsic volume").subList(3, 6))
        .containsExactly(-1.5 * 180, -1.5 * 40, -1.5 * 10);
    assertThat(Cells.number(cells.beside("Inputs", "deals[0].storage.capacity"))).isEqualTo(100);
  }

  @Test
  void aJobsWorkbookHasItsResultAndItsPolicysSchedule() {
    Cells cells = http.workbook(firstJob + "/workbook");
    assertThat(cells.sheets().keySet()).containsExactly("Summary", "Deltas", "Schedule", "Inputs");
    assertThat(Cells.number(cells.beside("Summary", "Interval, low")))
        .isEqualTo(http.get(firstJob).json().at("/result/interval/low").asDouble());
    assertThat(cells.numbers("Schedule", "Expected volume"))
        .isEqualTo(
            http.get(firstJob + "/policy").json().findValues("expectedVolume").stream()
                .map(JsonNode::asDouble)
                .toList());
    assertThat(cells.beside("Inputs", "valuationDate").asDate()).isEqualTo("2026-12-31T00:00");
  }

  @Test
  void theHourThatTheClocksRepeatKeepsItsOffsetInAWorkbook() {
    String job =
        http.priced(
            swing(
                "/timeZone = 'Europe/Berlin'",
                "/contract/exercise = {type: 'calendar', from: '2027-10-31', to: '2027-10-31', frequency: 'hourly'}",
                "/method = {type: 'adaptive', tolerance: 0.2}"));
    List<Cell> hours = http.workbook(job + "/workbook").column("Schedule", "Date");
    assertThat(hours).hasSize(25);
    assertThat(hours.subList(1, 5))
        .extracting(cell -> cell.asDate().getHour(), Cell::getDataFormatString)
        .containsExactly(
            tuple(1, "yyyy-mm-dd hh:mm"),
            tuple(2, "yyyy-mm-dd hh:mm \"+02:00\""),
            tuple(2, "yyyy-mm-dd hh:mm \"+01:00\""),
            tuple(3, "yyyy-mm-dd hh:mm"));
    assertThat(http.get(job + "/policy?format=europeanCsv").text()).contains(";2027-10-31 01:00;");
  }
}
