package io.snell.web;

import static io.snell.testing.Tools.need;
import static io.snell.testing.Tools.succeeds;
import static io.snell.web.support.Requests.put;
import static io.snell.web.support.Requests.swing;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Cells;
import io.snell.web.support.Http;
import io.snell.web.support.Requests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Runs the programs of examples/clients on clients generated from the OpenAPI file. */
@ExtendWith(SnellExtension.class)
class ClientsTest {
  private static final Path CLIENTS = Path.of("target/clients").toAbsolutePath();

  private static final Path EXAMPLES = Path.of("examples/clients").toAbsolutePath();

  /** Programs run in these by turns, since a date that passes through an instant moves in one. */
  private static final List<String> ZONES = List.of("Europe/Berlin", "America/Los_Angeles");

  private static final String PANDAS = "import pandas, requests";
  private static final Pattern AMOUNT = Pattern.compile(" +-?\\d+");

  private record Run(int status, String output) {}

  @TempDir private Path folder;
  private int runs;

  @Test
  void thePythonClientPricesCalibratesAndExplainsARefusal(Snell snell) throws Exception {
    need(
        "Python 3 with pydantic 2, urllib3 and dateutil",
        "python3",
        "-c",
        "import dateutil, urllib3; from pydantic import validate_call");
    assertPricesAndExplains(snell, "python3", EXAMPLES.resolve("price.py").toString());
    assertCalibrates(snell, "python3", EXAMPLES.resolve("calibrate.py").toString());
    String book =
        """
        import sys, snell_client as snell
        books = snell.BooksApi(snell.ApiClient(snell.Configuration(host=sys.argv[1] + "/api/v1")))
        totals = books.submit_book(snell.BookRequest.from_json(open(sys.argv[2]).read()), wait=300).totals
        print(totals.interval.low, totals.interval.high, totals.deltas[0].value)
        """;
    assertPricesABook(snell, "python3", "-c", book);
  }

  @Test
  void theTypeScriptClientPricesCalibratesAndExplainsARefusal(Snell snell) throws Exception {
    need("Node.js 18 or later", "node", "-e", "fetch");
    need("TypeScript's tsc", "tsc", "--version");
    Path sources = CLIENTS.resolve("typescript");
    for (String name : List.of("price.ts", "calibrate.ts")) {
      Files.writeString(sources.resolve(name), Files.readString(EXAMPLES.resolve(name)));
    }
    assertThat(
            run(
                "tsc",
                "--strict",
                "--target",
                "es2022",
                "--module",
                "commonjs",
                "--outDir",
                folder.toString(),
                sources.resolve("calibrate.ts").toString()))
        .isEqualTo(new Run(0, ""));
    String main =
        """
        require("./price.js").price(process.argv[1], require(process.argv[2])).then(
          (interval) => console.log(...interval),
          (error) => { console.log(error.message); process.exitCode = 1; });
        """;
    assertPricesAndExplains(snell, "node", "-e", main);
    String calibrate =
        """
        require("./calibrate.js").calibrate(process.argv[1], fs.readFileSync(process.argv[2], "utf8")).then(
          (fit) => fit.parameters.forEach((each) => console.log(each.pointer, each.value)),
          (error) => { console.log(error.message); process.exitCode = 1; });
        """;
    assertCalibrates(snell, "node", "-e", calibrate);
    String book =
        """
        const { BooksApi, Configuration } = require("./snell-client");
        new BooksApi(new Configuration({ basePath: process.argv[1] + "/api/v1" }))
          .submitBook({ bookRequest: JSON.parse(fs.readFileSync(process.argv[2], "utf8")), wait: 300 })
          .then(({ totals }) => console.log(totals.interval.low, totals.interval.high, totals.deltas[0].value));
        """;
    assertPricesABook(snell, "node", "-e", book);
  }

  private void assertPricesABook(Snell snell, String... program) throws Exception {
    JsonNode book =
        Requests.book(
            swing(),
            Requests.deal("Swing", -2, swing()),
            Requests.deal("Store", 1, Requests.store()));
    Run priced = submit(snell, book, program);
    assertThat(priced.status()).as(priced.output()).isZero();
    JsonNode totals = new Http(snell).post("/books?wait=300", book).json().required("totals");
    assertThat(Stream.of(priced.output().split(" ")).map(Double::valueOf))
        .containsExactly(
            totals.at("/interval/low").asDouble(),
            totals.at("/interval/high").asDouble(),
            totals.at("/deltas/0/value").asDouble());
  }

  @Test
  void thePandasExamplePrintsWhatItsGuideShows(Snell snell) throws Exception {
    // The system's packages serve only its own interpreter, which another may hide on the path.
    String python = succeeds("python3", "-c", PANDAS) ? "python3" : "/usr/bin/python3";
    need("Python 3 with pandas and requests", python, "-c", PANDAS);
    Path program = Path.of("examples/book/book.py").toAbsolutePath();
    Run run = run(python, program.toString(), snell.url());
    assertThat(run.status()).as(run.output()).isZero();
    String guide = Files.readString(Path.of("docs/guides/book.md"));
    List<String> shown = blocks(guide, "text").flatMap(String::lines).toList();
    assertThat(shown).hasSizeGreaterThan(10);
    for (String line : shown) {
      String words = AMOUNT.matcher(line).replaceAll("");
      String printed =
          run.output()
              .lines()
              .filter(each -> AMOUNT.matcher(each).replaceAll("").equals(words))
              .findFirst()
              .orElse("");
      assertThat(printed).as("%s in %s", line, run.output()).isNotEmpty();
      assertThat(amounts(printed)).as(printed).containsExactly(amounts(line), within(300.0));
    }
    assertThat(blocks(guide, "python"))
        .isNotEmpty()
        .allSatisfy(code -> assertThat(program).content().contains(code));
    assertThat(Cells.of(Files.readAllBytes(folder.resolve("book.xlsx"))).column("Deals", "Label"))
        .hasSize(9);
  }

  private static Stream<String> blocks(String page, String language) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(page)
        .results()
        .map(block -> block.group(1));
  }

  private static double[] amounts(String line) {
    return AMOUNT
        .matcher(line)
        .results()
        .mapToDouble(amount -> Double.parseDouble(amount.group()))
        .toArray();
  }

  private void assertPricesAndExplains(Snell snell, String... program) throws Exception {
    JsonNode listed =
        swing(
            "/contract/exercise = {type: 'dates', dates: ['2027-01-04', '2027-02-01', '2027-03-01']}",
            "/contract/rights = 2",
            "/contract/minRights");
    JsonNode store =
        swing(
            "/contract",
            """
            /storage = {capacity: 100, inventory: 30, injection: {rate: 20}, withdrawal: {rate: 40},
              exercise: {type: 'calendar', from: '2027-01-04', to: '2027-03-01', frequency: 'weekly'}}
            """);
    for (JsonNode request :
        List.of(
            put("/ambiguity = {type: 'box', drift: 0.1}"),
            swing("/contract/exercise/except = ['2027-01-18']"),
            listed,
            store)) {
      Run priced = submit(snell, request, program);
      assertThat(priced.status()).as(priced.output()).isZero();
      JsonNode interval = new Http(snell).price(request).at("/result/interval");
      assertThat(Stream.of(priced.output().split(" ")).map(Double::valueOf))
          .containsExactly(
              interval.required("low").asDouble(), interval.required("high").asDouble());
    }
    JsonNode slips =
        swing("/contract/rigths = 5", "/contract/exercise/from = '02.01.2027'", "/model/rate = 20");
    Run refused = submit(snell, slips, program);
    assertThat(refused.status()).isOne();
    assertThat(refused.output().lines())
        .hasSize(3)
        .containsExactlyElementsOf(
            new Http(snell)
                .post("/jobs", slips)
                .json()
                .required("errors")
                .valueStream()
                .map(
                    fault ->
                        fault.required("pointer").asString()
                            + ": "
                            + fault.required("detail").asString())
                .toList());
  }

  private void assertCalibrates(Snell snell, String... program) throws Exception {
    String history =
        String.join(
            "\n", Files.readAllLines(Path.of("examples/simulated-history.csv")).subList(0, 200));
    Run fitted = submit(snell, history, program);
    assertThat(fitted.status()).as(fitted.output()).isZero();
    Map<String, Double> printed =
        fitted
            .output()
            .lines()
            .filter(line -> line.startsWith("/"))
            .map(line -> line.split(" ", 2))
            .collect(toMap(words -> words[0], words -> Double.valueOf(words[1])));
    JsonNode direct =
        new Http(snell).post("/calibrations", history, "Content-Type", "text/csv").json();
    assertThat(printed)
        .containsKey("/model/factors/0/volatility")
        .isEqualTo(
            direct
                .required("parameters")
                .valueStream()
                .collect(
                    toMap(
                        each -> each.required("pointer").asString(),
                        each -> each.required("value").asDouble())));

    String tooShort = "Date,Price\n2026-12-01,31.2\n";
    Run refused = submit(snell, tooShort, program);
    assertThat(refused.status()).isOne();
    assertThat(refused.output()).startsWith("/csv: ").hasLineCount(1);
  }

  @Test
  void theDocsLinkToTheProgramsThatAreTested() throws IOException {
    String docs = Files.readString(Path.of("docs/reference/clients.md"));
    try (Stream<Path> programs = Files.list(EXAMPLES)) {
      assertThat(programs.filter(Files::isRegularFile))
          .isNotEmpty()
          .allSatisfy(p -> assertThat(docs).contains("/examples/clients/" + p.getFileName() + ")"));
    }
    assertThat(docs).contains("-p withoutRuntimeChecks=true");
  }

  private Run submit(Snell snell, Object request, String... program) throws Exception {
    Path file = Files.writeString(folder.resolve("request.json"), request.toString());
    return run(
        Stream.concat(Stream.of(program), Stream.of(snell.url(), file.toString()))
            .toArray(String[]::new));
  }

  private Run run(String... command) throws IOException, InterruptedException {
    Path log = folder.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("PYTHONPATH", CLIENTS.resolve("python").toString());
    builder.environment().put("TZ", ZONES.get(runs++ % ZONES.size()));
    builder.environment().remove("SNELL_API_KEY");
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", command[0]).isTrue();
      return new Run(process.exitValue(), Files.readString(log).strip());
    } finally {
      process.destroyForcibly();
    }
  }
}
