package io.snell.cli;

import static io.snell.web.support.Requests.batch;
import static io.snell.web.support.Requests.book;
import static io.snell.web.support.Requests.deal;
import static io.snell.web.support.Requests.edit;
import static io.snell.web.support.Requests.json;
import static io.snell.web.support.Requests.put;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.web.support.Cells;
import io.snell.web.support.Spec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Each deal must buy a share worth 36 today, so its value is exact. */
class BookCommandTest {
  private static final ObjectNode BOOK =
      edit(
          book(put("/currency = 'EUR'"), buying("At 30", 30, 2), buying("At 40", 40, -0.5)),
          "/label = 'Shares'");

  @TempDir private Path folder;

  private static ObjectNode buying(String label, int strike, double position) {
    return deal(
        label,
        position,
        json(
            "{contract: {payoff: {type: 'forward', strike: %d}, minRights: 1, exercise: {type: 'times', times: [0]}}}",
            strike));
  }

  private Path file(String name, JsonNode content) throws IOException {
    return Files.writeString(folder.resolve(name), content.toString());
  }

  @Test
  void aBookIsAnsweredAsTheServiceWouldAndSavedAsAWorkbook() throws IOException {
    Path workbook = folder.resolve("book.xlsx");
    Run run = Run.of("book", file("book.json", BOOK), "--workbook", workbook);
    assertThat(run.exitCode()).as(run.err()).isZero();
    JsonNode totals = JsonMapper.shared().readTree(run.out()).required("totals");
    assertThat(Spec.violations(Spec.FILE.at("/components/schemas/BookTotals"), totals)).isEmpty();
    assertThat(totals.required("estimate").asDouble()).isCloseTo(14, within(1e-9));
    assertThat(Cells.number(Cells.of(Files.readAllBytes(workbook)).beside("Summary", "Estimate")))
        .isCloseTo(14, within(1e-9));
  }

  @Test
  void aRevaluationIsExplainedInWords() throws IOException {
    JsonNode later = json("{market: {model: %s}}", put("/model/assets/0/spot = 38").get("model"));
    Run run =
        Run.of(
            "book",
            file("book.json", BOOK),
            "--revalue",
            file("later.json", later),
            "--format",
            "text");
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out().replaceAll(" +", " "))
        .containsSubsequence(
            "Shares",
            "At 40 1.0",
            "Total 17.0",
            "Asset 0 1.500",
            "Explained by old deltas 3.0",
            "Rest 0.0");
  }

  @Test
  void deltasComeAsEuropeanCsvForABookAndForARequest() throws IOException {
    Run ofBook = Run.of("book", file("book.json", BOOK), "--deltas", "--format", "europeanCsv");
    assertThat(ofBook.out()).startsWith("\uFEFFof;asset;");
    assertThat(delta(ofBook)).isCloseTo(1.5, within(1e-6));
    ObjectNode request = put("/contract = " + BOOK.at("/deals/0/contract"));
    Path workbook = folder.resolve("job.xlsx");
    assertThat(
            delta(
                Run.of(
                    "price",
                    file("one.json", request),
                    "--deltas",
                    "--format",
                    "europeanCsv",
                    "--workbook",
                    workbook)))
        .isCloseTo(1, within(1e-6));
    assertThat(Cells.of(Files.readAllBytes(workbook)).sheets()).containsKey("Schedule");
  }

  private static double delta(Run run) {
    String cell = run.out().lines().toList().get(1).split(";", -1)[6];
    assertThat(cell).doesNotContain(".");
    return Double.parseDouble(cell.replace(',', '.'));
  }

  @Test
  void slipsAreRefusedBeforeAnythingIsPriced() throws IOException {
    Path book = file("book.json", BOOK);
    Map<String, Run> slips =
        Map.of(
            "/deals/1/position",
                Run.of("book", file("bad.json", edit(BOOK, "/deals/1/position = 'short'"))),
            "the command book", Run.of("price", book),
            "must end in .xlsx", Run.of("book", book, "--workbook", book),
            "folder does not exist",
                Run.of("book", book, "--workbook", folder.resolve("none/book.xlsx")),
            "for one request", Run.of("price", file("two.json", batch(put(), put())), "--deltas"));
    slips.forEach(
        (words, run) -> {
          assertThat(run.err()).contains(words);
          assertThat(run.exitCode()).isEqualTo(2);
          assertThat(run.out()).isEmpty();
        });
  }
}
