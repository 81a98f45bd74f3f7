package io.snell.cli;

import static io.snell.web.support.Requests.batch;
import static io.snell.web.support.Requests.put;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class PriceCommandTest {
  /** Black and Scholes's price of the put at 36, struck at 40, with a year to run. */
  private static final double EUROPEAN_PUT = 3.8443;

  private static final String ONE_DATE = "/contract/exercise = {type: 'times', times: [1]}";

  @TempDir Path folder;

  @Test
  void aLoneRequestGivesItsResultAndNothingElse() throws IOException {
    Run run = Run.of("price", file("put.json", put(ONE_DATE)));
    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(json(run).required("estimate").asDouble()).isCloseTo(EUROPEAN_PUT, within(0.02));
  }

  @Test
  void standardInputAndTheNumberOfThreadsChangeNothing() throws IOException {
    JsonNode fromFile = json(Run.of("price", "--threads=1", file("put.json", put())));
    JsonNode piped =
        json(Run.withInput(put().toString().getBytes(UTF_8), "price", "-", "--threads", 3));
    assertThat(((ObjectNode) piped).without("seconds"))
        .isEqualTo(((ObjectNode) fromFile).without("seconds"));
  }

  @Test
  void filesAndBatchesMakeOneBookInOrder() throws IOException {
    Path one = file("one.json", put(ONE_DATE, "/label = 'One'"));
    Path many =
        file(
            "many.json",
            batch(
                put(ONE_DATE, "/contract/quantity = 10"), put(ONE_DATE, "/contract/quantity = 5")));
    JsonNode book = json(Run.of("price", one, many));
    assertThat(book)
        .map(row -> row.required("file").asString())
        .containsExactly(one.toString(), many + "#/requests/0", many + "#/requests/1");
    assertThat(book)
        .map(row -> Math.round(row.at("/result/estimate").asDouble() / EUROPEAN_PUT))
        .containsExactly(1L, 10L, 5L);
    assertThat(book.at("/0/label").asString()).isEqualTo("One");
  }

  @Test
  void aBatchOfOneIsStillAList() throws IOException {
    assertThat(json(Run.of("price", file("b.json", batch(put(ONE_DATE))))).isArray()).isTrue();
  }

  @Test
  void aBookInCsvHasARowForEachRequestAndNoFormula() throws IOException {
    Path first = file("a, b.json", put(ONE_DATE).put("label", "=1+1, \"x\"\nü"));
    List<CSVRecord> rows =
        csv(Run.of("price", "--format", "CSV", first, file("c.json", put(ONE_DATE))));
    assertThat(rows).map(row -> row.get("status")).containsExactly("succeeded", "succeeded");
    assertThat(rows.get(0).get("file")).isEqualTo(first.toString());
    assertThat(rows.get(0).get("label")).isEqualTo("'=1+1, \"x\"\nü");
    assertThat(Double.parseDouble(rows.get(1).get("estimate")))
        .isCloseTo(EUROPEAN_PUT, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true,",
    "UTF-16LE, true,",
    "UTF-16BE, false,",
    "windows-1252, false, --encoding=windows-1252"
  })
  void aFileIsReadAsItWasSaved(String encoding, boolean marked, String option) throws IOException {
    String text = put(ONE_DATE, "/label = 'Zürich €'").toPrettyString().replace("\n", "\r\n");
    byte[] saved = ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(encoding));
    Run run = Run.withInput(saved, "price", "--format=csv", option == null ? "--" : option, "-");
    assertThat(csv(run).get(0).get("label")).isEqualTo("Zürich €");
  }

  @Test
  void everyFaultOfEveryFileIsNamedAndNothingIsPriced() throws IOException {
    Path wrong = file("wrong.json", put("/model/assets/0/volatility = -1", "/contract/rihgts = 2"));
    Path book = file("book.json", batch(put(), put("/seed = 'x'")));
    Path cut = Files.writeString(folder.resolve("cut.json"), "{");
    Run run = Run.of("price", "--format=csv", file("good.json", put()), wrong, book, cut);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err().lines())
        .satisfiesExactly(
            line -> assertThat(line).startsWith(wrong + ": /model/assets/0/volatility: Must be"),
            line -> assertThat(line).startsWith(wrong + ": /contract/rihgts: ").endsWith("rights?"),
            line -> assertThat(line).startsWith(book + ": /requests/1/seed: Must be a number"),
            line -> assertThat(line).startsWith(cut + ": ").contains("ends too soon"));
  }

  @Test
  void aFileThatCannotBeReadIsAFailure() throws IOException {
    Run run = Run.of("price", folder.resolve("absent.json"), folder, file("b.json", batch()));
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("absent.json: There is no such file.", "is a folder", "b.json");
  }

  @Test
  void tooLongAnInputIsRefused() {
    Run run = Run.withInput(new byte[(8 << 20) + 1], "price", "-");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).startsWith("standard input: ").contains("8 MiB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--format=xml", "--threads=0", "--encoding=none", "--fromat=csv", "-"})
  void aWrongArgumentIsRefusedByName(String argument) {
    Run run = Run.of("price", argument, "-");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err().lines().findFirst().orElseThrow()).contains(argument.split("=", -1)[0]);
  }

  @Test
  void progressShowsOnAScreenAndIsWiped() throws IOException {
    Path put = file("put.json", put(ONE_DATE));
    Run run = Run.onAScreen("price", put, put);
    assertThat(run.err()).containsPattern("\r2 of 2  \\[[#.]{20}] +\\d+%").endsWith(" \r");
    assertThat(json(run)).hasSize(2);
    assertThat(Run.onAScreen("price", "--no-progress", put).err()).isEmpty();
    assertThat(Run.of("price", "--progress", put).err()).contains("%");
  }

  @Test
  void anAnswerThatCannotBeWrittenIsAFailure() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(), new PrintWriter(closed), new PrintWriter(err), false);
    assertThat(SnellCommand.run(terminal, "price", file("put.json", put(ONE_DATE)).toString()))
        .isEqualTo(1);
    assertThat(err.toString()).contains("could not be written");
  }

  @Test
  void maxSecondsEndsAPricingWithItsBoundsSoFar() throws IOException {
    String hurried = "/method = {type: 'adaptive', tolerance: 0.00001, maxSeconds: 0.01}";
    Run run = Run.of("price", "--format=text", file("put.json", put(hurried)));
    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).contains("Worst-case price", "wider than the tolerance", "Warning");
  }

  private Path file(String name, JsonNode request) throws IOException {
    return Files.writeString(folder.resolve(name), request.toString());
  }

  private static JsonNode json(Run run) {
    assertThat(run.exitCode()).as(run.err()).isZero();
    return JsonMapper.shared().readTree(run.out());
  }

  private static List<CSVRecord> csv(Run run) throws IOException {
    assertThat(run.exitCode()).as(run.err()).isZero();
    return CSVFormat.RFC4180
        .builder()
        .setHeader()
        .get()
        .parse(new StringReader(run.out()))
        .getRecords();
  }
}
