package io.snell.web;

import static io.snell.testing.Tools.need;
import static io.snell.web.support.Requests.put;
import static io.snell.web.support.Requests.swing;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Http;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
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
