package io.snell.web;

import static io.snell.testing.Tools.need;
import static io.snell.web.support.Requests.edit;
import static io.snell.web.support.Requests.put;
import static io.snell.web.support.Requests.swing;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Http;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Runs clients generated from the first release's OpenAPI file among jobs that it cannot state. */
@ExtendWith(SnellExtension.class)
class ReleasedClientsTest {
  private static final Path CLIENTS = Path.of("target/clients/released").toAbsolutePath();
  private static final Path PROGRAMS =
      Path.of("src/test/resources/released-clients").toAbsolutePath();
  private static final String LABEL = "For released clients";
  private static final String HOURS =
      "{type: 'calendar', from: '2027-01-04', to: '2027-01-04', frequency: 'hourly'}";

  private static final JsonNode STORE =
      swing(
          "/contract",
          "/storage = {exercise: "
              + HOURS
              + ", capacity: 4, inventory: 2, injection: {rate: 1}, withdrawal: {rate: 1}}");
  private static final JsonNode PERIODS =
      swing("/model/forwardCurve = [{period: 'Q1-27', price: 31}]");

  private static final List<JsonNode> NEWER =
      List.of(
          STORE,
          PERIODS,
          swing("/contract/exercise = " + HOURS, "/model/forwardCurve/1/date = '2027-01-04T12:00'"),
          swing(
              "/contract/minRights",
              "/contract/exercise = {type: 'dates', dates: ['2027-01-04T06:00']}"),
          swing(
              "/model/factors = [{meanReversion: 4, volatilities: [{date: '2027-01-01', volatility: 0.6}]}]"),
          put("/contract/volumes = {maxPerDate: 1.5, maxTotal: 2}"),
          put(
              "/model/jumps = [{intensity: 0, size: {type: 'fixed', value: 0.1}}]",
              "/ambiguity = {type: 'scenarios', intensities: [[0]]}"));

  @TempDir private Path folder;

  @BeforeAll
  static void priceNewerJobs(Snell snell) {
    NEWER.forEach(request -> new Http(snell).price(labelled(request)));
  }

  private static JsonNode labelled(JsonNode request) {
    return edit(
        request, "/label = '" + LABEL + "'", "/method = {type: 'adaptive', tolerance: 0.2}");
  }

  @Test
  void aJobsRequestIsPricedAgainAsItWasOrNotAtAll(Snell snell) {
    Http http = new Http(snell);
    JsonNode plain = http.price(labelled(swing()));
    assertThat(plain.required("fullRequest")).isEqualTo(plain.required("request"));

    JsonNode store = http.price(labelled(STORE));
    assertThat(store.required("fullRequest").propertyNames())
        .contains("storage")
        .doesNotContain("contract");
    assertThat(http.price(store.required("request")).required("fullRequest"))
        .isEqualTo(store.required("fullRequest"));
    assertThat(http.post("/jobs", edit(store.required("request"), "/storage")).text())
        .contains("fullRequest");

    JsonNode periods = http.price(labelled(PERIODS));
    assertThat(periods.at("/fullRequest/model/forwardCurve/0/period").asString())
        .isEqualTo("Q1-27");
    assertThat(http.post("/jobs", periods.required("request")).text()).contains("fullRequest");
  }

  @Test
  void thePythonClientSubmitsListsAndReads(Snell snell) throws Exception {
    need(
        "Python 3 with pydantic 2, urllib3 and dateutil",
        "python3",
        "-c",
        "import dateutil, urllib3; from pydantic import validate_call");
    assertReadsEveryJob(snell, "python3", PROGRAMS.resolve("read_jobs.py").toString());
  }

  @Test
  void theTypeScriptClientSubmitsListsAndReads(Snell snell) throws Exception {
    need("Node.js 18 or later", "node", "-e", "fetch");
    need("TypeScript's tsc", "tsc", "--version");
    Path source = CLIENTS.resolve("typescript/read-jobs.ts");
    Files.copy(PROGRAMS.resolve("read-jobs.ts"), source, StandardCopyOption.REPLACE_EXISTING);
    run("tsc", "--target", "es2022", "--module", "commonjs", "--outDir", ".", source.toString());
    assertReadsEveryJob(snell, "node", "read-jobs.js");
  }

  @Test
  void theJavaClientSubmitsListsAndReads(Snell snell) throws Exception {
    Path tools = Path.of(System.getProperty("java.home"), "bin");
    String classes = "." + File.pathSeparator + System.getProperty("java.class.path");
    run(
        tools.resolve("javac").toString(),
        "-J-XX:TieredStopAtLevel=1",
        "-proc:none",
        "-cp",
        classes,
        "-sourcepath",
        CLIENTS.resolve("java/src/main/java").toString(),
        "-d",
        ".",
        PROGRAMS.resolve("ReadJobs.java").toString());
    assertReadsEveryJob(snell, tools.resolve("java").toString(), "-cp", classes, "ReadJobs");
  }

  private void assertReadsEveryJob(Snell snell, String... program) throws Exception {
    Http http = new Http(snell);
    int before = estimates(http).size();
    Stream<String> arguments =
        Stream.of(snell.url() + "/api/v1", labelled(swing()).toString(), LABEL);
    Map<String, Double> read =
        run(Stream.concat(Stream.of(program), arguments).toArray(String[]::new))
            .lines()
            .map(line -> line.split(" "))
            .collect(toMap(words -> words[0], words -> Double.valueOf(words[1])));
    assertThat(read)
        .hasSize(before + 1)
        .hasSizeGreaterThan(NEWER.size())
        .isEqualTo(estimates(http));
  }

  private static Map<String, Double> estimates(Http http) {
    return http.get("/jobs?label=" + LABEL.replace(' ', '+'))
        .json()
        .required("jobs")
        .valueStream()
        .collect(
            toMap(
                job -> job.required("id").asString(),
                job -> job.at("/result/estimate").asDouble()));
  }

  /** Returns what a program writes, once it has succeeded. */
  private String run(String... command) throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    Path errors = folder.resolve("errors.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    builder.environment().put("PYTHONPATH", CLIENTS.resolve("python").toString());
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", command[0]).isTrue();
      assertThat(process.exitValue())
          .as(Files.readString(output) + Files.readString(errors))
          .isZero();
      return Files.readString(output);
    } finally {
      process.destroyForcibly();
    }
  }
}
