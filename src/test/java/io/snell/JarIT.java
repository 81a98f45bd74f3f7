package io.snell;

import static org.assertj.core.api.Assertions.assertThat;

import io.snell.testing.PlainHttp;
import io.snell.testing.SnellProcess;
import io.snell.web.support.Requests;
import io.snell.web.support.Spec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The packaged jar, started in an empty folder. */
class JarIT {
  private static final Path PUT = Path.of("examples", "bermudan-put.json").toAbsolutePath();

  @TempDir Path streams;

  private record Ended(int exitCode, String out, String err) {}

  @Test
  void itBringsItsDatabaseItsPageAndItsExamplesAndPricesAsTheCommandDoes(@TempDir Path folder)
      throws IOException {
    try (SnellProcess snell = SnellProcess.launchJar(folder, List.of()).ready()) {
      try {
        PlainHttp.Answer job =
            PlainHttp.post(snell.url() + "/api/v1/jobs?wait=100", Files.readString(PUT));
        assertThat(job.text("status")).isEqualTo("succeeded");
        JsonNode printed =
            JsonMapper.shared().readTree(command(folder, "", "price", PUT.toString()).out());
        assertThat(withoutTime(printed)).isEqualTo(withoutTime(job.json().required("result")));
        assertThat(folder.resolve("data/postgres/PG_VERSION")).hasContent("17");
        assertThat(PlainHttp.get(snell.url() + "/").body()).contains("<title>Snell");
        assertThat(PlainHttp.get(snell.url() + "/examples/index.json").body())
            .contains("bermudan-put");
      } finally {
        // Unlike a kill, this takes the database along.
        snell.terminate();
      }
    }
  }

  @Test
  void itPricesFromAPipeInUtf8AndLeavesNothingBehind(@TempDir Path folder) throws IOException {
    String request = Requests.put("/label = 'Zürich €'").toString();
    Ended priced = command(folder, request, "price", "--format", "text", "-");
    assertThat(priced.exitCode()).isZero();
    assertThat(priced.out()).startsWith("Zürich €").contains("Worst-case price");
    assertThat(priced.err()).doesNotContain("\r", "Spring");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void itsExitCodeTellsARefusalFromAFailure(@TempDir Path folder) throws IOException {
    Ended refused = command(folder, Requests.put("/seed = 'x'").toString(), "price", "-");
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).contains("/seed: Must be a number");
    assertThat(command(folder, "", "price", "absent.json").exitCode()).isEqualTo(1);
  }

  @Test
  void itKnowsItsVersion(@TempDir Path folder) throws IOException {
    assertThat(command(folder, "", "--version").out())
        .isEqualToIgnoringNewLines("Snell " + Spec.FILE.at("/info/version").asString());
  }

  /**
   * Runs the jar to its end, with the heap of the server above and a locale that has only ASCII.
   */
  private Ended command(Path folder, String input, String... args) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jar = Path.of("target", "snell.jar").toAbsolutePath().toString();
    Path out = streams.resolve("out");
    Path err = streams.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(Stream.of(java, "-Xmx1g", "-jar", jar), Stream.of(args)).toList())
            .directory(folder.toFile())
            .redirectInput(Files.writeString(streams.resolve("in"), input).toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("LC_ALL", "C");
    Process process = builder.start();
    try {
      int exitCode = process.onExit().orTimeout(3, TimeUnit.MINUTES).join().exitValue();
      return new Ended(exitCode, Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }

  private static JsonNode withoutTime(JsonNode result) {
    return ((ObjectNode) result).without("seconds");
  }
}
